import { sum, type TimeKind } from '@spillway/core';
import { firstThickness, fluidLadder } from './fluid.ts';
import { latticeUnit } from './lattice.ts';
import { passageChance } from './layer.ts';
import { inUnits } from './medium.ts';
import type { Regime } from './regimes.ts';
import { type Grid, gridOf, slottedLadder, stepsOf } from './slotted.ts';
import { Sweep, sweepWork } from './sweep.ts';
import { checkWork, doublingWork } from './work.ts';

/** A net input that starts from 0 upwards, and is stopped when it comes back. */
export interface Walk {
  regime: Regime;
  /** The stationary law of its chain. */
  law: number[];
}

export function describeGrid({ up, down }: Grid): string {
  return `${(up.count + down.count).toLocaleString('en')} ways for a slot to cross a level`;
}

/** For each thickness, the chance of rising through it from the mix of crossings `start`. */
export function slottedPassages(
  { regime, law }: Walk,
  grid: Grid,
  start: number[],
  thicknesses: number[],
): number[] {
  const thickest = Math.max(0, ...thicknesses);
  const swept = sweepWork(regime, grid) * (thickest + 1);
  const doubled = doublingWork(grid.up.count + grid.down.count, Math.log2(thickest), thicknesses.length);
  checkWork(Math.min(swept, doubled), `${describeGrid(grid)}, and ${thickest.toLocaleString('en')} levels`);
  if (doubled < swept) {
    const ladder = slottedLadder(regime, grid, law);
    return thicknesses.map((thickness) => passageChance(start, ladder.layers(thickness)));
  }
  const sweep = new Sweep(regime, grid);
  const chances = new Map<number, number>();
  for (const thickness of thicknesses.toSorted((a, b) => a - b)) {
    while (sweep.thickness < thickness) sweep.deepen();
    chances.set(thickness, sweep.passageChance(start));
  }
  return thicknesses.map((thickness) => chances.get(thickness) as number);
}

/** The mix of crossings with which slots in the given mix of states begin. */
export function openings({ regime }: Walk, grid: Grid, weights: readonly number[]): number[] {
  const steps = stepsOf(regime, grid.unit);
  return grid.up.states.map((state, crossing) =>
    crossing === grid.up.opening(state, steps[state]) ? weights[state] : 0,
  );
}

/** For each level, the chance of rising above it before coming back, from the given mix of states. */
export function passages(walk: Walk, time: TimeKind, weights: readonly number[], levels: number[]): number[] {
  const { regime, law } = walk;
  if (time === 'slotted') {
    const grid = gridOf([regime], latticeUnit(regime.drift));
    const thicknesses = levels.map((level) => Math.floor(inUnits(level, grid.unit)));
    return slottedPassages(walk, grid, openings(walk, grid, weights), thicknesses);
  }
  const doublings = Math.log2(Math.max(...levels) / firstThickness(regime));
  checkWork(
    doublingWork(law.length, doublings, levels.length),
    `${law.length.toLocaleString('en')} joint states`,
  );
  const ladder = fluidLadder(regime, law);
  const start = weights.filter((_, state) => regime.drift[state] > 0);
  return levels.map((level) => passageChance(start, ladder.layers(level)));
}

/**
 * The loss ratio for each buffer size. By duality, what is lost is the part of the stationary upward flux
 * that gets through a layer as thick as the buffer. Between two points of a lattice it is linear.
 */
export function lossRatios(walk: Walk, time: TimeKind, buffers: number[]): number[] {
  const { regime, law } = walk;
  const offered = sum(law.map((share, state) => share * regime.offered[state]));
  if (time === 'continuous') {
    const flux = law.map((share, state) => (share * regime.drift[state]) / offered);
    return passages(walk, time, flux, buffers);
  }
  const grid = gridOf([regime], latticeUnit(regime.drift));
  const flux = grid.up.states.map((state) => (law[state] * grid.unit) / offered);
  const sizes = buffers.map((buffer) => inUnits(buffer, grid.unit));
  const ends = [...new Set(sizes.flatMap((size) => [Math.floor(size), Math.ceil(size)]))];
  const ratios = slottedPassages(walk, grid, flux, ends);
  const at = (end: number): number => ratios[ends.indexOf(end)];
  return sizes.map((size) => (1 - (size % 1)) * at(Math.floor(size)) + (size % 1) * at(Math.ceil(size)));
}
