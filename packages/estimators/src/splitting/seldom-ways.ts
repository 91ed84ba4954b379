// Exploring is unbiased, so it tells what share of the answer comes through states that an importance function
// visits far less often than it did. A run has to be long enough to meet those, or its variance will not show them.
import { unmetShare } from '@spillway/core';
import type { Round } from './round.ts';
import { GRID, type Importance, scoreAt } from './score.ts';
import type { Descendant } from './trace.ts';

/** Bounds on how many times less often a state is visited than in exploring. */
const BOUNDS = Array.from({ length: 9 }, (_, k) => 64 * (1 << (2 * k)));

/** The ways to the event through states that are visited seldom. */
export interface SeldomWay {
  /** What they add to a round's value. */
  value: number;
  /** About how often trials take one, for each unit of a round's denominator. */
  frequency: number;
}

/**
 * For each bound, the subtrees that begin where the family first passes it. If one gained g, and trials come there r
 * times less often, they gain r·g that much less often. So the variance is that of (Σg)² ÷ Σr·g² equal meetings.
 */
function waysAmong(
  family: readonly Descendant[],
  rarityOf: (state: Descendant) => number,
  denominator: number,
): SeldomWay[] {
  const gains = Float64Array.from(family, ({ gain }) => gain);
  for (let n = family.length - 1; n >= 0; n--) if (family[n].parent >= 0) gains[family[n].parent] += gains[n];
  const passed = new Uint8Array(family.length);
  const [values, squares] = [0, 1].map(() => BOUNDS.map(() => 0));
  const unit = gains.reduce((a, b) => Math.max(a, b), 0);
  for (const [n, state] of family.entries()) {
    if (gains[n] === 0) continue;
    const [rarity, gain] = [rarityOf(state), gains[n] / unit];
    for (passed[n] = passed[state.parent] ?? 0; rarity > BOUNDS[passed[n]]; passed[n]++) {
      values[passed[n]] += gain;
      squares[passed[n]] += Math.min(rarity, BOUNDS[passed[n] + 1] ?? rarity) * gain * gain;
    }
  }
  return values.flatMap((value, k) =>
    value > 0
      ? { value: (unit * value) / denominator, frequency: value ** 2 / squares[k] / denominator }
      : [],
  );
}

export function seldomWays({ score, lowest, depths }: Importance, explored: Round): SeldomWay[] {
  function rarityOf({ values, weight }: Descendant): number {
    const point = Math.round((scoreAt(score, values) - lowest) / GRID);
    return Math.exp(-depths[Math.max(0, Math.min(depths.length - 1, point))]) / weight;
  }
  const { nodes, entrances, denominator } = explored;
  return [nodes, entrances].flatMap((family) => waysAmong(family, rarityOf, denominator));
}

/** What a run may have missed of a round's value, as a standard error, once its denominator is `covered`. */
export function missedAfter(ways: readonly SeldomWay[], covered: number): number {
  return Math.max(0, ...ways.map(({ value, frequency }) => value * unmetShare(frequency * covered)));
}
