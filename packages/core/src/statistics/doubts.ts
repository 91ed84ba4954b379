// The reasons to doubt an answer, each with its threshold. A doubt is a clause that follows "is unreliable:".
// Those that only one method can have, such as a time grid that is too coarse, stay with that method.
import type { RareCause } from '../contracts/simulation.ts';
import type { Estimate } from './estimate.ts';
import type { Tally } from './tally.ts';

// What the samples show.

/** Student's interval is the textbooks' from about this many observations, if they are not far from normal. */
const LEAST_OBSERVATIONS = 30;
/** On fewer, a skewed law too often stops just because its large values have not yet been seen. */
export const LEAST_HITS = 100;
/** If one observation carries more than this share of the squared deviations, the variance is a guess. */
const LARGEST_SHARE = 0.25;
/** Cochran (1977): a mean is close to normal once count > 25·skewness². The skewness is estimated, so twice that. */
const COCHRAN = 50;

/** Whether observations are too skewed for their number. `margin` widens the rule where a tally understates it. */
export function isSkewed({ squares, cubes }: Tally, margin = 1): boolean {
  return cubes > 0 && margin * COCHRAN * cubes * cubes > squares * squares * squares;
}

const SKEW_DOUBT = 'a few large observations carry the estimate';

export function sampleDoubt(tally: Tally): string | undefined {
  const { count, hits, mean, squares, largest } = tally;
  if (count < LEAST_OBSERVATIONS) return `only ${count} independent observations`;
  if (hits < LEAST_OBSERVATIONS) return `only ${hits} of ${count} observations met the event`;
  // Observations that differ by rounding alone have no shape to judge.
  if (squares <= 1e-24 * count * mean ** 2) return undefined;
  const lopsided = (largest - Math.abs(mean)) ** 2 > LARGEST_SHARE * squares;
  return isSkewed(tally) || lopsided ? SKEW_DOUBT : undefined;
}

/** No observation moves the mean by more than one standard error, so at ±5% none then carries 1% of it. */
const SKEW_MARGIN = 3;

/**
 * A rare long time, or a state that a sampler undervalues, gives a rare large observation, and the doubt that it
 * raises may outlast any run. Among many observations it widens the interval instead, and is the answer's note if that bars the precision.
 */
export function allowingForSkew(estimate: Estimate): Estimate {
  const { doubt, stdError, degreesOfFreedom, hits } = estimate;
  if (doubt !== SKEW_DOUBT || Math.min(hits, degreesOfFreedom + 1) < LEAST_HITS) return estimate;
  return { ...estimate, doubt: undefined, unseen: doubt, stdError: SKEW_MARGIN * stdError };
}

// What the samples cannot show.

/**
 * What n trials have never met may still have a chance of 3.7/n, at the 97.5% of a two-sided interval (the "rule
 * of three" at 95%: Hanley and Lippman-Hand 1983). That is about two standard errors of this size.
 */
const UNSEEN = 1.9;

/** The share of a part of the answer that counts as a standard error, where a run should meet that part so many times. */
export function unmetShare(meetings: number): number {
  return Math.min(1, UNSEEN / meetings);
}

/** Observations that are equal, or nearly, get the error of an unseen share that differs from them by their size. */
export function allowingForUnseen<Found extends Estimate>(estimate: Found): Found {
  const { value, stdError, hits, degreesOfFreedom } = estimate;
  const least = (UNSEEN * Math.abs(value)) / Math.max(hits, degreesOfFreedom + 1);
  return stdError < least ? { ...estimate, stdError: least } : estimate;
}

const MANY_OBSERVATIONS = 300;

/**
 * Splitting seldom takes a way to the event through two rare things at once, so a few hundred observations may all
 * miss it and look calm: 175 read 22% low, with an error of 3.6%. Their error is widened until there are many more.
 */
export function allowingForRareWays(estimate: Estimate): Estimate {
  const observations = Math.max(1, estimate.hits);
  return { ...estimate, stdError: estimate.stdError * (1 + MANY_OBSERVATIONS / observations) };
}

// What the model states.

/** A cause that runs are expected to meet this often has shown in their variance. */
const LEAST_MEETINGS = 30;

/** How much of a model's time some independent runs have seen. */
export interface Coverage {
  runs: number;
  /** Of one run, after its warm-up. */
  length: number;
  warmUp: number;
  /** True if states are cloned or weighted, so that a cause which the runs meet is followed far into its tail. */
  amplified: boolean;
}

