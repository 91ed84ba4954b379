import { dot, NumericalError, normalized, sum } from '@spillway/core';
import { absorb, blankOutcome, type Outcome } from './absorption.ts';
import { Matrix } from './matrix.ts';
import type { Regime } from './regimes.ts';
import { type Grid, stepsOf } from './slotted.ts';

/** 160 MB. */
const MOST_ENTRIES = 2e7;

/** The multiplications that `Sweep.deepen` takes, with an allowance for its bookkeeping. */
export function sweepWork(regime: Regime, { up, down }: Grid): number {
  if (up.count * down.count > MOST_ENTRIES) return Infinity;
  const falling = regime.drift.filter((drift) => drift < 0).length;
  return (up.count * (falling + 3) + regime.drift.length ** 2) * (down.count + 1) + 3000;
}

/**
 * A slotted layer that grows by one level at a time, at its bottom. It keeps only how visits from below end,
 * and most crossings just pass the new level, so it serves models whose layers are too wide to be doubled.
 */
export class Sweep {
  thickness = 0;
  private readonly grid: Grid;
  private readonly steps: number[];
  /** The states in which a slot rises, and the others. */
  private readonly rising: number[];
  private readonly sinking: number[];
  private readonly fromRising: Matrix;
  private readonly fromSinking: Matrix;
  /** For each upward crossing into the layer: the chance of leaving at the top, and of each way back down. */
  private readonly escapes: Matrix;
  private readonly returns: Matrix;

  /** With `rebound`, the top sends every visit back down in that mix of crossings. */
  constructor(regime: Regime, grid: Grid, rebound?: number[]) {
    const { matrix } = regime;
    this.grid = grid;
    this.steps = stepsOf(regime, grid.unit);
    this.rising = [...this.steps.keys()].filter((state) => this.steps[state] > 0);
    this.sinking = [...this.steps.keys()].filter((state) => this.steps[state] <= 0);
    const order = [...this.rising, ...this.sinking];
    const rowsOf = (states: number[]): Matrix =>
      Matrix.of(states.length, order.length, (i, j) => matrix[states[i]][order[j]]);
    this.fromRising = rowsOf(this.rising);
    this.fromSinking = rowsOf(this.sinking);
    const mix = rebound && normalized(rebound);
    this.escapes = Matrix.of(grid.up.count, 1, () => (mix ? 0 : 1));
    this.returns = Matrix.of(grid.up.count, grid.down.count, (_, crossing) => mix?.[crossing] ?? 0);
  }

  deepen(): void {
    const landings = this.landings();
    // A return that does not end on the new level passes it, and becomes the crossing numbered before.
    const { returns, escapes } = this;
    for (const state of this.sinking) {
      if (this.steps[state] === 0) continue;
      const last = this.grid.down.opening(state, 1);
      for (let i = 0; i < returns.rows; i++) returns.data[i * returns.columns + last] = 0;
    }
    returns.data.copyWithin(0, 1).fill(0, -1);
    const step = this.slotOutcome();
    const landed = absorb(this.fromSinking.times(this.slotLandings(landings)), {
      up: this.fromSinking.times(step.up),
      down: this.fromSinking.times(step.down),
      gains: new Matrix(this.sinking.length, 0),
    });
    escapes.addProduct(landings, landed.up);
    returns.addProduct(landings, landed.down);
    const slot = this.slotOutcome(landed);
    this.enterFromBelow(escapes, this.fromRising.times(slot.up));
    this.enterFromBelow(returns, this.fromRising.times(slot.down));
    this.thickness++;
  }

  /** The chance of leaving at the top, for a visit that begins in the mix of crossings `start`. */
  passageChance(start: ArrayLike<number>): number {
    for (let i = 0; i < this.returns.rows; i++) {
      const residual = Math.abs(sum(this.returns.row(i)) + this.escapes.at(i, 0) - 1);
      if (!(residual < 1e-8))
        throw new NumericalError(`its chances sum to 1 only within ${residual.toPrecision(2)}`);
    }
    return dot(start, this.escapes.data);
  }

