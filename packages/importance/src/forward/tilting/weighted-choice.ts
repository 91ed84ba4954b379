import { logSumExp, type Random } from '@spillway/core';

/** The first index whose entry is at least `value`, in a rising list; the last if there is none. */
export function firstAtLeast(rising: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = rising.length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rising[middle] >= value) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Draws an index in proportion to e^weight. */
export class WeightedChoice {
  readonly logTotal: number;
  private readonly cumulative: Float64Array;

  constructor(logWeights: readonly number[]) {
    this.logTotal = logSumExp(logWeights);
    let total = 0;
    this.cumulative = Float64Array.from(logWeights, (log) => {
      total += Math.exp(log - this.logTotal);
      return total;
    });
  }

  pick(random: Random): number {
    const { cumulative } = this;
    if (cumulative.length === 1) return 0;
    return firstAtLeast(cumulative, random.uniform() * cumulative[cumulative.length - 1]);
  }
}