function isMet({ frequency, atStart }: RareCause, { runs, length }: Coverage): boolean {
  return runs * (atStart + frequency * length) >= LEAST_MEETINGS;
}

/** The standard error that allows for a cause, or Infinity if it is unmet and its effect unknown. */
function errorFrom(cause: RareCause, coverage: Coverage, value: number): number {
  const { frequency, lasts, effect, buildsUp = true } = cause;
  const { runs, length, warmUp, amplified } = coverage;
  if (!Number.isFinite(effect)) return isMet(cause, coverage) ? 0 : Infinity;
  const unbuilt = buildsUp ? (Math.min(effect, Math.abs(value)) * Math.exp(-warmUp / lasts)) / 2 : 0;
  if (amplified) return isMet(cause, coverage) ? unbuilt : effect / 2;
  // Each meeting adds effect ÷ frequency to the total, of which one run holds no more than its own length's share.
  const meetings = runs * frequency * Math.max(length, buildsUp ? 0 : lasts);
  return effect * Math.min(1 / 2, unmetShare(meetings)) + unbuilt;
}

/**
 * Widens an interval for the states and times that the model has and the runs may have missed, alone or together
 * with others. The error falls as sampling goes on. If it still bars the precision at the end, the answer is
 * unreliable and names the cause.
 */
export function allowingForCauses(
  estimate: Estimate,
  causes: readonly RareCause[],
  coverage: Coverage,
): Estimate {
  let worst = { name: '', error: 0 };
  for (const cause of causes) {
    const error = errorFrom(cause, coverage, estimate.value);
    if (error > worst.error) worst = { name: cause.name, error };
  }
  if (worst.error <= estimate.stdError) return estimate;
  const unseen = `the run has seen too little of ${worst.name}`;
  return worst.error === Infinity
    ? { ...estimate, doubt: unseen }
    : { ...estimate, stdError: worst.error, unseen };
}

/** Causes as a plan can hold them: JSON has no Infinity. */
export function storableCauses(causes: readonly RareCause[]): RareCause[] {
  const finite = (value: number) => Math.min(value, Number.MAX_VALUE);
  return causes.map((cause) => ({
    ...cause,
    frequency: finite(cause.frequency),
    lasts: finite(cause.lasts),
    effect: Number.isFinite(cause.effect) ? cause.effect : (null as unknown as number),
  }));
}

// What the model predicts of a twist's weights. A `logMoment` is the log of their relative second moment.

/** Past e^13, about 400,000, no run is long enough for its sample variance to be believed. */
const LARGEST_MOMENT = 13;
/** Past e^9, about 8,000, a twist is slow, and `auto` prefers splitting. */
const COMFORTABLE_MOMENT = 9;
/** How many of the paths that carry the variance must be expected among the samples. */
const TELLING_PATHS = 30;

export function varianceRefusal(logMoment: number): string | undefined {
  if (logMoment <= LARGEST_MOMENT) return undefined;
  const variance = `1e${Math.round(logMoment / Math.LN10)}`;
  return `one fixed twist cannot be trusted on these sources: its weights have a relative variance of about ${variance}`;
}

/** A method's merit, or one between those of direct simulation and splitting if its weights are too uneven. */
export function meritWith(merit: number, logMoment: number): number {
  return logMoment <= COMFORTABLE_MOMENT ? merit : 1 + merit / 10;
}

/** A doubt that stands until there are enough `things` for such weights to have shown their tail. */
export function varianceDoubt(logMoment: number, seen: number, things: string): string | undefined {
  const needed = Math.ceil(TELLING_PATHS * Math.exp(logMoment));
  if (seen >= needed) return undefined;
  return `the weights are so uneven that the interval needs about ${needed} ${things}, and there were ${Math.round(seen)}`;
}

// What independent runs of a steady state show.

/** With fewer runs than this, their spread cannot check that of their batches. */
export const LEAST_RUNS = 8;
/** From here on the interval rests on whole runs, which are independent whatever the model. */
export const MANY_RUNS = 64;
/** With independent batches, runs and batches give the same error; by chance 8 runs exceed this once in 200. */
export const LARGEST_ERROR_RATIO = 1.7;
/** A run in which more batches than this share never see the queue empty is too short to have forgotten its start. */
export const LARGEST_UNSETTLED_SHARE = 0.1;
/** The drift is tested again after every batch, so chance must be given little room. */
export const DRIFT_CONFIDENCE = 0.9999;
/** A drift up to this share, as when batches cut periodic input at other phases, counts as bias. */
export const SLIGHT_DRIFT = 0.005;
