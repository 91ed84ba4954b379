import { checkDeadline, dot, findMinimum, type Measure, normalized } from '@spillway/core';
import { generatorOf, withMoves } from '@spillway/markov';
import { solveBanded } from '../m-matrix.ts';
import type { SpellChain } from './spell-chain.ts';
import { SpellWalk } from './spell-walk.ts';

/** The largest η·level that is tried: e^−745 is the smallest double. */
const STRONGEST = 745;

/** Tilts the size Y of a spell, its duration or its area, by e^(ηY). */
export class SpellTwists {
  private readonly spell: SpellChain;
  private readonly measure: Measure;
  /** How fast Y grows in each state. */
  private readonly speeds: number[];
  private readonly slotted: boolean;
  private readonly generator: number[][];
  private readonly rows: Float64Array[];

  constructor(spell: SpellChain, measure: Measure) {
    this.spell = spell;
    this.measure = measure;
    this.speeds = spell.chain.rates.map((rate) => (measure === 'congestion-area' ? rate : 1));
    this.slotted = spell.chain.time === 'slotted';
    this.generator = generatorOf(spell.chain).slice(0, -1);
    this.rows = this.generator.map(() => new Float64Array(this.generator.length));
  }

  /** The log of Chernoff's bound on P(Y > level). No spell that passes the level weighs more. */
  logBound(eta: number, level: number): number {
    const mgfs = this.mgfs(eta);
    return mgfs ? Math.log(dot(this.spell.start, mgfs)) - eta * level : Infinity;
  }

  /** The η ≥ 0 under which Y has this mean. It makes the bound at that level least. */
  centredOn(mean: number): number {
    const hazards = this.generator.map((row, i) => (this.slotted ? -Math.log1p(row[i]) : -row[i]));
    const limits = hazards.map((hazard, i) => hazard / this.speeds[i]).filter((limit) => limit > 0);
    const eta = findMinimum((eta) => this.logBound(eta, mean), 0, Math.min(STRONGEST / mean, ...limits), 22);
    return this.logBound(eta, mean) < this.logBound(0, mean) ? eta : 0;
  }

  /** Spells under the tilt η: they start in proportion to h, and a jump from i to j gains h_j/h_i. */
  walk(eta: number): SpellWalk {
    const { chain, start, pending } = this.spell;
    const mgfs = this.mgfs(eta) as number[];
    const matrix = chain.matrix.map((row, i) =>
      mgfs[i] === 0
        ? row
        : row.map((entry, j) => (pending[i] && j === pending.length ? 0 : (entry * mgfs[j]) / mgfs[i])),
    );
    return new SpellWalk(this.spell, this.measure, {
      chain: withMoves(chain, matrix),
      start: normalized(start.map((chance, state) => chance * mgfs[state])),
    });
  }

  /** h = E e^(ηY) from each state, over the spells that count; or undefined where that is infinite. */
  private mgfs(eta: number): number[] | undefined {
    checkDeadline();
    const { generator, rows, speeds } = this;
    const { band } = this.spell;
    const size = rows.length;
    rows.forEach((row, i) => {
      for (let j = Math.max(0, i - band); j < Math.min(size, i + band + 1); j++) row[j] = -generator[i][j];
      row[i] += this.slotted ? Math.expm1(-eta * speeds[i]) : -eta * speeds[i];
    });
    const mgfs = generator.map((row, i) => (this.spell.pending[i] ? 0 : row[size]));
    return solveBanded(rows, mgfs, band) ? [...mgfs, 1] : undefined;
  }
}
