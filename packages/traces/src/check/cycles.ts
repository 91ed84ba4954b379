import { findMinimum, sum } from '@spillway/core';
import FFT from 'fft.js';
import { median } from 'simple-statistics';
import { blockSums } from '../read/slots.ts';

export interface Cycle {
  /** In slots. */
  period: number;
  /** The share of the variance in the spectral line. */
  share: number;
}

const LONGEST = 2 ** 16;
const LEAST_CYCLES = 4;
const LEAST_SHARE = 0.02;
const NEIGHBOURS = 32;
const FALSE_ALARM = 1e-4;

/** The squared Fourier amplitudes, up to half the sampling rate, of a series whose length is a power of two. */
function periodogram(series: Float64Array): number[] {
  const fft = new FFT(series.length);
  const mean = sum(series) / series.length;
  const transform = fft.createComplexArray();
  fft.realTransform(
    transform,
    series.map((value) => value - mean),
  );
  return Array.from(
    { length: series.length / 2 + 1 },
    (_, k) => transform[2 * k] ** 2 + transform[2 * k + 1] ** 2,
  );
}

/** The chance that one exponential variate exceeds `ratio` times the median of `count` others. */
function chanceOfPeak(ratio: number, count: number): number {
  let chance = 1;
  for (let rank = 0; rank < count / 2; rank++) chance *= (count - rank) / (count - rank + ratio);
  return chance;
}

/** The strongest line that stands out from the spectrum on both sides of it, however that slopes. */
function strongestLine(series: Float64Array): Cycle | undefined {
  const size = 2 ** Math.floor(Math.log2(Math.min(series.length, LONGEST)));
  if (size < 64) return undefined;
  const power = periodogram(series.subarray(0, size));
  const total = sum(power);
  const lines = power.flatMap((peak, k) => {
    if (k < LEAST_CYCLES || !(peak > (LEAST_SHARE / 2) * total)) return [];
    const reach = Math.min(k - 1, NEIGHBOURS);
    const around = [...power.slice(k - reach, k), ...power.slice(k + 1, k + reach + 1)];
    const share = sum(power.slice(k - 1, k + 2)) / total;
    // Few ordinates can each hold a hundredth of the variance, so only those count as tries.
    const standsOut = chanceOfPeak(peak / median(around), around.length) < FALSE_ALARM / 20;
    return standsOut && share >= LEAST_SHARE ? [{ peak, share, k }] : [];
  });
  const [line] = lines.sort((a, b) => b.peak - a.peak);
  return line && { share: line.share, period: size / centreOf(series.subarray(0, size), line.k) };
}

/** Where a line lies between the ordinates of the periodogram: the frequency with the largest amplitude. */
function centreOf(series: Float64Array, k: number): number {
  const mean = sum(series) / series.length;
  const weakness = (cycles: number): number => {
    const turn = (2 * Math.PI * cycles) / series.length;
    const along = (wave: (angle: number) => number): number =>
      sum(series.map((value, t) => (value - mean) * wave(turn * t)));
    return -Math.hypot(along(Math.cos), along(Math.sin));
  };
  return findMinimum(weakness, k - 0.6, Math.min(k + 0.6, series.length / 2), 14);
}

/** A cycle in the trace, looked for slot by slot and, in a long trace, in blocks that span all of it. */
export function cycleIn(amounts: Float64Array): Cycle | undefined {
  const block = Math.floor(amounts.length / LONGEST);
  const slow = block > 1 ? strongestLine(blockSums(amounts, block)) : undefined;
  return slow ? { ...slow, period: slow.period * block } : strongestLine(amounts);
}
