import { type Random, sum } from '@spillway/core';
import FFT from 'fft.js';
import { invalidVariance } from './validity.ts';
import type { VarianceFunction } from './variance.ts';

const LARGEST_CIRCLE = 2 ** 21;
/** The share of the spectrum that may be negative, and is put down to rounding. */
const ROUNDING = 1e-7;

/** The eigenvalues of the circulant matrix whose first row is the covariance of the increments. */
function spectrumOf(variance: VarianceFunction, step: number, fft: FFT): Float64Array {
  const { size } = fft;
  const row = new Float64Array(2 * size);
  let [before, here] = [variance(step), 0];
  for (let lag = 0; lag <= size / 2; lag++) {
    const after = variance((lag + 1) * step);
    row[2 * lag] = (before - 2 * here + after) / 2;
    row[2 * ((size - lag) % size)] = row[2 * lag];
    [before, here] = [here, after];
  }
  const transform = new Float64Array(2 * size);
  fft.transform(transform, row);
  return Float64Array.from({ length: size }, (_, k) => transform[2 * k]);
}

/** The smallest circle that holds `count` increments and is a covariance. Smooth paths may need a larger one. */
function embed(variance: VarianceFunction, step: number, count: number): { fft: FFT; scales: Float64Array } {
  const smallest = 2 ** Math.ceil(Math.log2(Math.max(4, 2 * count)));
  for (let size = smallest; size <= Math.max(smallest, LARGEST_CIRCLE); size *= 2) {
    const fft = new FFT(size);
    const spectrum = spectrumOf(variance, step, fft);
    if (sum(spectrum.map((value) => Math.max(0, -value))) <= ROUNDING * sum(spectrum)) {
      return { fft, scales: spectrum.map((value) => Math.sqrt(Math.max(0, value) / size)) };
    }
  }
  throw invalidVariance(step);
}

/**
 * Draws `count` increments of centred Gaussian input, each over `step`, with their exact joint law and in
 * time n log n: the circulant embedding of Davies and Harte. One transform gives two independent paths.
 */
export function incrementSampler(
  variance: VarianceFunction,
  step: number,
  count: number,
): (random: Random) => [Float64Array, Float64Array] {
  const { fft, scales } = embed(variance, step, count);
  const [noise, transform] = [new Float64Array(2 * fft.size), new Float64Array(2 * fft.size)];
  return (random) => {
    for (let i = 0; i < noise.length; i++) noise[i] = scales[i >> 1] * random.normal();
    fft.transform(transform, noise);
    const [real, imaginary] = [new Float64Array(count), new Float64Array(count)];
    for (let k = 0; k < count; k++) {
      real[k] = transform[2 * k];
      imaginary[k] = transform[2 * k + 1];
    }
    return [real, imaginary];
  };
}
