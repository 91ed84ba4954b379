import { logMgf, sourceCumulant } from '@spillway/analytic';
import {
  type Chain,
  createStream,
  logSumExp,
  NumericalError,
  type SemiMarkovProcess,
  type SourceClass,
  sum,
  type TimeKind,
} from '@spillway/core';
import { logStationaryLaw, perron, reversed, stationaryLaw, twisted } from '@spillway/markov';
import type { Factors } from '../copies/spread.ts';
import { tilt } from '../tilting/tilt.ts';
import type { TiltedLaw } from '../tilting/tilted-law.ts';
import { WeightedChoice } from '../tilting/weighted-choice.ts';

export interface TwistedClass {
  count: number;
  rates: number[];
  /** Λ(θ) of one copy. */
  cumulant: number;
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
  if (!(Math.abs(logRoot) < 1e-6)) {
    throw new NumericalError('the twist stretches a time further than the arithmetic can follow');
  }
  const logTimes = logStationaryLaw(weighted).map((log, state) => log + Math.log(sojourns[state].mean));
  const logTotal = logSumExp(logTimes);
  const first = new WeightedChoice(
    logTimes.map((log, state) => log - logTotal + laws[state].logResidualMgf + logRight[state]),
  );
  const jumps = twisted(weighted, 1);
  const next = jumps.matrix.map((row) => new WeightedChoice(row.map(Math.log)));
  return { count, rates, cumulant, laws, first, next, logRight, jumps };
}

const TRIAL_SOJOURNS = 64;
const TRIAL_AGES = [1 / 8, 3 / 8, 5 / 8, 7 / 8];

/** The twisted steady state of (state, age), from a fixed sample of sojourns, with the factor 1/h of each. */
export function renewalFactors(twist: TwistedClass, time: TimeKind): Factors {
  const random = createStream('trial sojourns');
  const visits = stationaryLaw(twist.jumps);
  const points = twist.laws.flatMap((law, state) =>
    Array.from({ length: TRIAL_SOJOURNS }, () => law.sample(random)).flatMap((length) =>
      TRIAL_AGES.map((share) => ({
        time: (visits[state] * length) / (TRIAL_SOJOURNS * TRIAL_AGES.length),
        rate: twist.rates[state],
        logH:
          twist.logRight[state] +
          law.logOutlook(time === 'slotted' ? Math.ceil(share * length) : share * length),
      })),
    ),
  );
  const meanSojourn = sum(points.map((point) => point.time));
  return {
    count: twist.count,
    logChances: points.map((point) => Math.log(point.time / meanSojourn)),
    rates: points.map(({ rate }) => rate),
    logFactors: points.map(({ logH }) => -logH),
  };
}
