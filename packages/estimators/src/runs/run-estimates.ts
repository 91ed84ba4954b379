import {
  allowingForCauses,
  allowingForSkew,
  DRIFT_CONFIDENCE,
  type Estimate,
  halfWidth,
  LARGEST_ERROR_RATIO,
  LARGEST_UNSETTLED_SHARE,
  LEAST_RUNS,
  MANY_RUNS,
  type Plan,
  rootOf,
  SLIGHT_DRIFT,
  summarize,
  type Tally,
} from '@spillway/core';
import { BATCHES, type Runs } from './run-plan.ts';
import { type RunTallies, unpacked } from './run-sampler.ts';

/** Batch means while runs are few, checked against the spread between the runs. */
export function intervalOf(runs: Tally, batches: Tally, linkedBatches = false): Estimate {
  const [byRuns, byBatches] = [summarize(runs), summarize(batches)];
  if (linkedBatches || runs.count >= MANY_RUNS || runs.hits === 0) return { ...byRuns, hits: byBatches.hits };
  const stdError = Math.max(byRuns.stdError, byBatches.stdError);
  const correlated = stdError > LARGEST_ERROR_RATIO * byBatches.stdError + 1e-9 * byBatches.value;
  if (runs.hits < LEAST_RUNS) {
    const doubt =
      runs.hits === runs.count
        ? `too few independent runs (${runs.count})`
        : `only ${runs.hits} of ${runs.count} independent runs met the event`;
    return { ...byRuns, stdError, doubt };
  }
  if (correlated) return { ...byRuns, doubt: 'the batches are too short to be independent' };
  return { ...byBatches, stdError };
}

/** Why the runs may not have shown the steady state at all. */
function unsteadiness({ unsettled }: RunTallies, drift: number): string | undefined {
  if (unsettled.mean * unsettled.scale > LARGEST_UNSETTLED_SHARE * BATCHES) {
    return 'busy periods are too few: many outlast a whole batch';
  }
  return drift > SLIGHT_DRIFT
    ? 'it still drifts after the warm-up, so the model is slow to settle or has no steady state'
    : undefined;
}

/** The share of a batch's total by which the first differs from the last, or 0 if chance explains it. */
function driftOf(drift: Tally, batches: Tally): number {
  const change = summarize(drift);
  const [size, total] = [Math.abs(change.value), Math.abs(batches.mean * batches.scale)];
  const real = drift.count >= LEAST_RUNS && size > halfWidth(change, DRIFT_CONFIDENCE) + 1e-6 * total;
  return real ? size / total : 0;
}

function estimateOf(tallies: RunTallies, runs: Runs, index: number): Estimate {
  const { count, denominatorMean } = tallies.unsettled;
  const coverage = { runs: count, length: denominatorMean, warmUp: runs.warmUp, amplified: runs.cloning };
  const estimate = allowingForCauses(
    allowingForSkew(intervalOf(tallies.runs[index], tallies.batches[index], runs.linkedBatches)),
    runs.causes[index],
    coverage,
  );
  const drift = driftOf(tallies.drifts[index], tallies.batches[index]);
  const unsteady = unsteadiness(tallies, drift);
  const lasting = runs.doubts[index];
  if (lasting) return { ...estimate, doubt: lasting, doubtIsFinal: tallies.runs[index].hits >= MANY_RUNS };
  if (unsteady) return { ...estimate, doubt: unsteady };
  if (drift > 0) return { ...estimate, bias: drift * estimate.value };
  const isShare = runs.kinds[index] === 'share' && tallies.runs[index].denominatorMean > 0;
  return isShare ? { ...estimate, largestScore: 1 } : estimate;
}

/** From the mean square about `centre`: Var D = E(D − centre)² − (E D − centre)², with the errors added. */
function deviation(square: Estimate, mean: Estimate, centre: number): Estimate {
  const offset = Math.abs(mean.value - centre);
  return rootOf({
    ...square,
    value: square.value - offset ** 2,
    stdError: square.stdError + 2 * offset * mean.stdError,
    bias: (square.bias ?? 0) + 2 * offset * (mean.bias ?? 0),
  });
}

export function estimateRuns({ questions, data: runs }: Plan<Runs>, flat: Tally[]): Estimate[] {
  const tallies = unpacked(runs, flat);
  return questions.map((_, index) => {
    const estimate = estimateOf(tallies, runs, index);
    if (runs.kinds[index] !== 'deviation') return estimate;
    const mean = runs.metered.length - 1;
    return deviation(estimate, estimateOf(tallies, runs, mean), runs.metered[index].level ?? 0);
  });
}
