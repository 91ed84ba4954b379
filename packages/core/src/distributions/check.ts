import type { DistributionSpec } from '../contracts/distribution.ts';
import type { TimeKind } from '../contracts/source.ts';
import { sum } from '../numerics/vectors.ts';

/** Refuses a parameter, or the whole spec if `parameter` is empty. */
export type Refuse = (parameter: string, problem: string) => never;

type NamedSpec = Exclude<DistributionSpec, number>;

const MOST_PHASES = 1000;

/** Probabilities that were rounded for print may miss a sum of 1 by this much, and are then rescaled. */
export const SUM_TOLERANCE = 1.001e-3;

/** Calls `refuse` on the first thing that is wrong with a spec. */
export function checkDistribution(spec: DistributionSpec, time: TimeKind, refuse: Refuse): void {
  if (typeof spec === 'object' && spec !== null) checkNamed(spec, time, refuse);
  else checkTime(spec, '', time, refuse);
}

function checkTime(value: number, parameter: string, time: TimeKind, refuse: Refuse): void {
  if (!(Number.isFinite(value) && value > 0)) refuse(parameter, `must be a positive number, not ${value}`);
  if (time === 'slotted' && value < 1) {
    refuse(parameter, `must be at least 1 slot, not ${value}: nothing is shorter in slotted time`);
  }
}

function checkTimes(values: number[], parameter: string, time: TimeKind, refuse: Refuse): void {
  if (!Array.isArray(values) || values.length === 0) refuse(parameter, 'must list at least one value');
  for (const [i, value] of values.entries()) checkTime(value, `${parameter}.${i}`, time, refuse);
}

function checkNamed(spec: NamedSpec, time: TimeKind, refuse: Refuse): void {
  if (spec.type === 'uniform') checkRange(spec.min, spec.max, time, refuse);
  else if (spec.type === 'empirical') checkTimes(spec.values, 'values', time, refuse);
  else if (spec.type === 'hyperexponential') {
    checkTimes(spec.means, 'means', time, refuse);
    checkProbabilities(spec.probabilities, spec.means.length, refuse);
  } else {
    checkTime(spec.mean, 'mean', time, refuse);
    checkShape(spec, time, refuse);
  }
}

function checkShape(spec: NamedSpec & { mean: number }, time: TimeKind, refuse: Refuse): void {
  const need = (holds: boolean, parameter: string, value: number, what: string) => {
    if (!(holds && Number.isFinite(value))) refuse(parameter, `must be ${what}, not ${value}`);
  };
  switch (spec.type) {
    case 'exponential':
    case 'deterministic':
      break;
    case 'erlang': {
      const { shape, mean } = spec;
      const whole = Number.isInteger(shape) && shape >= 1 && shape <= MOST_PHASES;
      need(whole, 'shape', shape, 'a whole number of stages from 1 to the limit of 1,000');
      need(time !== 'slotted' || mean >= shape, 'mean', mean, `at least ${shape} slots, one for each stage`);
      break;
    }
    case 'weibull':
      need(spec.shape >= 0.02, 'shape', spec.shape, 'at least 0.02');
      break;
    case 'pareto':
      need(spec.shape > 1, 'shape', spec.shape, 'above 1, for the mean to be finite');
      break;
    case 'lognormal':
      need(spec.sd >= 0, 'sd', spec.sd, 'at least 0');
      break;
    default:
      refuse('type', `there is no distribution "${(spec as NamedSpec).type}"`);
  }
}

function checkRange(min: number, max: number, time: TimeKind, refuse: Refuse): void {
  if (min !== 0 || time === 'slotted') checkTime(min, 'min', time, refuse);
  checkTime(max, 'max', time, refuse);
  if (max < min) refuse('max', `must be at least min (${min}), not ${max}`);
  if (time === 'continuous') return;
  if (!Number.isInteger(min)) refuse('min', `must be a whole number of slots, not ${min}`);
  if (!Number.isInteger(max)) refuse('max', `must be a whole number of slots, not ${max}`);
}

function checkProbabilities(probabilities: number[], length: number, refuse: Refuse): void {
  if (length > MOST_PHASES) refuse('means', `has ${length} values, past the limit of 1,000 states a source`);
  if (probabilities?.length !== length)
    refuse('probabilities', `must have ${length} values, one for each mean`);
  const negative = probabilities.findIndex((value) => !(value >= 0));
  if (negative >= 0)
    refuse(`probabilities.${negative}`, `must be at least 0, not ${probabilities[negative]}`);
  const total = sum(probabilities);
  if (Math.abs(total - 1) > SUM_TOLERANCE) {
    refuse('probabilities', `must sum to 1, not ${Number(total.toPrecision(6))}`);
  }
}
