import { emptyTally, type Random, record, type Tally } from '@spillway/core';
import { cross } from './crossing.ts';
import { Excursions, type Regeneration, type Row } from './excursions.ts';
import { treeWeights } from './tree-weights.ts';
import type { Walk } from './walk.ts';

/** One sample: the measure's numerator and denominator, both to be multiplied by e^logTotal. */
export interface Sweep {
  score: number;
  exposure: number;
  logTotal: number;
  rows: Row[];
  /** Of the pool of particles, if there is one. */
  pooledSteps: number;
}

/** What a sweep is given. */
export interface Effort {
  regenerations: Regeneration[];
  /** The particles of a pooled layout. */
  pool: number;
}

/**
 * The semi-regenerative method (Calvin, Glynn and Nakayama 2006). Paths are cut at every visit to one of many
 * states, and the same number start from each however seldom it is visited. A steady-state measure is
 * Σ π·score ÷ Σ π·exposure, where π is the stationary law of the chain of those visits. A sweep samples every
 * row of that chain once, and gives both sums without bias, up to a common constant: see `treeWeights`.
 */
export class Sweeps {
  private readonly walk: Walk;
  private readonly excursions: Excursions;
  private readonly pool: number;

  constructor(walk: Walk, { regenerations, pool }: Effort) {
    this.walk = walk;
    this.pool = pool;
    this.excursions = new Excursions(walk, regenerations);
  }

  /** Undefined if it takes more steps than it may. */
  draw(mostSteps: number, random: Random): Sweep | undefined {
    const { walk, excursions } = this;
    walk.lastStep = walk.steps + mostSteps;
    const rows = excursions.regenerations.map((_, index) => excursions.row(index, random));
    const { law = [], logTotal = -Infinity } = treeWeights(rows.map(({ chances }) => chances.slice())) ?? {};
    const rowsEnd = walk.steps;
    if (walk.layout.pooled) this.scorePool(rows, law, random);
    if (walk.steps >= walk.lastStep) return undefined;
    const sweep = { score: 0, exposure: 0, logTotal, rows, pooledSteps: walk.steps - rowsEnd };
    law.forEach((chance, index) => {
      sweep.score += chance * rows[index].score;
      sweep.exposure += chance * rows[index].exposure;
    });
    return sweep;
  }

  /** Adds what gets across to the score of its row. A row's tree weight holds none of its own samples. */
  private scorePool(rows: Row[], law: ArrayLike<number>, random: Random): void {
    const starts = rows.flatMap(({ entries }, origin) =>
      (entries[1]?.starts ?? []).map((start) => ({ ...start, weight: start.weight * law[origin], origin })),
    );
    const possible = starts.filter(({ weight }) => weight > 0);
    for (const { weight, origin = 0 } of cross(this.walk, 1, possible, this.pool, random))
      rows[origin].score += weight / law[origin];
  }

  /** The measure, in units of e^logUnit so that it stays in range, and the sweeps that were given up. */
  batch(size: number, logUnit: number, mostSteps: number, random: Random): Tally[] {
    const [measure, abandoned] = [emptyTally(), emptyTally()];
    while (measure.count < size && abandoned.hits === 0) {
      const sweep = this.draw(mostSteps, random);
      const factor = Math.exp((sweep?.logTotal ?? 0) - logUnit);
      if (sweep) record(measure, factor * sweep.score, factor * sweep.exposure);
      else record(abandoned, 1);
    }
    return [measure, abandoned];
  }
}
