import type { Random } from '@spillway/core';

/** The variance of one step, in units of 1/θ². */
const STEP = 0.5;

/**
 * One score for the overflow of Brownian input in continuous time, with no grid bias and no horizon.
 * `height` is θ·x, for θ = 2·spare/variance.
 *
 * The walk θ·S takes steps with its drift reversed, and the Brownian bridge over each step says whether it
 * passed the level in between. The score is the likelihood ratio at the end of the step in which it did.
 */
export function brownianScore(height: number, random: Random): number {
  for (let gap = height; ; ) {
    const next = gap - STEP / 2 - Math.sqrt(STEP) * random.normal();
    const exponent = (2 * gap * next) / STEP;
    if (exponent <= 0 || (exponent < 40 && random.exponential() > exponent)) return Math.exp(next - height);
    gap = next;
  }
}
