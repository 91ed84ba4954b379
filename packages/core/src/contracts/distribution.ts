import type { Random } from '../random.ts';

/** A *time* as a model file gives it. A number is the mean of an exponential, or geometric when slotted. */
export type DistributionSpec =
  | number
  | { type: 'exponential' | 'deterministic'; mean: number }
  | { type: 'erlang' | 'weibull' | 'pareto'; mean: number; shape: number }
  | { type: 'lognormal'; mean: number; sd: number }
  | { type: 'uniform'; min: number; max: number }
  | { type: 'hyperexponential'; means: number[]; probabilities: number[] }
  | { type: 'empirical'; values: number[] };

/** The time until a chain leaves its phases. */
export interface PhaseType {
  start: number[];
  /** A sub-generator, or sub-stochastic when slotted. What a row lacks is the way out. */
  matrix: number[][];
}

/** The law of a positive time. In slotted time it is a whole number of slots. */
export interface Distribution {
  readonly spec: DistributionSpec;
  readonly mean: number;
  /** May be infinite. */
  readonly variance: number;
  /** The largest value, or Infinity. */
  readonly longest: number;
  /** True if E e^(θX) is infinite for every θ > 0. */
  readonly heavyTailed: boolean;
  readonly phaseType?: PhaseType;
  /** P(X > t) */
  survival(t: number): number;
  sample(random: Random): number;
  /** A draw of X given X > age. */
  sampleBeyond(age: number, random: Random): number;
  /** The length of the interval that covers a fixed instant: X weighted by its size. */
  sampleLengthBiased(random: Random): number;
}
