import { type Estimate, type Model, type Random, record, sum, summarize, type Tally } from '@spillway/core';
import { hasFeedback, Meter, runUntil, type System } from '@spillway/queues';
import { linearRegression } from 'simple-statistics';
import type { Runs } from '../runs/run-plan.ts';
import { systemStarter } from '../runs/start.ts';
import { type Controls, controlsFor } from './innovations.ts';

const PILOT_BATCHES = 300;
const PILOT_STEPS = 3_000_000;
/** A coefficient fitted to fewer batches that met the event would add more noise than it takes away. */
const LEAST_HITS = 15;

/** Runs one batch into the meter, and returns the controls' totals. */
function runBatch(system: System, end: number, meter: Meter, controls: Controls): number[] {
  const totals = meter.numerators.map(() => 0);
  while (system.now < end) {
    controls.step(system, end, totals);
    meter.observe(system);
  }
  return totals;
}

/** For each question, the slope of its residual on its control over a pilot's batches, or 0. */
export function fitCoefficients(model: Model, runs: Runs, random: Random): number[] {
  const system = systemStarter(model, runs.metered)(random);
  const controls = controlsFor(model, runs.metered);
  const batches: { meter: Meter; totals: number[] }[] = [];
  runUntil(system, runs.warmUp);
  while (batches.length < PILOT_BATCHES && system.steps < PILOT_STEPS) {
    const meter = new Meter(runs.metered);
    batches.push({ meter, totals: runBatch(system, system.now + runs.batch, meter, controls) });
  }
  return runs.metered.map((_, i) => {
    const meters = batches.map(({ meter }) => meter);
    if (meters.filter(({ numerators }) => numerators[i] > 0).length < LEAST_HITS) return 0;
    const ratio =
      sum(meters.map((meter) => meter.numerators[i])) / sum(meters.map((meter) => meter.denominators[i]));
    const points = batches.map(({ meter, totals }) => [
      totals[i],
      meter.numerators[i] - ratio * meter.denominators[i],
    ]);
    const slope = linearRegression(points).m;
    return Number.isFinite(slope) ? slope : 0;
  });
}

/** A control whose mean is not 0 shifts the answer: a source's stated mean rate may be wrong. */
export function withControlChecked(estimate: Estimate, control: Tally): Estimate {
  const { value, stdError, degreesOfFreedom } = summarize(control);
  const shifted = degreesOfFreedom >= 30 && Math.abs(value) > 5 * stdError;
  return shifted
    ? { ...estimate, doubt: 'the control variate does not have the mean that it should' }
    : estimate;
}

/** Why the model has no control variate, if so. */
export function controlRefusal(model: Model): string | undefined {
  const meanIsKnown = model.queues.length === 1 && !hasFeedback(model);
  return meanIsKnown ? undefined : 'a control variate needs a single queue with no feedback';
}

/** Runs a batch and takes a multiple of each control from its total. What is taken also goes to `checks`. */
export function controlledBatches(
  model: Model,
  runs: Runs,
  coefficients: number[],
): (system: System, end: number, meter: Meter, checks: Tally[]) => void {
  const controls = controlsFor(model, runs.metered);
  return (system, end, meter, checks) => {
    runBatch(system, end, meter, controls).forEach((total, i) => {
      meter.numerators[i] -= coefficients[i] * total;
      record(checks[i], coefficients[i] * total);
    });
  };
}
