import { type Estimate, summarize, type Tally } from '@spillway/core';

/** One notional hit lets the run stop. */
export const OUT_OF_RANGE: Estimate = {
  value: 0,
  stdError: 0,
  bias: 1e-280,
  degreesOfFreedom: 1,
  hits: 1,
  doubt: 'it is below 1e-280, too small to estimate in double precision',
  doubtIsFinal: true,
};

/** With this many hits, a skew comes from a few paths that are rare under the mixture and true law alike. */
const MANY_HITS = 1000;
/**
 * If weights have a tail like w^−α, what lies beyond the largest of them adds 1/(α − 1) times its part in the
 * mean. A standard error of this many times that part covers α down to 1.1.
 */
const BEYOND_LARGEST = 5;

/**
 * The estimate from a tally of blocks of paths. `bound` is Chernoff's bound on the answer, or 0 if it has none. No
 * path weighs much more than that, but a run of fewer than bound ÷ estimate paths could miss one that outweighs
 * all the rest. Where the bound is tight, that is a few dozen paths. A longer run may still miss a few such paths,
 * so the standard error is at least what one of them would add.
 */
export function estimateFrom(tally: Tally, bound: number): Estimate {
  const estimate = summarize(tally);
  const paths = tally.count * tally.denominatorMean;
  if (estimate.value > 0 && bound > paths * estimate.value)
    return {
      ...estimate,
      doubt: 'it is so far below its Chernoff bound that a way to the level may be missing',
    };
  const stdError = Math.max(estimate.stdError, estimate.value > 0 ? bound / paths : 0);
  if (!estimate.doubt || tally.hits < MANY_HITS) return { ...estimate, stdError };
  const beyond = (BEYOND_LARGEST * tally.largest * tally.scale) / paths;
  return { ...estimate, doubt: undefined, stdError: Math.max(stdError, beyond) };
}
