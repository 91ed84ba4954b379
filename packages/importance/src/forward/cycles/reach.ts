import { loadOf, type Model, oncePer, type Question, sum, varianceRefusal } from '@spillway/core';
import {
  greatestCommonDivisor,
  isIrreducible,
  type NetInput,
  periodOf,
  stationaryLaw,
  superposedSize,
} from '@spillway/markov';
import { logMoment, logRelativeMoment, passageFactors, startFactors } from '../copies/second-moment.ts';
import { onlyStartOf } from './only-start.ts';
import { type Regime, regimesOf, serviceOf } from './regimes.ts';
import { MOST_REGENERATIONS } from './survey.ts';

/** What the model says of the weights and of the starts of busy periods, all as logarithms. */
interface VarianceDiagnostics {
  /** The relative second moment of the weights with which twisted paths cross a band. */
  passage: number;
  /** That of the chance of crossing, over the entries. */
  start: number;
  /** A bound on the share of time in which the input exceeds the capacity. */
  busyChance: number;
}

const RAREST_BUSY = Math.log(1e-6);
const MOST_START_STATES = Math.log(3e4);
/** The work grows as 1/(1 − load)². */
const NEAREST_LOAD = 0.001;

function idleInput([empty, base]: Regime[]): NetInput {
  return empty.net.classes.every(({ chain }) => isIrreducible(chain.matrix)) ? empty.net : base.net;
}

const diagnosticsOf = oncePer((model: Model): VarianceDiagnostics => {
  const regimes = regimesOf(model) as Regime[];
  const idle = idleInput(regimes);
  const stable = regimes.slice(1).filter(({ twist }) => twist.theta > 0);
  const worst = (of: (net: NetInput, theta: number) => number): number =>
    Math.max(0, ...stable.map(({ net, twist }) => of(net, twist.theta)));
  const base = regimes[1].net;
  return {
    passage: worst((net, theta) => logRelativeMoment(passageFactors(net, theta), net.constant)),
    start: worst((net, theta) =>
      logRelativeMoment(startFactors(net, theta, net === base ? idle : net), net.constant),
    ),
    busyChance: serviceOf(model) ? 0 : logMoment(startFactors(idle, 0), base.constant, 0),
  };
});

/** About −log of the chance of the likeliest counts, by Stirling's formula. */
function startStates({ classes }: NetInput): number {
  const width = (copies: number): number => Math.log1p(2 * Math.PI * copies) / 2;
  return sum(
    classes.map(({ chain, count }) => sum(stationaryLaw(chain).map((p) => width(count * p))) - width(count)),
  );
}

/** Whether the joint states of the sources are so few that those which matter can all be regenerations. */
export function isSmall(model: Model, most = MOST_REGENERATIONS): boolean {
  return superposedSize((regimesOf(model) as Regime[])[0].net.classes) <= most;
}

/** The log of the relative second moment to expect of a larger model. Rare busy periods cost as much. */
export function difficultyOf(model: Model, question: Question): number {
  if (isSmall(model)) return 0;
  const { passage, start, busyChance } = diagnosticsOf(model);
  return onlyStartOf(model, question) ? passage : Math.max(passage, start, -busyChance);
}

/** Copies whose periods share a factor never change their offset, so one path sees only some of their joint states. */
function keepsOffsets({ net: { time, classes } }: Regime): boolean {
  if (time !== 'slotted') return false;
  const periods = classes.flatMap(({ chain, count }) =>
    Array(Math.min(2, count)).fill(periodOf(chain.matrix)),
  );
  return periods.some((a, i) => periods.slice(i + 1).some((b) => greatestCommonDivisor(a, b) > 1));
}

/** Why cycles cannot answer a question that they know, if so. */
export function cycleRefusal(model: Model, question: Question): string | undefined {
  const regimes = regimesOf(model);
  if (typeof regimes === 'string') return regimes;
  if (regimes.slice(1).some(keepsOffsets)) return 'periodic sources keep the offsets with which they start';
  if (question.level !== 0 && regimes.some(({ twist }) => twist.bounded && twist.heading > 0)) {
    return 'the content is bounded, so it has no twist';
  }
  const onlyStart = onlyStartOf(model, question);
  if (!onlyStart && question.measure !== 'loss' && loadOf(model) > 1 - NEAREST_LOAD) {
    return 'at this load busy periods are too long to sample';
  }
  if (isSmall(model)) return undefined;
  const { passage, start, busyChance } = diagnosticsOf(model);
  if (onlyStart) return varianceRefusal(passage);
  if (busyChance < RAREST_BUSY) return 'busy periods are too rare for a plain run to find their starts';
  if (startStates(idleInput(regimes)) > MOST_START_STATES) {
    return 'the sources have so many joint states that busy periods hardly ever start in the same one twice';
  }
  return varianceRefusal(Math.max(passage, start));
}
