import { type Model, meanCapacity, oncePer, type Question, sum, watchedQueue } from '@spillway/core';
import {
  decayRate,
  isIrreducible,
  meanDrift,
  type NetInput,
  netRate,
  peakDrift,
  stationaryLaw,
} from '@spillway/markov';
import { hasFeedback } from '@spillway/queues';
import { Motion, twistedChains } from '../copies/motion.ts';
import { logMoment, passageFactors, spreadOf, startFactors } from '../copies/spread.ts';
import { type Band, type FluidTrack, FluidWalk } from './fluid-walk.ts';
import { type Regime, regimesOf } from './regimes.ts';
import type { Course, Hazards, Tuning } from './walk.ts';

export interface FluidCourse extends Course {
  regimes: Regime[];
  walker(tuning?: Tuning): () => FluidWalk;
}

type Twist = Hazards & { theta: number };

/** The fixed twist of a band. One that is overloaded needs none, and one that is bounded has none. */
function twistOf(net: NetInput, before: NetInput): Twist {
  const theta = decayRate(net);
  if (theta === 0 || theta === Infinity) return { theta, passageSpread: 0, startSpread: 0, busyChance: 0 };
  const starts = startFactors(net, theta, before);
  const idle = startFactors(before, 0);
  return {
    theta,
    passageSpread: spreadOf(passageFactors(net, theta), net.constant),
    startSpread: spreadOf(starts, net.constant),
    busyChance: logMoment(idle, net.constant, 0),
  };
}

const study = oncePer((model: Model) => {
  const regimes = regimesOf(model);
  if (typeof regimes === 'string') return regimes;
  const [empty, ...busy] = regimes.map(({ net }) => net);
  if (empty.classes.length === 0) return 'the input and the capacity are constant';
  const settles = empty.classes.every(({ chain }) => isIrreducible(chain.matrix));
  const idle = settles ? empty : busy[0];
  return { regimes, idle, twists: busy.map((net, index) => twistOf(net, index === 0 ? idle : net)) };
});

/** Whether the sources send alike in the empty queue and just above it. */
function sameRates([empty, base]: Regime[]): boolean {
  return empty.net.classes.every(({ chain }, index) =>
    chain.rates.every((rate, state) => rate === base.net.classes[index].chain.rates[state]),
  );
}

function obstacle(model: Model, regimes: Regime[], climbs: Twist[]): string | undefined {
  if (model.time === 'slotted' && regimes.length > 2)
    return 'it serves `above` regimes in continuous time only';
  const stable = regimes.slice(1).map(({ net }) => meanDrift(net) < 0);
  if (!stable.includes(true)) return 'at a load of 1 or more no twist makes loss likelier';
  if (stable.lastIndexOf(false) > stable.indexOf(true)) {
    return 'an overloaded regime lies above a stable one, so a rare busy period can last almost for ever';
  }
  if (climbs.some(({ theta }) => theta === Infinity)) return 'the content is bounded, so it has no twist';
  return undefined;
}

/** With one class in continuous time, there may be only one way to get above the capacity. */
function onlyStartOf(regimes: Regime[]): number[] | undefined {
  const { net } = regimes[0];
  if (net.time === 'slotted' || net.classes.length > 1 || !sameRates(regimes)) return undefined;
  const [{ chain, count }] = net.classes;
  const { rates, matrix } = chain;
  const exceeds = (rate: number): boolean => netRate(net, () => rate / count) > 0;
  if (count === 1) {
    const entries = rates.map(
      (rate, j) => exceeds(rate) && rates.some((r, i) => !exceeds(r) && matrix[i][j] > 0),
    );
    return entries.filter(Boolean).length === 1 ? entries.map(Number) : undefined;
  }
  if (rates.length > 2) return undefined;
  let high = 0;
  while (high < count && !exceeds(high * Math.max(...rates) + (count - high) * Math.min(...rates))) high++;
  return rates[0] < rates[1] ? [count - high, high] : [high, count - high];
}

/** The regimes that the content can visit. A buffer of size 0 keeps a band for the time in which it spills. */
function within(regimes: Regime[], { measure, level = 0 }: Question): Regime[] {
  if (measure !== 'loss') return regimes;
  return level === 0 ? [regimes[0], regimes[0]] : regimes.filter(({ floor }) => floor < level);
}

function widthBelow({ floor, ceiling }: Regime, level: number): number {
  return Math.min(ceiling, level) - floor;
}

function bandOf({ net, floor, ceiling }: Regime, theta?: number, tuned?: number[][][]): Band {
  const band = { floor, ceiling, plain: new Motion(net) };
  if (theta === undefined) return band;
  const driving = tuned?.map((matrix, index) => ({ ...net.classes[index].chain, matrix }));
  return { ...band, twisted: new Motion(net, driving ?? twistedChains(net, theta)) };
}

export function fluidCourse(model: Model, question: Question): FluidCourse | string {
  const found = study(model);
  if (typeof found === 'string') return found;
  const { measure, level = 0 } = question;
  const regimes = within(found.regimes, question);
  const holdsLevel = ({ floor }: Regime): boolean =>
    measure === 'overflow' ? floor <= level : floor < level;
  const lastBand = Math.max(1, regimes.findLastIndex(holdsLevel));
  const climbs = level === 0 ? [] : found.twists.slice(0, lastBand);
  const reason = obstacle(model, found.regimes, climbs);
  if (reason) return reason;
  const onlyStart = onlyStartOf(found.regimes);
  const walker = (tuning: Tuning = {}): (() => FluidWalk) => {
    const track: FluidTrack = {
      measure,
      level,
      bands: regimes.map((regime, band) => bandOf(regime, climbs[band - 1]?.theta, tuning[band])),
      lags: model.time === 'slotted' && hasFeedback(model),
      meanCapacity: meanCapacity(watchedQueue(model).server),
      slack: model.time === 'slotted' ? 1e-9 * Math.max(...regimes.map(({ net }) => peakDrift(net))) : 0,
    };
    return () => new FluidWalk(track);
  };
  return {
    regimes,
    lastBand,
    height: sum(climbs.map(({ theta }, index) => theta * widthBelow(found.regimes[index + 1], level))),
    walker,
    idleLaws: found.idle.classes.map(({ chain, count }) => ({ count, chances: stationaryLaw(chain) })),
    onlyStart: measure === 'cycle-overflow' ? onlyStart : undefined,
    passageSpread: Math.max(0, ...climbs.map(({ passageSpread }) => passageSpread)),
    startSpread: Math.max(0, ...climbs.slice(onlyStart ? 1 : 0).map(({ startSpread }) => startSpread)),
    busyChance: found.twists[0].busyChance,
  };
}
