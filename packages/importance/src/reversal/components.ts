import { dot, normalized } from '@spillway/core';
import { type ChernoffBound, type Horizons, peakDrift, perron } from '@spillway/markov';
import type { Component } from './design.ts';

/** Horizons whose Chernoff bound is below e^−CUT of the largest are dropped. */
const CUT = 8;
const FEWEST_HORIZONS = 5;
/** Weights are the bounds to this power: flatter than they, since too small a weight is the worse error. */
const FLATTENING = 0.5;
/** Levels within this many standard deviations of the twisted S share components. */
const GROUP_SPAN = 1;
const LARGEST_GROUP = 12;
/** The most that the fixed twist alone may multiply the second moment by. */
const TAME_MOMENT = 8;

function cheapest(bounds: ChernoffBound[]): ChernoffBound {
  return bounds.reduce((best, bound) => (bound.cost < best.cost ? bound : best));
}

/** A slotted S may well equal the level without exceeding it, so the aim is a little above. */
function aimFor({ net }: Horizons, level: number): number {
  if (net.time === 'continuous') return level;
  const gaps = net.classes.flatMap(({ chain }) => {
    const rates = [...new Set(chain.rates)].sort((a, b) => a - b);
    return rates.slice(1).map((rate, i) => rate - rates[i]);
  });
  return level + 0.05 * Math.min(peakDrift(net), ...gaps);
}

/** The best bound on the coarse grid of horizons. */
export function roughLikeliest(horizons: Horizons, level: number): ChernoffBound {
  return cheapest(horizons.scan(aimFor(horizons, level), CUT));
}

/** Near level 0 in continuous time, many short horizons are all but the same component. */
function thinned(bounds: ChernoffBound[], { net }: Horizons): ChernoffBound[] {
  if (net.time === 'slotted' || bounds.length < 2 * FEWEST_HORIZONS) return bounds;
  const kept = bounds.slice(0, 1);
  for (const bound of bounds) {
    const last = kept[kept.length - 1];
    if (Math.abs(bound.cost - last.cost) > 0.25 || bound.horizon > 3 * last.horizon) kept.push(bound);
  }
  return kept;
}

/** The likely horizons. Far in the tail they are a narrow range, so the grid is halved until enough remain. */
function likelyHorizons(horizons: Horizons, level: number): ChernoffBound[] {
  const aim = aimFor(horizons, level);
  let bounds = horizons.scan(aim, CUT);
  for (let halvings = 0; ; halvings++) {
    const limit = cheapest(bounds).cost + CUT;
    const likely = bounds.filter(({ cost }) => cost < limit);
    if (likely.length >= FEWEST_HORIZONS || halvings === 8) return thinned(likely, horizons);
    bounds = bounds.flatMap((bound, i, all) => {
      const before = all[i - 1] ?? { horizon: aim / peakDrift(horizons.net), cost: Infinity };
      const between = Math.sqrt(before.horizon * bound.horizon);
      const horizon = horizons.net.time === 'slotted' ? Math.round(between) : between;
      const isNew = before.horizon < horizon && horizon < bound.horizon;
      const wanted = isNew && Math.min(before.cost, bound.cost) < limit;
      return wanted ? [horizons.roughBound(aim, horizon), bound] : [bound];
    });
  }
}

/** Cuts rising levels into groups that one set of components serves well. */
export function groupLevels(horizons: Horizons, levels: number[]): number[][] {
  const groups: number[][] = [];
  let reach = -Infinity;
  for (const level of levels) {
    if (level > reach || groups[groups.length - 1].length === LARGEST_GROUP) {
      const variance = horizons.decayRate > 0 ? roughLikeliest(horizons, level).variance : level ** 2;
      reach = level + GROUP_SPAN * Math.sqrt(variance);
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
    const inverses = right.map((h) => 1 / h);
    // The twisted chain's law is left·h, up to a constant.
    logMoment += count * Math.log(dot(left, inverses) * dot(left, right));
  }
  return logMoment < Math.log(TAME_MOMENT);
}

/** The components for each group of levels, by falling horizon. */
export function componentsFor(horizons: Horizons, groups: number[][]): Component[] {
  if (fixedTwistSuffices(horizons)) return [];
  const components = groups.flatMap((levels, group) => {
    const bounds = likelyHorizons(horizons, (levels[0] + levels[levels.length - 1]) / 2);
    const least = Math.min(...bounds.map(({ cost }) => cost));
    const weights = normalized(bounds.map(({ cost }) => Math.exp(FLATTENING * (least - cost))));
    return bounds.map(({ theta, horizon }, i) => ({ theta, horizon, group, weight: weights[i] }));
  });
  return components.sort((a, b) => b.horizon - a.horizon);
}
