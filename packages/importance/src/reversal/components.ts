import { dot, normalized } from '@spillway/core';
import type { Bound, Bounds } from './bounds.ts';
import { cheapest, cover } from './cover.ts';
import type { Component, Twist } from './design.ts';
import { middleOf } from './levels.ts';
import { meanOverCopies, type StateSpace, tiltedLaw } from './state-space.ts';
import { HorizonTilt } from './tilts.ts';

/** Where the cost is flat over many horizons, neighbours are all but the same component. */
function thinned(bounds: Bound[]): Bound[] {
  if (bounds.length < 10) return bounds;
  const kept = bounds.slice(0, 1);
  for (const bound of bounds) {
    const last = kept[kept.length - 1];
    if (Math.abs(bound.cost - last.cost) > 0.25 || bound.horizon > 2.5 * last.horizon) kept.push(bound);
  }
  return kept;
}

/**
 * The least variance for the work comes from weights in proportion to bound ÷ √work. These are flatter, since too
 * small a weight is the worse error, and none is below its bound's share, so no path weighs much above the bounds.
 */
function weightsOf(bounds: Bound[]): number[] {
  const best = cheapest(bounds);
  const weights = bounds.map(({ cost, horizon }) => {
    const share = Math.exp(best.cost - cost);
    return Math.max(share, Math.sqrt(share * Math.min(1, (10 * best.horizon) / horizon)));
  });
  return normalized(weights);
}

/** About the drift with which a loss starts under a twist: the positive part of its mean, and its spread. */
function surplusUnder(space: StateSpace, twist: Twist): number {
  const { constant, variance: brownian = 0 } = space.net;
  const { law } = tiltedLaw(space, new HorizonTilt(space, twist).start);
  const rate = (state: number): number => space.rates[state];
  const means = space.classes.flatMap(({ start, end }) => {
    const mean = dot(law.slice(start, end), space.rates.subarray(start, end));
    return law.slice(start, end).map(() => mean);
  });
  const variance = meanOverCopies(space, law, (state) => (rate(state) - means[state]) ** 2);
  // Brownian motion counts by its mean slope up to the horizon.
  const drift = constant + meanOverCopies(space, law, rate) + twist.theta * brownian;
  return Math.max(0, drift) + Math.sqrt(variance + (brownian && brownian / twist.horizon)) + space.tie;
}

/** The components for each group of levels, by falling horizon. */
export function componentsFor(bounds: Bounds, groups: number[][]): Component[] {
  const { space } = bounds;
  const components = groups.flatMap((levels, group) => {
    const found = cover(bounds, middleOf(levels)).flatMap((horizons) =>
      space.slotted && horizons.length < 16 ? horizons : thinned(horizons),
    );
    if (found.length === 0) return [];
    const twists = found.map(bounds.forSampler);
    const surpluses = twists.map((twist) => surplusUnder(space, twist));
    const full = weightsOf(found);
    const loss = weightsOf(
      found.map((bound, i) => ({ ...bound, cost: bound.cost - Math.log(surpluses[i]) })),
    );
    return twists.map((twist, i) => ({ ...twist, group, weights: { full: full[i], loss: loss[i] } }));
  });
  return components.sort((a, b) => b.horizon - a.horizon);
}