  /**
   * For visits that begin with the given weights, the slots that end on each level in turn, by state, if the
   * layer above every level is taken to be like this one.
   */
  *occupation(start: readonly number[]): Generator<Float64Array, never> {
    const { rising, sinking, steps } = this;
    const order = [...rising, ...sinking];
    const landings = this.landings();
    const transitions = new Matrix(order.length, order.length);
    transitions.data.set([...this.fromRising.data, ...this.fromSinking.data]);
    const again = transitions.times(this.slotLandings(landings));
    const repeats = this.repeats(again, landings);
    const flux = Matrix.ofRow(start);
    for (;;) {
      const visits = new Matrix(1, order.length);
      for (const [i, state] of rising.entries()) {
        const last = this.grid.up.opening(state, 1);
        visits.data[i] = flux.data[last];
        flux.data[last] = 0;
      }
      flux.data.copyWithin(0, 1).fill(0, -1);
      const first = flux.times(landings).addProduct(visits, again);
      visits.data.set(first.times(repeats).data, rising.length);
      const next = visits.times(transitions);
      for (const [i, state] of rising.entries())
        flux.data[this.grid.up.opening(state, steps[state])] = next.data[i];
      const byState = new Float64Array(order.length);
      for (const [i, state] of order.entries()) byState[state] = visits.data[i];
      yield byState;
    }
  }

  /** The expected slots that end on a level in each sinking state, by the state of the first to do so. */
  private repeats(again: Matrix, landings: Matrix): Matrix {
    const { sinking, rising, returns } = this;
    const passing = (i: number): number => sum(returns.row(i).filter((_, k) => this.grid.down.left(k) > 0));
    const leaves = [
      ...rising.map((state) => passing(this.grid.up.opening(state, this.steps[state]))),
      ...sinking.map((state) => (this.steps[state] < 0 ? 1 : 0)),
    ];
    const size = landings.columns;
    return absorb(
      Matrix.of(size, size, (i, j) => again.at(rising.length + i, j)),
      {
        up: new Matrix(size, 0),
        down: Matrix.of(size, 1, (i) => dot(this.fromSinking.row(i), leaves)),
        gains: Matrix.of(size, size, (i, j) => (i === j ? 1 : 0)),
      },
    ).gains;
  }

  /** For each upward crossing, the chance of coming back to end a slot just below the layer, by sinking state. */
  private landings(): Matrix {
    const columns = this.sinking.map((state) =>
      this.steps[state] < 0 ? this.grid.down.opening(state, 1) : -1,
    );
    const landings = new Matrix(this.returns.rows, columns.length);
    for (let i = 0; i < landings.rows; i++) {
      for (let k = 0; k < columns.length; k++)
        if (columns[k] >= 0) landings.add(i, k, this.returns.at(i, columns[k]));
    }
    return landings;
  }

  /** The same for a slot that starts just below the layer, by its state. */
  private slotLandings(landings: Matrix): Matrix {
    const { rising, sinking, steps } = this;
    return Matrix.of(rising.length + sinking.length, sinking.length, (i, k) => {
      if (i < rising.length) return landings.at(this.grid.up.opening(rising[i], steps[rising[i]]), k);
      return i - rising.length === k && steps[sinking[k]] === 0 ? 1 : 0;
    });
  }

  /** How a slot that starts on the new level leads out. A slot that stays there goes on as `landed`, if given. */
  private slotOutcome(landed?: Outcome): Outcome {
    const { rising, sinking, steps, grid } = this;
    const slot = blankOutcome(rising.length + sinking.length, 1, grid.down.count, 0);
    const copy = (row: number, up: Matrix, down: Matrix, from: number): void => {
      slot.up.row(row).set(up.row(from));
      slot.down.row(row).set(down.row(from));
    };
    for (const [i, state] of rising.entries())
      copy(i, this.escapes, this.returns, grid.up.opening(state, steps[state]));
    for (const [k, state] of sinking.entries()) {
      if (steps[state] < 0) slot.down.add(rising.length + k, grid.down.opening(state, -steps[state]), 1);
      else if (landed) copy(rising.length + k, landed.up, landed.down, k);
    }
    return slot;
  }

  /** A crossing that passes the new level goes on as the one numbered before. The others end as `landed`. */
  private enterFromBelow(part: Matrix, landed: Matrix): void {
    part.data.copyWithin(part.columns, 0);
    for (const [i, state] of this.rising.entries())
      part.row(this.grid.up.opening(state, 1)).set(landed.row(i));
  }
}
