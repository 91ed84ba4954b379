import { dot, findUpcrossing, normalized } from '@spillway/core';
import { type ChernoffBound, type Horizons, peakDrift, perron } from '@spillway/markov';
import type { Component, Design, Shares } from './design.ts';
import { changeRate, chooseKnots } from './knots.ts';
import { meanOverCopies, type StateSpace, stateSpaceOf, tiltedLaw } from './state-space.ts';
import { fixedTilt, HorizonTilt } from './tilts.ts';

/** Horizons whose Chernoff bound is below e^−CUT of the largest are dropped. */
const CUT = 8;
const FEWEST_HORIZONS = 5;
/** Weights are the bounds to this power: flatter than they, since too small a weight is the worse error. */
const FLATTENING = 0.7;
/** Levels within this many standard deviations of the twisted S share components. */
const GROUP_SPAN = 1;
const LARGEST_GROUP = 12;
const TAME_MOMENT = 8;
const AIM = 0.15;
const SURPLUS_POWER = 1.2;
/** Changes a slot, for each class, above which tables beat skipping. */
const DENSE_CHANGES = 0.4;

export function cheapest(bounds: ChernoffBound[]): ChernoffBound {
  return bounds.reduce((best, bound) => (bound.cost < best.cost ? bound : best));
}

/** The likely horizons. Far in the tail they are a narrow range, so the grid is halved until enough remain. */
export function likelyHorizons(horizons: Horizons, level: number): ChernoffBound[] {
  let bounds = horizons.scan(level, CUT);
  for (let halvings = 0; ; halvings++) {
    const limit = cheapest(bounds).cost + CUT;
    const likely = bounds.filter(({ cost }) => cost < limit);
    if (likely.length >= FEWEST_HORIZONS || halvings === 8) return likely;
    const finer = bounds.flatMap((bound, i) => {
      const before = bounds[i - 1] ?? { horizon: level / peakDrift(horizons.net), cost: Infinity };
      const between = Math.sqrt(before.horizon * bound.horizon);
      const horizon = horizons.net.time === 'slotted' ? Math.round(between) : between;
      const wanted =
        Math.min(before.cost, bound.cost) < limit && before.horizon < horizon && horizon < bound.horizon;
      return wanted ? [horizons.roughBound(level, horizon), bound] : [bound];
    });
    bounds = finer;
  }
}

/** Cuts rising levels into groups that one set of components serves well. */
export function groupLevels(horizons: Horizons, levels: number[]): number[][] {
  const groups: number[][] = [];
  let reach = -Infinity;
  for (const level of levels) {
    if (level > reach || groups[groups.length - 1].length === LARGEST_GROUP) {
      const stable = horizons.decayRate > 0;
      reach =
        level +
        (stable ? GROUP_SPAN * Math.sqrt(cheapest(likelyHorizons(horizons, level)).variance) : Infinity);
      groups.push([]);
    }
    groups[groups.length - 1].push(level);
  }
  return groups;
}

/**
 * Under the fixed twist a path weighs e^(−θ*x) ÷ Πh at its passage. The second moment of 1/Πh, over its
 * squared mean, grows exponentially with the number of sources; while it is small, horizons only cost time.
 */
function fixedTwistSuffices({ net, decayRate }: Horizons): boolean {
  if (decayRate === Infinity) return false;
  let logMoment = 0;
  for (const { chain, count } of net.classes) {
    const { left, right } = perron(chain, decayRate);
    const moment = (power: number): number =>
      dot(
        left,
        right.map((h) => h ** (1 - power)),
      );
    logMoment += count * Math.log((moment(2) * moment(0)) / moment(1) ** 2);
  }
  return logMoment < Math.log(TAME_MOMENT);
}

function componentsFor(horizons: Horizons, levels: number[], group: number): Component[] {
  const mid = (levels[0] + levels[levels.length - 1]) / 2;
  const bounds = likelyHorizons(
    horizons,
    Math.max(0, mid + AIM * Math.sqrt(cheapest(likelyHorizons(horizons, mid)).variance)),
  );
  const weights = normalized(bounds.map(({ cost }) => Math.exp(FLATTENING * (cheapest(bounds).cost - cost))));
  return bounds.map(({ theta, horizon }, i) => ({ theta, horizon, group, weight: weights[i] }));
}

/**
 * A start with drift d scores d, and survives more often the larger d is: its worth is about d^1.5. The tilt
 * e^(ηd) has the same slope as that at its own mean drift when η·d = 1.5.
 */
function surplusTilt(space: StateSpace, startTilt: number[]): number {
  const driftUnder = (eta: number): number => {
    const { law } = tiltedLaw(
      space,
      startTilt.map((tilt, state) => tilt + eta * space.rates[state]),
    );
    return space.net.constant + meanOverCopies(space, law, (state) => space.rates[state]);
  };
  return findUpcrossing(
    (eta) => eta * driftUnder(eta) - SURPLUS_POWER,
    1 / peakDrift(space.net),
    undefined,
    1e-3,
  );
}

/** The sampler for some groups of levels, before its shares are tuned. `horizons` is of the reversed input. */
export function designFor(
  horizons: Horizons,
  groups: number[][],
  wanted: Record<keyof Shares, boolean>,
): Design {
  const space = stateSpaceOf(horizons.net);
  const longRunTwist = Number.isFinite(horizons.decayRate) ? horizons.decayRate : 0;
  const components = (fixedTwistSuffices(horizons) ? [] : groups)
    .flatMap((levels, group) => componentsFor(horizons, levels, group))
    .sort((a, b) => b.horizon - a.horizon);
  const tilts = components.map((component) => new HorizonTilt(space, component));
  const typical = tilts
    .filter(({ component }) => component.group === groups.length - 1)
    .sort((a, b) => b.component.weight - a.component.weight)
    .at(0);
  const startTilt = typical?.at(0) ?? fixedTilt(space, longRunTwist);
  const changes = changeRate(space, startTilt);
  const dense = space.slotted && changes > DENSE_CHANGES * space.classes.length;
  const pathWork = 50 + (typical?.end ?? 0) * (dense ? 2 * space.classes.length : changes);
  const split = (share: boolean): [number, number] => (share ? [1, typical ? 2 : 0] : [0, 0]);
  return {
    groups,
    components,
    knots: chooseKnots(space, tilts, pathWork),
    longRunTwist,
    surplusTilt: surplusTilt(space, startTilt),
    dense,
    shares: groups.map(() => ({ full: split(wanted.full), loss: split(wanted.loss) })),
  };
}
