import { InputError, type TimeKind } from '@spillway/core';
import { choleskyFactor, correlationMatrix } from './correlation.ts';
import type { VarianceFunction } from './variance.ts';

const POINTS = 24;

function notPositiveDefinite(step: number): string {
  return (
    `belongs to no process: on times ${step.toPrecision(3)} apart, (v(s) + v(t) − v(|t − s|))/2 is not ` +
    'positive semidefinite. A valid one, such as t^p with 0 < p ≤ 2, grows no faster than t²'
  );
}

/** For a fault that shows only on the grid that a method uses. */
export function invalidVariance(step: number): InputError {
  return new InputError(
    `The variance function of the Gaussian input ${notPositiveDefinite(step)}. Or else it loses its accuracy there by cancellation.`,
  );
}

/** What is wrong with a variance function, as a predicate, judged on grids of several scales. */
export function varianceProblem(variance: VarianceFunction, time: TimeKind): string | undefined {
  if (variance(0) !== 0) return `must be 0 at time 0, not ${variance(0)}`;
  for (let step = time === 'slotted' ? 1 : 2 ** -6; step < 2 ** 13; step *= 4) {
    const times = Array.from({ length: POINTS }, (_, k) => (k + 1) * step);
    const bad = times.find((t) => !(Number.isFinite(variance(t)) && variance(t) > 0));
    if (bad !== undefined) return `must be a positive number after time 0, but is ${variance(bad)} at ${bad}`;
    if (!choleskyFactor(correlationMatrix(variance, times), 1e-4)) return notPositiveDefinite(step);
  }
  return undefined;
}
