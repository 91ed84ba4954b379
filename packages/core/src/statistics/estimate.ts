import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { sampleDoubt } from './doubts.ts';
import type { Tally } from './tally.ts';

/** What the samples so far say of one quantity. */
export interface Estimate {
  value: number;
  stdError: number;
  degreesOfFreedom: number;
  /** Observations that were not 0. With none, the answer is `no-hits`. */
  hits: number;
  /** Why the interval cannot be trusted. Sampling goes on while this stands, and ends `unreliable`. */
  doubt?: string;
  /** More samples will not remove the doubt, so sampling may stop at the precision. */
  doubtIsFinal?: boolean;
  /** Set where the error comes from what the run may have missed: the note, if that bars the precision. */
  unseen?: string;
  /** A bound on systematic error. It widens the interval on both sides. */
  bias?: number;
  /**
   * With no hits, the upper bound is this times the exact binomial bound on the chance of a hit in
   * `degreesOfFreedom` + 1 trials. Give it only where no observation can be larger.
   */
  largestScore?: number;
}

/** The ratio of a tally's means, with its standard error by the delta method. */
export function summarize(tally: Tally): Estimate {
  const { count, hits, scale, denominatorMean } = tally;
  const degreesOfFreedom = Math.max(0, count - 1);
  const doubt = sampleDoubt(tally);
  if (denominatorMean === 0) return { value: 0, stdError: 0, degreesOfFreedom, hits: 0, doubt };
  const ratio = tally.mean / denominatorMean;
  const residuals = tally.squares - 2 * ratio * tally.products + ratio ** 2 * tally.denominatorSquares;
  const spread = count > 1 ? Math.sqrt(Math.max(0, residuals) / (count * degreesOfFreedom)) : Math.abs(ratio);
  const stdError = (scale * spread) / Math.abs(denominatorMean);
  return { value: scale * ratio, stdError, degreesOfFreedom, hits, doubt };
}

/** Half the width of Student's interval, with the bound on bias added. */
export function halfWidth(estimate: Estimate, confidence: number): number {
  const quantile = tQuantile((1 + confidence) / 2, Math.max(1, estimate.degreesOfFreedom));
  return quantile * estimate.stdError + (estimate.bias ?? 0);
}

/** An upper confidence bound on a quantity that no sample has met, or undefined if none can be given. */
export function boundWithoutHits(estimate: Estimate, confidence: number): number | undefined {
  if (estimate.largestScore === undefined) return undefined;
  const chance = -Math.expm1(Math.log(1 - confidence) / (estimate.degreesOfFreedom + 1));
  return estimate.largestScore * chance + (estimate.bias ?? 0);
}

/** A standard deviation from an estimate of the variance, by the delta method. */
export function rootOf(variance: Estimate): Estimate {
  const value = Math.sqrt(Math.max(0, variance.value));
  const carried = (error: number) => (value > 0 ? error / (2 * value) : Math.sqrt(error));
  const { stdError, bias } = variance;
  return { ...variance, value, stdError: carried(stdError), ...(bias && { bias: carried(bias) }) };
}
