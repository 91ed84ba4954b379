import { dot, sum } from '@spillway/core';

/** The Haar wavelet energy at one scale. Unlike the variance of block sums, it needs no estimate of the mean. */
export interface Octave {
  /** Slots in a block: 1, 2, 4, … */
  block: number;
  /** The mean square of the difference between the sums of two adjacent blocks. */
  energy: number;
  /** The disjoint pairs of blocks behind it. */
  pairs: number;
}

/** A straight line through log energy against log block, which fractional Brownian input follows exactly. */
export interface Scaling {
  hurst: number;
  hurstError: number;
  /** The line's energy at a block of one slot. */
  energy: number;
  /** The weighted squares of the residuals, over their degrees of freedom: near 1 if the line fits. */
  misfit: number;
}

const LEAST_PAIRS = 8;

export function octavesOf(amounts: Float64Array): Octave[] {
  const octaves: Octave[] = [];
  for (let [sums, block] = [amounts, 1]; sums.length >= 2 * LEAST_PAIRS; block *= 2) {
    const coarser = new Float64Array(sums.length >> 1);
    let squares = 0;
    for (let i = 0; i < coarser.length; i++) {
      coarser[i] = sums[2 * i] + sums[2 * i + 1];
      squares += (sums[2 * i] - sums[2 * i + 1]) ** 2;
    }
    octaves.push({ block, energy: squares / coarser.length, pairs: coarser.length });
    sums = coarser;
  }
  return octaves;
}

/**
 * The regression of Abry and Veitch, on three octaves or more. The log of a mean of n squared normals has a
 * bias near −1/n and a variance near 2/(n − 1). A poor fit widens the error.
 */
export function scalingOf(octaves: Octave[]): Scaling {
  const weights = octaves.map(({ pairs }) => (pairs - 1) / 2);
  const meanOf = (values: number[]): number => dot(weights, values) / sum(weights);
  const x = octaves.map(({ block }) => Math.log(block));
  const y = octaves.map(({ energy, pairs }) => Math.log(energy) + 1 / pairs);
  const [xMean, yMean] = [meanOf(x), meanOf(y)];
  const spread = dot(
    weights,
    x.map((value) => (value - xMean) ** 2),
  );
  const slope =
    dot(
      weights,
      x.map((value, i) => (value - xMean) * y[i]),
    ) / spread;
  const misfit =
    dot(
      weights,
      y.map((value, i) => (value - yMean - slope * (x[i] - xMean)) ** 2),
    ) /
    (octaves.length - 2);
  const hurstError = Math.sqrt(Math.max(1, misfit) / spread) / 2;
  return { hurst: slope / 2, hurstError, energy: Math.exp(yMean - slope * xMean), misfit };
}
