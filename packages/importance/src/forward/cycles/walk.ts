import type { Random } from '@spillway/core';
import type { Population, StartLaw } from '../copies/population.ts';

/**
 * A queue and its sources, running forwards. The content is cut into bands at the sources' thresholds:
 * band 0 is the empty queue, and band 1 starts just above it.
 */
export interface Walk {
  readonly population: Population;
  readonly band: number;
  /** The last step took the content into its band from below. */
  readonly entered: boolean;
  /** A twist is on. */
  readonly climbing: boolean;
  /** Nothing more can be scored in this busy period. */
  readonly spent: boolean;
  /** The measure's numerator since `begin`. */
  readonly score: number;
  /** Its denominator since `begin`. */
  readonly exposure: number;
  /** The likelihood ratio of the last climb if it reached its goal, and otherwise 0. */
  readonly weight: number;
  /** Starts on the floor of a band, as if it had just entered. */
  begin(band: number, counts: ArrayLike<number>): void;
  /** Twists until the content leaves the band or reaches the question's level. */
  climb(): void;
  step(random: Random): void;
}

/** What the model says of the weights and of the starts of busy periods, all as logarithms. */
export interface Hazards {
  /** The spread of the weights with which climbs arrive. */
  passageSpread: number;
  /** The spread, over the starts, of the chance of arriving. */
  startSpread: number;
  /** A bound on the share of time in which the input exceeds the capacity. */
  busyChance: number;
}

/** One question on one model, ready to be walked. */
export interface Course extends Hazards {
  /** The band in which the question's level lies. */
  lastBand: number;
  /** Roughly the steady state of the sources while the queue is empty. */
  idleLaws: StartLaw[];
  /** The counts with which every busy period starts, if they are always the same. */
  onlyStart?: number[];
  /** Makes walks that share their tables. */
  walker(tuning?: Tuning): () => Walk;
}

/** For some bands, the matrix that drives each class in place of the fixed twist. */
export type Tuning = Record<number, number[][][]>;
