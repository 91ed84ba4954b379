import {
  type Distribution,
  findUpcrossing,
  type Model,
  NumericalError,
  sum,
  watchedQueue,
} from '@spillway/core';
import { complex, minus, over, scaled, times } from './complex.ts';
import { invertLaplace, type LaplaceTransform } from './inversion.ts';
import { logMgf } from './log-mgf.ts';
import { shapeOf } from './shapes.ts';
import { survivalTransform } from './survival-transform.ts';

/** Relative errors: up to the first an answer is exact; up to the second it is given with a warning. */
const EXACT = 1e-6;
const USABLE = 1e-4;
/** Complex exponentials for one line of one inversion. */
const MOST_WORK = 600_000;

/**
 * One source whose OFF time is exponential. Seen only while it is OFF, the content is the workload of an M/G/1
 * queue whose jobs are the ON periods.
 */
export interface GeneralOnInput {
  onTime: Distribution;
  /** The drift while ON. */
  rise: number;
  /** The load of the M/G/1 queue. */
  load: number;
  /** P(Q > 0) */
  busy: number;
}

export function generalOnInput(model: Model): GeneralOnInput | undefined {
  const { server } = watchedQueue(model);
  if (model.time !== 'continuous' || model.queues.length > 1 || server.kind !== 'fluid') return undefined;
  const [varying, ...others] = model.sources.filter(({ source }) => source.chain?.rates.length !== 1);
  const process = varying?.source.semiMarkov;
  if (!process || others.length > 0 || varying.count !== 1 || server.capacity.chain?.rates.length !== 1)
    return undefined;
  const { rates, transitions, sojourns } = process;
  const [off, on] = rates[0] < rates[1] ? [0, 1] : [1, 0];
  if (rates.length !== 2 || transitions[on][on] > 0 || sojourns[off].phaseType?.start.length !== 1)
    return undefined;
  const capacity = model.sources.reduce(
    (left, each) => (each === varying ? left : left - each.count * each.source.meanRate),
    server.capacity.meanRate,
  );
  const [onMean, offMean] = [sojourns[on].mean, sojourns[off].mean / transitions[off][on]];
  const rise = rates[on] - capacity;
  const load = (rise * onMean) / ((capacity - rates[off]) * offMean);
  return { onTime: sojourns[on], rise, load, busy: (onMean + load * offMean) / (onMean + offMean) };
}

export function generalOnMean({ onTime, rise, load, busy }: GeneralOnInput): number {
  if (onTime.variance === Infinity)
    throw new NumericalError('the mean content is infinite, as the variance of the ON time is');
  return (busy * rise * (onTime.variance + onTime.mean ** 2)) / (2 * onTime.mean * (1 - load));
}

/** The decay rate of the tail, for each unit of ON time; 0 for a heavy tail. */
function decayOf({ onTime, load }: GeneralOnInput): number {
  if (onTime.heavyTailed) return 0;
  return findUpcrossing(
    (theta) => logMgf(onTime, theta) - Math.log1p((theta * onTime.mean) / load),
    1 / onTime.mean,
  );
}

/**
 * Where the ON time has atoms, the tail has kinks, at which inversion converges slowly. They all come from the
 * term (1 − load)·P(residual ON time > t), which is then known: this gives its weight and its value.
 */
function kinkedTerm({ onTime, load }: GeneralOnInput, t: number): { weight: number; value: number } {
  const shape = shapeOf(onTime.spec);
  if (shape.kind !== 'atoms') return { weight: 0, value: 0 };
  const beyond = sum(shape.values.map((value) => Math.max(0, value - t))) / sum(shape.values);
  return { weight: 1 - load, value: (1 - load) * beyond };
}

/**
 * P(Q > x) is P(Q > 0) times the tail of a geometric sum of residual ON times, by Pollaczek and Khinchine.
 * NaN, with a warning, where inverting its transform is not accurate enough.
 */
export function generalOnOverflow(
  input: GeneralOnInput,
  level: number,
  warn: (message: string) => void,
): number {
  const { onTime, rise, load, busy } = input;
  if (level <= 1e-12 * rise * onTime.mean) return busy;
  const survival = survivalTransform(onTime);
  const known = kinkedTerm(input, level / rise);
  const rest: LaplaceTransform = (s) => {
    const residual = scaled(survival.transform(s), 1 / onTime.mean);
    const renewals = over(complex(1), minus(complex(1), scaled(residual, load)));
    return times(over(minus(complex(1), residual), s), minus(renewals, complex(known.weight)));
  };
  const mostTerms = Math.max(256, MOST_WORK / Math.max(2, survival.cost));
  const inverse = invertLaplace(rest, level / rise, { decay: decayOf(input), mostTerms });
  const [value, error] = [known.value + inverse.value, inverse.error];
  if (error <= EXACT * value || Math.abs(value) + error < 1e-300) return busy * Math.max(0, value);
  const usable = error <= USABLE * value;
  warn(
    usable
      ? `at level ${level} the inverted transform has a relative error of up to ${(error / value).toExponential(0)}`
      : `at level ${level} the inverted transform shows only that overflow is at most ${(busy * (Math.abs(value) + error)).toExponential(2)}`,
  );
  return usable ? busy * value : NaN;
}
