import { emptyTally, type Random, record, type Tally } from '@spillway/core';
import type { Walk } from './walk.ts';

/** An entry into a band with given counts. Whenever it comes round, the future forgets the past. */
export interface Regeneration {
  band: number;
  counts: number[];
}

export interface CycleDesign {
  regeneration: Regeneration;
  /** Each entry into this band starts twisted climbs. With 0 there are none, and the plain run is scored. */
  homeBand: number;
  /** By band, the mean number of climbs that start from an entry. */
  tries: number[];
  /** Every busy period starts at the regeneration and counts once, so no plain run is needed. */
  climbsOnly: boolean;
}

/** A cycle that takes more steps than this is given up, and the answer is marked unreliable. */
const MOST_STEPS = 3e7;

/** Draws regenerative cycles, which are independent and need no warm-up. */
export class CycleSampler {
  /** Of the latest cycle. */
  steps = 0;
  /** By band, the climbs that arrived. */
  readonly passages: number[];
  private starts = 0;
  private readonly design: CycleDesign;
  private readonly lastBand: number;
  /** The plain run, and then the side branch of each band. */
  private readonly walks: Walk[];

  constructor(design: CycleDesign, lastBand: number, newWalk: () => Walk) {
    this.design = design;
    this.lastBand = lastBand;
    this.passages = new Array(lastBand + 1).fill(0);
    this.walks = Array.from({ length: lastBand + 1 }, newWalk);
  }

  /** The measure; the climbs that arrived and the starts of climbs; and the cycles given up. */
  batch(size: number, random: Random): Tally[] {
    const [measure, effort, abandoned] = [emptyTally(), emptyTally(), emptyTally()];
    const { regeneration, homeBand, climbsOnly } = this.design;
    for (let cycle = 0; cycle < size && abandoned.hits === 0; cycle++) {
      this.steps = this.starts = this.passages[this.lastBand] = 0;
      const score = climbsOnly ? this.excursion(homeBand, regeneration.counts, random) : this.cycle(random);
      if (this.steps >= MOST_STEPS) record(abandoned, 1);
      else record(measure, score, climbsOnly ? 1 : this.walks[0].exposure);
      record(effort, this.passages[this.lastBand], this.starts);
    }
    return [measure, effort, abandoned];
  }

  /**
   * An unbiased guess at what is scored between an entry into a band and the return to its floor. The twist
   * is off from the top of the climb. Below the last band, each later entry into the next one starts a climb
   * of its own: a twist that changed to and fro at a threshold could have an infinite variance.
   */
  excursion(band: number, counts: ArrayLike<number>, random: Random): number {
    const walk = this.walks[band];
    walk.begin(band, counts);
    walk.climb();
    while (walk.climbing && this.steps++ < MOST_STEPS) walk.step(random);
    if (walk.weight === 0) return 0;
    const last = band === this.lastBand;
    let branches = 0;
    while (walk.band >= band && !walk.spent && this.steps++ < MOST_STEPS) {
      walk.step(random);
      if (!last && walk.entered && walk.band === band + 1) {
        branches += this.branch(band + 1, walk.population.counts, random);
      }
    }
    this.passages[band]++;
    return walk.weight * (last ? walk.score : branches);
  }

  /** The mean of a number of excursions that is right on average, and may be 0. */
  private branch(band: number, counts: ArrayLike<number>, random: Random): number {
    const tries = this.design.tries[band];
    let total = 0;
    for (let left = tries - random.uniform(); left > 0; left--) total += this.excursion(band, counts, random);
    return total && total / tries;
  }

  private cycle(random: Random): number {
    const { regeneration, homeBand } = this.design;
    const walk = this.walks[0];
    const { counts } = walk.population;
    let branches = 0;
    walk.begin(regeneration.band, regeneration.counts);
    do {
      if (walk.entered && walk.band === homeBand && !walk.spent) {
        this.starts++;
        branches += this.branch(homeBand, counts, random);
      }
      walk.step(random);
    } while (++this.steps < MOST_STEPS && !(walk.entered && this.regenerates(walk)));
    return homeBand === 0 ? walk.score : branches;
  }

  private regenerates({ band, population }: Walk): boolean {
    const { regeneration } = this.design;
    return (
      band === regeneration.band && regeneration.counts.every((n, state) => n === population.counts[state])
    );
  }
}
