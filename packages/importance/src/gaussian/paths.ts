import type { Random } from '@spillway/core';
import {
  choleskyFactor,
  correlationMatrix,
  incrementSampler,
  invalidVariance,
  type VarianceFunction,
} from '@spillway/sources';

/** The centred input up to each time of a grid, divided by its standard deviation there. */
export interface StandardPaths {
  /** Independent paths: as many as come at the price of one. */
  draw(random: Random): Float64Array[];
  /** The correlation of each point with point k. Valid until the next call. */
  correlations(k: number): Float64Array;
}

/** Paths on slots 1 to `count`, by circulant embedding. */
export function slottedPaths(variance: VarianceFunction, count: number): StandardPaths {
  const variances = Float64Array.from({ length: count + 1 }, (_, t) => variance(t));
  const scales = variances.slice(1).map((value) => 1 / Math.sqrt(value));
  const increments = incrementSampler(variance, 1, count);
  const row = new Float64Array(count);
  const standardize = (path: Float64Array) => {
    for (let i = 0, total = 0; i < count; i++) {
      total += path[i];
      path[i] = total * scales[i];
    }
    return path;
  };
  return {
    draw: (random) => increments(random).map(standardize),
    correlations(k) {
      const [own, scale] = [variances[k + 1], scales[k] / 2];
      for (let i = 0; i < count; i++) {
        row[i] = (variances[i + 1] + own - variances[Math.abs(i - k)]) * scales[i] * scale;
      }
      return row;
    },
  };
}

/** Paths on any times, by Cholesky's factor: n² a path, but a few hundred points span any horizon. */
export function gradedPaths(variance: VarianceFunction, times: readonly number[]): StandardPaths {
  const matrix = correlationMatrix(variance, times);
  const factor = choleskyFactor(matrix, 1e-11) ?? choleskyFactor(matrix, 1e-8);
  if (!factor) throw invalidVariance(times[1] - times[0]);
  const [first, second] = [new Float64Array(times.length), new Float64Array(times.length)];
  return {
    draw(random) {
      const paths = [new Float64Array(times.length), new Float64Array(times.length)];
      factor.forEach((row, i) => {
        first[i] = random.normal();
        second[i] = random.normal();
        let [one, other] = [0, 0];
        for (let j = 0; j <= i; j++) {
          one += row[j] * first[j];
          other += row[j] * second[j];
        }
        paths[0][i] = one;
        paths[1][i] = other;
      });
      return paths;
    },
    correlations: (k) => matrix[k],
  };
}
