import { likeliestTime } from '@spillway/analytic';
import type { Random } from '@spillway/core';
import type { GaussianQueue } from '@spillway/sources';
import { AnchoredSampler } from './anchored.ts';
import { outlineOf } from './design.ts';
import { gradedGrid, profileOf } from './grid.ts';
import { gradedPaths } from './paths.ts';

const POINTS = 120;

/** Even steps through the usual time to overflow, and graded ones to the horizon. */
function timesOf(queue: GaussianQueue, level: number, horizon: number): number[] {
  const step = (1.5 * likeliestTime(queue, level)) / POINTS;
  const even = Array.from({ length: POINTS }, (_, k) => (k + 1) * step);
  const later = gradedGrid(queue, profileOf(queue, level, horizon), POINTS).times.filter(
    (t) => t > (POINTS + 0.5) * step,
  );
  const times = [...even, ...later];
  return queue.time === 'slotted' ? [...new Set(times.map(Math.ceil))] : times;
}

/**
 * Paths of the net input S, from time 0 to the first point of a grid at which it exceeds the level. With their
 * weights they have the law of S given that it does. A string says why there are none.
 */
export function sampleGaussianOverflowPaths(
  queue: GaussianQueue,
  level: number,
  count: number,
  random: Random,
): { weight: number; times: number[]; walk: number[] }[] | string {
  const outline = outlineOf(queue, level);
  if (typeof outline === 'string') return outline;
  const times = timesOf(queue, level, outline.horizon);
  const paths = gradedPaths(queue.variance, times);
  const grid = { times, depths: times.map(() => 1) };
  const sampler = new AnchoredSampler(queue, level, grid, paths, outline.lowerBound);
  const deviations = times.map((t) => Math.sqrt(queue.variance(t)));
  const drawn = Array.from({ length: Math.ceil(count / 2) }, () => paths.draw(random)).flat();
  return drawn.slice(0, count).map((path) => {
    const score = new Float64Array(1);
    sampler.score(path, 1, [random.uniform(), random.uniform()], score, path);
    const walk = times.map((t, k) => path[k] * deviations[k] - queue.spare * t);
    const end = walk.findIndex((value) => value > level) + 1;
    return { weight: score[0], times: [0, ...times.slice(0, end)], walk: [0, ...walk.slice(0, end)] };
  });
}
