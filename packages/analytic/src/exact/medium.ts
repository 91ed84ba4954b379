import { excess } from '@spillway/core';
import type { Ladder } from './ladder.ts';
import { type Layer, OFFERED, TIME, WATCHED } from './layer.ts';
import { Matrix } from './matrix.ts';

/** The contents above `from`, up to the next band's, over which one regime holds. */
export interface Band {
  from: number;
  /** What lies at `from` itself: the empty queue for the first band, and in a fluid queue a threshold. */
  gate?: Layer;
  ladder: Ladder;
  drains: boolean;
  /** The full buffer, if it ends in this band. */
  ceiling(): Layer;
}

/** A queue's range of contents, cut into layers. */
export interface Medium {
  /** The content is a whole number of these, and layers are measured in them. 0 for a fluid. */
  unit: number;
  bands: Band[];
}

/** A level in units. It is whole where it misses the lattice by rounding only. */
export function inUnits(level: number, unit: number): number {
  const nearest = Math.round(level / unit);
  return excess(level, nearest * unit) === 0 ? nearest : level / unit;
}

/** The thickness of the contents in (0, level]. */
export function thicknessUpTo(level: number, unit: number): number {
  return unit === 0 ? level : Math.floor(inUnits(level, unit));
}

/** The thickness of the contents in (0, level). */
export function thicknessBelow(level: number, unit: number): number {
  return unit === 0 ? level : Math.max(0, Math.ceil(inUnits(level, unit)) - 1);
}

/** What each state earns in unit time. With `byState` the watched time has a column for each state. */
export function earnings(offered: readonly number[], byState: boolean): Matrix {
  const gains = new Matrix(offered.length, WATCHED + (byState ? offered.length : 1));
  offered.forEach((rate, state) => {
    gains.add(state, TIME, 1);
    gains.add(state, OFFERED, rate);
    gains.add(state, WATCHED + (byState ? state : 0), 1);
  });
  return gains;
}
