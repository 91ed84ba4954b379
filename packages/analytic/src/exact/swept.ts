import { NumericalError, normalized, sum } from '@spillway/core';
import { thicknessBelow, thicknessUpTo } from './medium.ts';
import { openings, slottedPassages, type Walk } from './passages.ts';
import type { Grid } from './slotted.ts';
import type { SteadyState } from './steady-state.ts';
import { Sweep, sweepWork } from './sweep.ts';

/** The answers are compared after each stride of 3/θ* levels, which cuts their error twentyfold. */
const FIRST_STRIDES = 4;
const MOST_STRIDES = 40;
const AGREEMENT = 1e-6;

function strideOf({ regime }: Walk, { unit }: Grid, decay: number): number {
  return Math.ceil(3 / (decay * unit) + Math.max(...regime.drift) / unit / 4);
}

export function sweptWork(walk: Walk, grid: Grid, decay: number, highest: number): number {
  const levels = 6 * strideOf(walk, grid, decay);
  const vectorWork = (3 * (levels + highest / grid.unit)) / (grid.down.count + 1);
  return Number.isFinite(decay) ? sweepWork(walk.regime, grid) * (levels + vectorWork) : Infinity;
}

interface Tails {
  /** P(Q > x, state), by x in units. */
  byLevel: Map<number, number[]>;
  /** Their sum over all x, in units. */
  mean: number;
}

/** The tails obey the equations of the free walk, with P(Q > x, j) = π_j for x < 0 as their source. */
function tailsFrom(sweep: Sweep, flux: number[], wanted: Set<number>, far: number, fall: number): Tails {
  const occupation = sweep.occupation(flux);
  const byLevel = new Map<number, number[]>();
  let [mean, tail] = [0, 0];
  for (let level = 0; level <= far; level++) {
    const byState = occupation.next().value;
    if (wanted.has(level)) byLevel.set(level, [...byState]);
    tail = sum(byState);
    mean += tail;
  }
  return { byLevel, mean: mean + tail / Math.expm1(fall) };
}

function agree(a: Tails, b: Tails): boolean {
  const values = ({ byLevel, mean }: Tails): number[] => [mean, ...[...byLevel.values()].map(sum)];
  const others = values(b);
  return values(a).every((value, i) => Math.abs(value - others[i]) <= AGREEMENT * value + 1e-307);
}

/** Deepens a layer whose top reflects, until the answers no longer depend on where that top is. */
function settledTails(walk: Walk, grid: Grid, decay: number, wanted: Set<number>): Tails {
  const { regime, law } = walk;
  const stride = strideOf(walk, grid, decay);
  const sweep = new Sweep(
    regime,
    grid,
    grid.down.states.map((state) => law[state]),
  );
  const flux = grid.up.states.map((state) => law[state]);
  let last: Tails | undefined;
  for (let strides = FIRST_STRIDES; strides <= MOST_STRIDES; strides++) {
    while (sweep.thickness < strides * stride) sweep.deepen();
    const tails = tailsFrom(sweep, flux, wanted, Math.max(sweep.thickness, ...wanted), decay * grid.unit);
    if (last && agree(tails, last)) return tails;
    last = tails;
  }
  throw new NumericalError(`its answers had not settled after ${sweep.thickness} levels`);
}

/** The steady state of a slotted queue without feedback, for the given levels only, by sweeps. */
export function sweptSteadyState(walk: Walk, grid: Grid, decay: number, levels: number[]): SteadyState {
  const { regime, law } = walk;
  const wanted = new Set([0, ...levels.map((level) => thicknessUpTo(level, grid.unit))]);
  const { byLevel, mean } = settledTails(walk, grid, decay, wanted);
  const tail = (level: number): number[] => byLevel.get(thicknessUpTo(level, grid.unit)) ?? law;
  let reaches: number[] | undefined;
  function reach(level: number): number {
    const busy = tail(0);
    const empty = law.map((share, i) => (regime.drift[i] > 0 ? 0 : Math.max(0, share - busy[i])));
    const starts = law.map((_, j) => sum(empty.map((share, i) => share * regime.matrix[i][j])));
    const thicknesses = levels.map((each) => thicknessBelow(each, grid.unit));
    reaches ??= slottedPassages(walk, grid, normalized(openings(walk, grid, starts)), thicknesses);
    return reaches[levels.indexOf(level)];
  }
  return { tail, mean: () => mean * grid.unit, reach };
}
