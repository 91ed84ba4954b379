import { InputError } from '@spillway/core';
import { requireNumbers } from './arguments.ts';
import { integrate } from './integrate.ts';

export interface IouProcess {
  process: 'iou';
  mean: number;
  variance: number;
  timescale: number;
}

/** A process whose paths have a cost. The Gaussian ones take the fields of a `gaussian` source. */
export type CostedProcess =
  | { process: 'birth-death'; birth: (state: number) => number; death: (state: number) => number }
  | { process: 'brownian'; mean: number; variance: number }
  | IouProcess;

/** A path that runs straight from each value to the next. */
export interface Path {
  times: number[];
  values: number[];
}

/** The cost for each unit of time of moving at `speed` while at `value`. */
export type LocalCost = (value: number, speed: number) => number;

const LEAST_PANELS = 2000;

/** The local rate function: the cost for each unit of time of moving at `speed`, with these rates. */
export function birthDeathLocalRate(options: { birth: number; death: number; speed: number }): number {
  const { birth, death, speed } = options ?? {};
  requireNumbers('birthDeathLocalRate', 'a number of 0 or more', { birth, death });
  requireNumbers('birthDeathLocalRate', 'a number', { speed });
  // Moving down is moving up with the rates exchanged, which keeps speed + root from cancelling.
  const [along, pace] = speed < 0 ? [death, -speed] : [birth, speed];
  const root = Math.sqrt(pace ** 2 + 4 * birth * death);
  const push = pace === 0 ? 0 : pace * Math.log((pace + root) / (2 * along));
  return Math.max(0, push + birth + death - root);
}

export function localCostOf(call: string, process: CostedProcess): LocalCost {
  switch (process?.process) {
    case 'birth-death': {
      const { birth, death } = process;
      if (typeof birth !== 'function' || typeof death !== 'function') {
        throw new InputError(`${call}: birth and death must be functions of the state.`);
      }
      return (state, speed) => birthDeathLocalRate({ birth: birth(state), death: death(state), speed });
    }
    case 'brownian': {
      const { mean, variance } = process;
      requireNumbers(call, 'a number', { mean });
      requireNumbers(call, 'a number above 0', { variance });
      return (_, speed) => (speed - mean) ** 2 / (2 * variance);
    }
    case 'iou': {
      const { mean, variance, timescale } = process;
      requireNumbers(call, 'a number', { mean });
      requireNumbers(call, 'a number above 0', { variance, timescale });
      return (rate, speed) => (timescale * (speed + (rate - mean) / timescale) ** 2) / (4 * variance);
    }
    default:
      throw new InputError(`${call}: process must be birth-death, brownian or iou.`);
  }
}

function checkPath(path: Path): void {
  const { times, values } = path ?? {};
  if (!Array.isArray(times) || !Array.isArray(values) || times.length < 2 || times.length !== values.length) {
    throw new InputError('pathCost: a path is { times, values }, two lists of one length, at least 2.');
  }
  times.forEach((time, k) => {
    requireNumbers('pathCost', 'a number', { [`times[${k}]`]: time, [`values[${k}]`]: values[k] });
    if (time <= times[k - 1]) throw new InputError(`pathCost: times must rise, but times[${k}] is ${time}.`);
  });
}

/**
 * The cost of a path, given its start: the mean of n copies stays near it with a chance of about e^(−n·cost).
 * Its values are the state of a birth-death process, the total input of `brownian`, or the rate of `iou`.
 */
export function pathCost(process: CostedProcess, path: Path): number {
  const localCost = localCostOf('pathCost', process);
  checkPath(path);
  const { times, values } = path;
  const panels = Math.ceil(LEAST_PANELS / times.length);
  let cost = 0;
  for (let k = 1; k < times.length; k++) {
    const duration = times[k] - times[k - 1];
    const speed = (values[k] - values[k - 1]) / duration;
    cost += integrate((t) => localCost(values[k - 1] + speed * t, speed), 0, duration, panels);
  }
  return cost;
}
