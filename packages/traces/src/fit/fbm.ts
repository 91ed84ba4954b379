import { InputError, sum } from '@spillway/core';
import { octavesOf, scalingOf } from './octaves.ts';

/** Fractional Brownian input fitted to a trace: Var A(t) = variance·t^2H, with t in slots. */
export interface FbmFit {
  type: 'fbm';
  mean: number;
  variance: number;
  hurst: number;
  /** The standard error of `hurst`. */
  hurstError: number;
  /** The least and the largest block, in slots, from which H was estimated. */
  scales: [number, number];
}

const LEAST_OCTAVES = 4;
const LEAST_SLOTS = 128;
/** True fBm has a larger misfit in about one trace in a hundred. */
const LARGEST_MISFIT = 3;
const HURST_RANGE = [0.02, 0.98];

/** Fits from the finest scale at which the trace is self-similar, since real traffic is so only from some scale up. */
export function fitFbm(amounts: Float64Array, warn: (message: string) => void): FbmFit {
  const all = octavesOf(amounts);
  if (amounts.length < LEAST_SLOTS) {
    throw new InputError(
      `Fitting fbm needs at least ${LEAST_SLOTS} slots, and the trace has ${amounts.length}.`,
    );
  }
  if (all.some(({ energy }) => energy === 0)) {
    throw new InputError('The trace is constant or repeats exactly, so fbm cannot describe it. Fit a chain.');
  }
  const ranges = all.map((_, first) => all.slice(first)).filter(({ length }) => length >= LEAST_OCTAVES);
  const straight = ranges.find((range) => scalingOf(range).misfit <= LARGEST_MISFIT);
  if (!straight)
    warn('The trace is not self-similar over any wide range of scales, so H is only a rough summary.');
  const octaves = straight ?? ranges[ranges.length >> 1];
  const line = scalingOf(octaves);
  const hurst = Number(Math.min(HURST_RANGE[1], Math.max(HURST_RANGE[0], line.hurst)).toFixed(4));
  if (Math.abs(hurst - line.hurst) > 1e-4) {
    warn(
      `The estimate of H is ${line.hurst.toFixed(2)}, which no stationary input has; the model takes ${hurst}.`,
    );
  }
  // Two adjacent blocks of m slots differ by 4·v(m) − v(2m) = variance·(4 − 4^H)·m^2H in mean square.
  const finest = octaves[0].block;
  const variance = (line.energy * finest ** (2 * (line.hurst - hurst))) / (4 - 4 ** hurst);
  return {
    type: 'fbm',
    mean: Number((sum(amounts) / amounts.length).toPrecision(10)),
    variance: Number(variance.toPrecision(6)),
    hurst,
    hurstError: line.hurstError,
    scales: [finest, octaves[octaves.length - 1].block],
  };
}
