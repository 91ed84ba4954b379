import { groupBy, type Random, sum } from '@spillway/core';
import { resample } from '../resample.ts';
import type { Band } from './bands.ts';
import { magnitudesOf } from './crossing.ts';
import type { Particle } from './state.ts';
import type { Walk } from './walk.ts';

/** The first stage is this many times 1/θ long, so about e^−2 of the paths that finish it still come back. */
const FIRST_STAGE = 2;
/** After each stage one path in this many goes on, and the next stage ends twice as far in. */
const THINNING = 3;

/** Whether a path that has come some way into the band, with its drift, is all but sure to cross it. */
export function isWide({ floor, ceiling, regime }: Band): boolean {
  return ceiling < Infinity && Math.abs(regime.twist.contentTilt) * (ceiling - floor) > 2 * FIRST_STAGE;
}

/** Fewer particles with the same total weight in each order of magnitude. */
export function thinned(particles: Particle[], random: Random): Particle[] {
  const magnitudes = magnitudesOf(particles);
  const indices = particles.map((_, index) => index);
  return [...groupBy(indices, (index) => magnitudes[index]).values()].flatMap((group) => {
    const total = sum(group.map((index) => particles[index].weight));
    const count = Math.ceil(group.length / THINNING);
    const picks = resample(
      group.map((index) => particles[index].weight / total),
      count,
      random,
    );
    return picks.map((pick) => ({ ...particles[group[pick]], weight: total / count }));
  });
}

/**
 * Runs plain legs that enter a wide band with its drift. Under heavy load most of their steps would go to the long
 * way across, which decides nothing, so that is left to a few of them.
 */
export function drift(walk: Walk, band: number, starts: Particle[], random: Random, onEnd: () => void): void {
  const { floor, ceiling, regime } = walk.layout.bands[band];
  const heading = -regime.twist.heading;
  let particles = starts;
  for (let depth = FIRST_STAGE / Math.abs(regime.twist.contentTilt); particles.length > 0; depth *= 2) {
    const last = 1.5 * depth > ceiling - floor;
    const low = heading < 0 && !last ? ceiling - depth : floor;
    const high = heading > 0 && !last ? floor + depth : ceiling;
    const onward: Particle[] = [];
    const onStageEnd = (): void => {
      if (floor < walk.content && walk.content < ceiling) onward.push(walk.particle());
      else onEnd();
    };
    for (const particle of particles) {
      [walk.band, walk.resting] = [band, false];
      walk.place(particle, particle.weight);
      if (heading < 0 ? particle.content <= low : particle.content >= high) onward.push(particle);
      else walk.travel(low, high, undefined, random, onStageEnd);
    }
    particles = thinned(onward, random);
  }
}
