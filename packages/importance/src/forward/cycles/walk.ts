import type { Random } from '@spillway/core';
import type { Motion } from '../copies/motion.ts';
import { Population, type StartLaw } from '../copies/population.ts';

/**
 * A queue and its sources, running forwards. The content is cut into bands at the sources' thresholds:
 * band 0 is the empty queue, and band 1 starts just above it.
 */
export abstract class Walk {
  readonly population: Population;
  band = 0;
  /** The last step took the content into its band from below. */
  entered = false;
  /** A twist is on. */
  climbing = false;
  /** Nothing more can be scored in this busy period. */
  spent = false;
  /** The measure's numerator since `begin`. */
  score = 0;
  /** Its denominator since `begin`. */
  exposure = 0;
  /** The likelihood ratio of the last climb if it reached its goal, and otherwise 0. */
  weight = 0;

  constructor(motion: Motion) {
    this.population = new Population(motion);
  }

  /** Starts on the floor of a band, as if it had just entered. */
  begin(band: number, counts: ArrayLike<number>): void {
    this.band = band;
    this.entered = band > 0;
    this.climbing = this.spent = false;
    this.score = this.exposure = this.weight = 0;
    this.population.place(counts);
    this.restart();
  }

  /** Twists until the content leaves the band or reaches the question's level. */
  abstract climb(): void;
  abstract step(random: Random): void;
  /** Puts the queue on the floor of its band, with no twist. */
  protected abstract restart(): void;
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
  /** θ* times the level, band by band: about −log of the share of large busy periods that reach it. */
  height: number;
  /** Roughly the steady state of the sources while the queue is empty. */
  idleLaws: StartLaw[];
  /** The counts with which every busy period starts, if they are always the same. */
  onlyStart?: number[];
  /** Makes walks that share their tables. */
  walker(tuning?: Tuning): () => Walk;
}

/** For some bands, the matrix that drives each class in place of the fixed twist. */
export type Tuning = Record<number, number[][][]>;
