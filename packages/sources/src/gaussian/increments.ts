import { InputError, type Random, sum } from '@spillway/core';
import FFT from 'fft.js';
import { invalidVariance } from './validity.ts';
import type { VarianceFunction } from './variance.ts';

/** Draws two independent paths of increments. */
export type IncrementSampler = (random: Random) => [Float64Array, Float64Array];

/** How many times its least size the circle may grow to. */
const MOST_PADDING = 16;
/** The share of the spectrum that may be negative, and is put down to rounding. */
const ROUNDING = 1e-7;
const MOST_STEPS_ONE_BY_ONE = 2 ** 14;

/** The covariances of the increments at lags 0 to `lags`. */
function covariancesOf(variance: VarianceFunction, step: number, lags: number): Float64Array {
  const values = Float64Array.from({ length: lags + 2 }, (_, lag) => variance(lag * step));
  return values
    .slice(0, -1)
    .map((value, lag) => (values[Math.abs(lag - 1)] - 2 * value + values[lag + 1]) / 2);
}

/** The embedding of Davies and Harte in a circle of twice the longest lag, if that is a covariance. */
function byCirculant(covariances: Float64Array, count: number): IncrementSampler | undefined {
  const size = 2 * (covariances.length - 1);
  const fft = new FFT(size);
  const [data, transform] = [new Float64Array(2 * size), new Float64Array(2 * size)];
  for (let k = 0; k < size; k++) data[2 * k] = covariances[Math.min(k, size - k)];
  fft.transform(transform, data);
  const spectrum = transform.filter((_, i) => i % 2 === 0);
  if (!(sum(spectrum.map((value) => Math.max(0, -value))) <= ROUNDING * sum(spectrum))) return undefined;
  const scales = spectrum.map((value) => Math.sqrt(Math.max(0, value) / size));
  return (random) => {
    for (let i = 0; i < data.length; i++) data[i] = scales[i >> 1] * random.normal();
    fft.transform(transform, data);
    const [real, imaginary] = [new Float64Array(count), new Float64Array(count)];
    for (let k = 0; k < count; k++) {
      real[k] = transform[2 * k];
      imaginary[k] = transform[2 * k + 1];
    }
    return [real, imaginary];
  };
}

/** Each increment given all before it, by the recursion of Durbin and Levinson: n² a path. */
function oneByOne(covariances: Float64Array, step: number, random: Random): Float64Array {
  const path = new Float64Array(covariances.length);
  let [weights, next] = [new Float64Array(path.length), new Float64Array(path.length)];
  let unexplained = covariances[0] * (1 + 1e-9);
  for (let n = 0; n < path.length; n++) {
    if (!(unexplained > 0)) throw invalidVariance(step);
    let [mean, residual] = [0, covariances[n + 1]];
    for (let j = 0; j < n; j++) {
      mean += weights[j] * path[n - 1 - j];
      residual -= weights[j] * covariances[n - j];
    }
    path[n] = mean + Math.sqrt(unexplained) * random.normal();
    next[n] = residual / unexplained;
    for (let j = 0; j < n; j++) next[j] = weights[j] - next[n] * weights[n - 1 - j];
    unexplained *= 1 - next[n] ** 2;
    [weights, next] = [next, weights];
  }
  return path;
}

/**
 * Draws `count` increments of centred Gaussian input, each over `step`, with their exact joint law. That takes
 * time n log n, except for a covariance that fits in no circle, such as a periodic one.
 */
export function incrementSampler(variance: VarianceFunction, step: number, count: number): IncrementSampler {
  const least = 2 ** Math.ceil(Math.log2(Math.max(2, count)));
  for (let lags = least; lags <= MOST_PADDING * least; lags *= 2) {
    const sampler = byCirculant(covariancesOf(variance, step, lags), count);
    if (sampler) return sampler;
  }
  if (count > MOST_STEPS_ONE_BY_ONE) {
    throw new InputError(
      `Paths of ${count} steps cannot be drawn from the variance function of the Gaussian input: ` +
        'it is not valid, or the covariance of its increments does not die away.',
    );
  }
  const covariances = covariancesOf(variance, step, count - 1);
  return (random) => [oneByOne(covariances, step, random), oneByOne(covariances, step, random)];
}
