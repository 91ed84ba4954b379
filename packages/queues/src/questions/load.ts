import {
  createStream,
  hasDynamics,
  loadOf,
  type Model,
  meanCapacity,
  oncePer,
  watchedQueue,
} from '@spillway/core';
import { System } from '../system/system.ts';

const STEPS = 300_000;
/** A measured load is not known well enough to call a queue stable above this. */
const SURELY_STABLE = 0.97;

const measuredLoad = oncePer((model: Model): number => {
  const system = new System(model, createStream('load'), { buffer: 0 });
  let [offered, time] = [0, 0];
  while (system.steps < STEPS && !system.atRest) {
    system.step(Infinity);
    if (system.steps < STEPS / 4) continue;
    offered += system.watched.offered;
    time += system.watched.duration;
  }
  return system.atRest ? Infinity : offered / time / meanCapacity(watchedQueue(model).server);
});

/** The watched queue's load. Losses upstream make `loadOf` only a bound, so where that reads 1 or more a run decides. */
export function watchedLoad(model: Model): number {
  const bound = loadOf(model);
  const lossy = model.queues.slice(0, -1).some(({ buffer }) => buffer < Infinity);
  const runs = model.sources.every(({ source }) => hasDynamics(source) && !source.thresholds);
  if (bound < 1 || !lossy || !runs) return bound;
  const load = measuredLoad(model);
  return load < SURELY_STABLE ? load : bound;
}
