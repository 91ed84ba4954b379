import { logMgf, shapeOf } from '@spillway/analytic';
import { type Distribution, logSumExp, NumericalError, type TimeKind } from '@spillway/core';
import { type Cell, logMgfOfCell, tiltedCells } from './cells.ts';
import { tiltedStages } from './staged.ts';
import type { TiltedLaw } from './tilted-law.ts';

/** A smooth density is taken for constant on each of this many cells. */
const SMOOTH_CELLS = 8192;
const MOST_SLOTS = 1e6;
/** Tails of e^−36, true and tilted, are cut off. */
const NEGLIGIBLE = 36;
/** The most by which a table's log E e^(sX) may miss the law's. */
const TOLERANCE = 2e-4;

function reachOf(distribution: Distribution, s: number, logMgfAtS: number): number {
  const logTail = (t: number): number => Math.log(distribution.survival(t)) + Math.max(0, s * t - logMgfAtS);
  let reach = distribution.mean;
  while (logTail(reach) > -NEGLIGIBLE) reach *= 1.05;
  return Math.min(reach, distribution.longest);
}

function slotCells(distribution: Distribution, slots: Iterable<number>): Cell[] {
  return Array.from(slots, (slot) => ({
    left: slot,
    width: 0,
    mass: distribution.survival(slot - 1) - distribution.survival(slot),
  }));
}

function tabulate(distribution: Distribution, reach: number, time: TimeKind): Cell[] {
  if (time === 'slotted') {
    if (reach > MOST_SLOTS) throw new NumericalError('a time lasts too many slots to be tilted slot by slot');
    const slots = Array.from({ length: Math.ceil(reach) }, (_, i) => i + 1);
    return slotCells(distribution, slots);
  }
  const width = reach / SMOOTH_CELLS;
  return Array.from({ length: SMOOTH_CELLS }, (_, i) => ({
    left: i * width,
    width,
    mass: distribution.survival(i * width) - distribution.survival((i + 1) * width),
  }));
}

function atomCells(distribution: Distribution, values: number[], time: TimeKind): Cell[] {
  const sorted = values.toSorted((a, b) => a - b);
  if (time === 'continuous') return sorted.map((left) => ({ left, width: 0, mass: 1 / values.length }));
  const slots = sorted.flatMap((value) => [Math.floor(value), Math.ceil(value)]).sort((a, b) => a - b);
  return slotCells(distribution, new Set(slots));
}

/** The distribution tilted by e^(sX). Throws a `NumericalError` where no table can hold it. */
export function tilt(distribution: Distribution, s: number, time: TimeKind): TiltedLaw {
  const shape = shapeOf(distribution.spec);
  const target = logMgf(distribution, s, time);
  if (!Number.isFinite(target)) throw new NumericalError('the twist stretches a time without bound');
  if (shape.kind === 'staged') return tiltedStages(shape.stages, shape.branches, s, time);
  let cells: Cell[];
  if (shape.kind === 'atoms') cells = atomCells(distribution, shape.values, time);
  else if (shape.kind === 'uniform' && time === 'continuous') {
    cells = [{ left: shape.min, width: shape.max - shape.min, mass: 1 }];
  } else cells = tabulate(distribution, reachOf(distribution, s, target), time);
  cells = cells.filter(({ mass }) => mass > 0);
  const tabulated = logSumExp(cells.map((cell) => Math.log(cell.mass) + logMgfOfCell(cell, s)));
  const error = Math.abs(tabulated - target);
  if (!(error <= TOLERANCE)) {
    throw new NumericalError('the twist moves a time so far into its tail that no table can hold it');
  }
  return { ...tiltedCells(cells, s, time === 'slotted'), error };
}
