import { commonUnit } from '@spillway/analytic';
import { logSumExp } from '@spillway/core';
import {
  type Horizons,
  largestContent,
  meanDrift,
  peakDrift,
  soonestAt,
  steadyBandwidth,
} from '@spillway/markov';
import type { SamplerTwist, Twist } from './design.ts';
import { fixedTwistSuffices } from './fixed-twist.ts';
import { hasRareSets, type RareSet, rareSetsUnder } from './rare-sets.ts';
import { type StateSpace, stateSpaceOf } from './state-space.ts';
import { countsVisits, transformOf, withStarts } from './tilts.ts';

/** Chernoff's bound e^(−cost) on the chance of being above a level at the horizon, and the twist that gives it. */
export interface Bound extends Twist {
  cost: number;
  /** Of the walk at the horizon, under the twist; 0 where it is not known. */
  variance: number;
}

/** What the design of a mixture needs to know of a reversed walk. */
export interface Bounds {
  space: StateSpace;
  /** The rate at which the tail falls in the end. */
  decayRate: number;
  fixed: SamplerTwist;
  fixedSuffices: boolean;
  /** Whether the fixed twist favours some rare states or services far above the others. */
  hasLumps: boolean;
  /** The time that the queue takes to drain 1/decayRate. */
  relaxation: number;
  largestLevel: number;
  /** The log of the most by which one way's first drift, and so its score as a loss, can exceed another's. */
  scoreRange: number;
  forSampler(twist: Twist): SamplerTwist;
  /** The rise in a twist's cost for a unit of level. */
  slope(twist: Twist): number;
  /** No horizon up to this can reach the level. */
  soonest(level: number): number;
  /** The best bounds on a grid of horizons, until their cost is `margin` above the least. */
  scan(level: number, margin: number): Bound[];
  at(level: number, horizon: number): Bound;
  /** −log E e^(θ·(walk − level) + the tilts on visits) */
  cost(level: number, twist: Twist): number;
  /** Sets of states that are rare, and that the twist makes far less so. */
  rareSets(twist: Twist): RareSet[];
}

/** Gives log E e^(θ·A(horizon) + the tilts on visits). A search on visits leaves most classes as they were. */
export function logTransform(space: StateSpace): (twist: Twist) => number {
  const last = space.classes.map(() => ({ theta: Number.NaN, horizon: 0, log: 0 }));
  const ofClass = (c: number, twist: Twist): number => {
    const { start, count } = space.classes[c];
    const tilt = withStarts(transformOf(space, c, twist).logAt(twist.horizon), twist.visits, start);
    return count * logSumExp(tilt.map((each, i) => each + space.logLaw[start + i]));
  };
  return (twist) => {
    const { theta, horizon } = twist;
    return last.reduce(
      (total, known, c) => {
        if (countsVisits(space, c, twist)) return total + ofClass(c, twist);
        if (known.theta !== theta || known.horizon !== horizon)
          last[c] = { theta, horizon, log: ofClass(c, twist) };
        return total + last[c].log;
      },
      theta * steadyBandwidth(space.net, theta) * horizon,
    );
  };
}

/** A slotted walk must exceed the level, not just meet it, so the aim is most of the way to its next value. */
function aimOf({ net, slotted, rates, tie }: StateSpace): (level: number) => number {
  if (!slotted) return (level) => level;
  const step = commonUnit([net.constant, ...rates]) ?? 1e-4 * peakDrift(net);
  return (level) => Math.max(level, (Math.floor((level + 10 * tie) / step) + 0.9) * step);
}

/** The log of the largest rate over the smallest but 0. */
export function logRange(rates: number[]): number {
  const sizes = rates.map(Math.abs).filter((size) => size > 0);
  return Math.log(Math.max(...sizes) / Math.min(...sizes));
}

/** The bounds of a fluid or slotted queue. `horizons` is of the reversed input. */
export function fluidBounds(horizons: Horizons): Bounds {
  const space = stateSpaceOf(horizons.net);
  const { decayRate } = horizons;
  const aim = aimOf(space);
  const transform = logTransform(space);
  const theta = Number.isFinite(decayRate) ? decayRate : 0;
  const hasLumps = hasRareSets(space, theta);
  return {
    space,
    decayRate,
    fixed: { theta, horizon: 0, visits: [] },
    fixedSuffices: !hasLumps && fixedTwistSuffices(space, decayRate),
    hasLumps,
    relaxation: -1 / (decayRate * meanDrift(space.net)),
    largestLevel: largestContent(space.net),
    scoreRange: logRange([...space.rates, space.net.variance ? meanDrift(space.net) : 0]),
    forSampler: ({ theta, horizon, visits }) => ({ theta, horizon, visits }),
    slope: ({ theta }) => theta,
    soonest: (level) => soonestAt(space.net, aim(level)),
    scan: (level, margin) => horizons.scan(aim(level), margin).map((bound) => ({ ...bound, visits: [] })),
    at: (level, horizon) => ({ ...horizons.roughBound(aim(level), horizon), visits: [] }),
    cost: (level, twist) => twist.theta * aim(level) - transform(twist),
    rareSets: (twist) => rareSetsUnder(space, twist),
  };
}
