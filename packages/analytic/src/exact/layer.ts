import { sum } from '@spillway/core';
import { absorb, type Outcome } from './absorption.ts';
import { Matrix } from './matrix.ts';

/** The columns of `Outcome.gains`. From `WATCHED` on they count the time spent above the level asked about. */
export const TIME = 0;
export const CONTENT = 1;
export const OFFERED = 2;
export const LOST = 3;
export const WATCHED = 4;

/**
 * A range of contents, known only by how a visit to it ends. Layers stack into thicker layers, which is all
 * that the exact solvers do. Content is counted from the layer's own bottom.
 */
export interface Layer {
  thickness: number;
  fromBelow: Outcome;
  fromAbove: Outcome;
}

/** The long-run rates at which an unbounded walk crosses a level, by state. Every layer must preserve them. */
export interface Flux {
  up: number[];
  down: number[];
}

function raised(outcome: Outcome, height: number): Outcome {
  const gains = outcome.gains.copy();
  for (let i = 0; i < gains.rows; i++) gains.add(i, CONTENT, height * gains.at(i, TIME));
  return { ...outcome, gains };
}

/** `first`, whose exits on one side go on as `then`. */
function continued(first: Outcome, side: 'up' | 'down', then: Outcome): Outcome {
  const onward = first[side];
  const exits = (way: 'up' | 'down'): Matrix =>
    way === side ? onward.times(then[way]) : first[way].copy().addProduct(onward, then[way]);
  const [up, down] = [exits('up'), exits('down')];
  // Restoring the row sums keeps rounding errors from doubling along with the thickness.
  for (let i = 0; i < up.rows; i++) {
    const total = sum(up.row(i)) + sum(down.row(i));
    up.divideRow(i, total);
    down.divideRow(i, total);
  }
  return { up, down, gains: first.gains.copy().addProduct(onward, then.gains) };
}

/** One layer on top of another: Redheffer's star product. */
export function stack(lower: Layer, upper: Layer): Layer {
  const entered = raised(upper.fromBelow, lower.thickness);
  const rebound = lower.fromAbove.up;
  const falling = absorb(rebound.times(entered.down), {
    up: rebound.times(entered.up),
    down: lower.fromAbove.down,
    gains: lower.fromAbove.gains.copy().addProduct(rebound, entered.gains),
  });
  return {
    thickness: lower.thickness + upper.thickness,
    fromBelow: continued(lower.fromBelow, 'up', continued(entered, 'down', falling)),
    fromAbove: continued(raised(upper.fromAbove, lower.thickness), 'down', falling),
  };
}

/** The given rows of an outcome. */
export function picked(outcome: Outcome, rows: readonly number[]): Outcome {
  const pick = (part: Matrix): Matrix => Matrix.of(rows.length, part.columns, (i, j) => part.at(rows[i], j));
  return { up: pick(outcome.up), down: pick(outcome.down), gains: pick(outcome.gains) };
}

/** The same layer, for where it lies at or below the level asked about. */
export function unwatched(layer: Layer): Layer {
  const blind = (outcome: Outcome): Outcome => {
    const gains = outcome.gains.copy();
    for (let i = 0; i < gains.rows; i++) gains.row(i).fill(0, WATCHED);
    return { ...outcome, gains };
  };
  return { ...layer, fromBelow: blind(layer.fromBelow), fromAbove: blind(layer.fromAbove) };
}

/** The chance of passing up through all the layers, for a visit that begins in the mix of states `start`. */
export function passageChance(start: ArrayLike<number>, layers: readonly Layer[]): number {
  const top = layers.at(-1)?.fromBelow;
  if (!top) return sum(start);
  const lid = (rows: number): Outcome => ({
    up: Matrix.of(rows, 1, () => 1),
    down: new Matrix(rows, layers[layers.length - 1].fromAbove.up.rows),
    gains: new Matrix(rows, top.gains.columns),
  });
  const all = layers.reduceRight((upper, lower) => stack(lower, upper), {
    thickness: 0,
    fromBelow: lid(top.up.columns),
    fromAbove: lid(0),
  });
  return Matrix.ofRow(start).times(all.fromBelow.up).at(0, 0);
}
