import type { Random } from '../random.ts';
import type { Law } from './law.ts';

export function uniform(min: number, max: number): Law {
  const between = (low: number, random: Random) => low + (max - low) * random.uniform();
  return {
    mean: (min + max) / 2,
    variance: (max - min) ** 2 / 12,
    longest: max,
    heavyTailed: false,
    survival: (t) => Math.min(1, Math.max(0, (max - t) / (max - min))),
    sample: (random) => between(min, random),
    sampleBeyond: (age, random) => Math.max(age, between(Math.max(min, age), random)),
    sampleLengthBiased: (random) => Math.sqrt(min ** 2 + (max ** 2 - min ** 2) * random.uniform()),
  };
}

/** Each whole number from `min` to `max` is as likely as the next. */
export function wholeUniform(min: number, max: number): Law {
  const around = uniform(min - 0.5, max + 0.5);
  return {
    mean: around.mean,
    variance: around.variance - 1 / 12,
    longest: max,
    heavyTailed: false,
    survival: (t) => around.survival(Math.floor(t) + 0.5),
    sample: (random) => Math.round(around.sample(random)),
    sampleBeyond: (age, random) => Math.round(around.sampleBeyond(Math.floor(age) + 0.5, random)),
    // The integral of t over the unit interval around k is k.
    sampleLengthBiased: (random) => Math.round(around.sampleLengthBiased(random)),
  };
}
