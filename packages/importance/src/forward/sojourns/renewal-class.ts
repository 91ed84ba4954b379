import { logMgf, sourceCumulant } from '@spillway/analytic';
import {
  type Chain,
  type Distribution,
  logSumExp,
  NumericalError,
  type SemiMarkovProcess,
  type SourceClass,
  type TimeKind,
} from '@spillway/core';
import { perron, reversed, stationaryLaw, twisted } from '@spillway/markov';
import { tilt } from '../tilting/tilt.ts';
import type { TiltedLaw } from '../tilting/tilted-law.ts';
import { WeightedChoice } from '../tilting/weighted-choice.ts';

/** The most by which the weighted jump chain's Perron root may miss 1. */
export const ROOT_TOLERANCE = 1e-6;

export interface TwistedClass {
  count: number;
  rates: number[];
  sojourns: Distribution[];
  /** The stationary law of the true jump chain. */
  visits: number[];
  /** Each state's time is tilted by s = θ·rate − Λ. */
  laws: TiltedLaw[];
  /** Draws the first state. Its `logTotal` is that of E h, over the steady state. */
  first: WeightedChoice;
  /** By state, draws the next. */
  next: WeightedChoice[];
  /** log h at the end of a sojourn in each state. Before the end, the law's outlook is added. */
  logRight: number[];
  /** The twisted jump chain. */
  jumps: Chain;
}

/**
 * Copies of a semi-Markov source, seen backwards in time and twisted. Backwards, it keeps its sojourns and
 * follows the reversed jump chain P. Λ gives P·diag(E e^((θ·rate − Λ)X)) a Perron root of 1.
 */
export function twistedClass({ source, count }: SourceClass, time: TimeKind, theta: number): TwistedClass {
  const { rates, transitions, sojourns } = source.semiMarkov as SemiMarkovProcess;
  const cumulant = sourceCumulant(source, time, theta);
  const tilts = rates.map((rate) => theta * rate - cumulant);
  const laws = sojourns.map((sojourn, state) => tilt(sojourn, tilts[state], time));
  // With these for its rates, twisting the jump chain by 1 gives that matrix.
  const logMgfs = sojourns.map((sojourn, state) => logMgf(sojourn, tilts[state], time));
  const weighted = reversed({ time: 'slotted', rates: logMgfs, matrix: transitions });
  const { cumulant: logRoot, logRight } = perron(weighted, 1);
  if (!(Math.abs(logRoot) < ROOT_TOLERANCE)) {
    throw new NumericalError('the twist stretches a time further than the arithmetic can follow');
  }
  const visits = stationaryLaw(weighted);
  const logTimes = visits.map((share, state) => Math.log(share * sojourns[state].mean));
  const logTotal = logSumExp(logTimes);
  const first = new WeightedChoice(
    logTimes.map((log, state) => log - logTotal + laws[state].logResidualMgf + logRight[state]),
  );
  const jumps = twisted(weighted, 1);
  const next = jumps.matrix.map((row) => new WeightedChoice(row.map(Math.log)));
  return { count, rates, sojourns, visits, laws, first, next, logRight, jumps };
}
