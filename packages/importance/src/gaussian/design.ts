import { barrier, horizonOf, likeliestTime } from '@spillway/analytic';
import { normalTail } from '@spillway/core';
import type { GaussianQueue } from '@spillway/sources';
import { AnchoredSampler } from './anchored.ts';
import { coarseness, type Grid, gradedGrid, profileOf } from './grid.ts';
import { gradedPaths, slottedPaths } from './paths.ts';

/** How one level is sampled. */
export interface Design {
  level: number;
  horizon: number;
  /** A bound on the chance of overflow after the horizon. */
  beyond: number;
  /** The largest P(S(t) > x). Scores are in this unit, so that none underflows when squared. */
  lowerBound: number;
  /** Absent where paths are drawn on every slot up to the horizon. */
  graded?: { grid: Grid; coarseness: number[] };
}

/** What the horizon may leave out, as a share of the lower bound. */
const HORIZON_TOLERANCE = 1e-4;
const MOST_SLOTS = 4096;
const GRID_SIZES = [216, 432, 864];
/** On a grid of this coarseness the correction is about 10%, and its error a hundredth of that. */
const FINE_ENOUGH = 0.12;

/** The design for one level but for its grid, or why there is none, as a clause. */
export function outlineOf(queue: GaussianQueue, level: number): Design | string {
  const likeliest = likeliestTime(queue, level);
  const lowerBound = normalTail(barrier(queue, level, likeliest));
  if (lowerBound < 1e-290) return 'the chance of overflow is below 1e-290, too near the smallest double';
  const found = horizonOf(queue, level, likeliest, HORIZON_TOLERANCE * lowerBound);
  if (!found) return 'the memory of the input is so long that no horizon bounds the time to overflow';
  return { level, horizon: found.time, beyond: found.beyond, lowerBound };
}

/** Adds a graded grid, unless every slot up to the horizon can be drawn. */
export function withGrid(queue: GaussianQueue, design: Design): Design {
  const { level, horizon } = design;
  if (queue.time === 'slotted' && horizon <= MOST_SLOTS) return design;
  const profile = profileOf(queue, level, horizon);
  const choices = GRID_SIZES.map((size) => {
    const grid = gradedGrid(queue, profile, size);
    return { grid, coarseness: coarseness(queue, level, profile, grid) };
  });
  return { ...design, graded: choices.find((c) => c.coarseness[0] <= FINE_ENOUGH) ?? choices.at(-1) };
}

/** The grid of a design, its paths, and the sampler that turns them into overflow paths. */
export function samplingOf(queue: GaussianQueue, { level, horizon, graded, lowerBound }: Design) {
  const everySlot = (): Grid => ({
    times: Array.from({ length: horizon }, (_, k) => k + 1),
    depths: new Array(horizon).fill(1),
  });
  const grid = graded?.grid ?? everySlot();
  const paths = graded ? gradedPaths(queue.variance, grid.times) : slottedPaths(queue.variance, horizon);
  return { times: grid.times, paths, sampler: new AnchoredSampler(queue, level, grid, paths, lowerBound) };
}
