import { dot, NumericalError } from '@spillway/core';
import { absorb, blankOutcome, type Outcome } from './absorption.ts';
import { Ladder } from './ladder.ts';
import { Crossings } from './lattice.ts';
import { CONTENT, type Layer, LOST, picked, TIME } from './layer.ts';
import { Matrix } from './matrix.ts';
import { earnings, type Medium, thicknessUpTo } from './medium.ts';
import { recurrentLaw } from './recurrent-law.ts';
import type { Regime, Regimes } from './regimes.ts';

/** Slotted steps on a lattice. */
export interface Grid {
  unit: number;
  up: Crossings;
  down: Crossings;
}

export function stepsOf({ drift }: Regime, unit: number): number[] {
  return drift.map((step) => Math.round(step / unit));
}

export function gridOf(regimes: readonly Regime[], unit: number): Grid {
  const steps = regimes.map((regime) => stepsOf(regime, unit));
  const reach = (sign: number): number[] =>
    steps[0].map((_, i) => Math.max(0, ...steps.map((each) => sign * each[i])));
  return { unit, up: new Crossings(reach(1)), down: new Crossings(reach(-1)) };
}

export type Place = 'floor' | 'inside' | 'ceiling';

/** How a stay at one level ends, by the state of the slot that ended there. */
function afterLanding(regime: Regime, grid: Grid, place: Place, byState: boolean): Outcome {
  const { matrix, offered } = regime;
  const steps = stepsOf(regime, grid.unit);
  const gains = earnings(
    matrix.map((row) => dot(row, offered)),
    byState,
  );
  const [ups, downs] = [place === 'ceiling' ? 0 : grid.up.count, place === 'floor' ? 0 : grid.down.count];
  const slot = { ...blankOutcome(steps.length, ups, downs, 0), gains };
  const moves = new Matrix(steps.length, steps.length);
  matrix.forEach((row, i) => {
    if (place !== 'floor') gains.add(i, CONTENT, gains.at(i, TIME));
    steps.forEach((step, j) => {
      if (step > 0 && place !== 'ceiling') slot.up.add(i, grid.up.opening(j, step), row[j]);
      else if (step < 0 && place !== 'floor') slot.down.add(i, grid.down.opening(j, -step), row[j]);
      else {
        moves.add(i, j, row[j]);
        gains.add(i, LOST, row[j] * Math.max(0, step) * grid.unit);
      }
    });
  });
  return absorb(moves, slot);
}

/** One level of the lattice. A step either passes through it or ends on it. */
function levelLayer(regime: Regime, grid: Grid, place: Place, byState: boolean): Layer {
  const landed = afterLanding(regime, grid, place, byState);
  const entering = (side: 'up' | 'down', end: Place, start: Place): Outcome => {
    const crossings = grid[side];
    const outcome = picked(landed, place === start ? [] : crossings.states);
    for (let crossing = 0; crossing < outcome.gains.rows; crossing++) {
      const left = crossings.left(crossing);
      if (place === end && side === 'up') outcome.gains.add(crossing, LOST, left * grid.unit);
      if (place === end || left === 0) continue;
      for (const part of Object.values(outcome)) part.row(crossing).fill(0);
      outcome[side].add(crossing, crossing - 1, 1);
    }
    return outcome;
  };
  return {
    thickness: place === 'floor' ? 0 : 1,
    fromBelow: entering('up', 'ceiling', 'floor'),
    fromAbove: entering('down', 'floor', 'ceiling'),
  };
}

export function slottedLadder(regime: Regime, grid: Grid, law: number[], byState = false): Ladder {
  const steps = stepsOf(regime, grid.unit);
  const fluxOf = (crossings: Crossings, sign: number): number[] =>
    crossings.states.map((state, crossing) =>
      crossings.left(crossing) < sign * steps[state] ? law[state] : 0,
    );
  return new Ladder(levelLayer(regime, grid, 'inside', byState), {
    up: fluxOf(grid.up, 1),
    down: fluxOf(grid.down, -1),
  });
}

/**
 * A slot's regime sets its rate and also the move at its end, whereas layers move the chain when the next slot
 * begins. So where the regimes move differently, a state also remembers the regime of its slot.
 */
export function remembering(regimes: Regimes): Regimes {
  const { matrix } = regimes[1];
  if (
    regimes.every((regime) =>
      regime.matrix.every((row, i) => row.every((entry, j) => entry === matrix[i][j])),
    )
  ) {
    return regimes;
  }
  return regimes.map((now) => {
    const widened = (values: number[]): number[] =>
      regimes.flatMap((each) => values.map((value) => (each === now ? value : 0)));
    const moves = regimes.flatMap((before) => before.matrix.map(widened));
    return { above: now.above, matrix: moves, offered: widened(now.offered), drift: widened(now.drift) };
  }) as Regimes;
}

/** For regimes from `remembering`, whose states with the memory of another regime are transient. */
export function slottedMedium(regimes: Regimes, grid: Grid, byState: boolean): Medium {
  const bands = regimes.slice(1).map((regime, i) => {
    const law = recurrentLaw(regime.matrix);
    if (!law) throw new NumericalError('its periodic sources with feedback have no one steady state');
    return {
      from: thicknessUpTo(regime.above, grid.unit),
      gate: i === 0 ? levelLayer(regimes[0], grid, 'floor', byState) : undefined,
      ladder: slottedLadder(regime, grid, law, byState),
      drains: dot(law, regime.drift) < 0,
      ceiling: () => levelLayer(regime, grid, 'ceiling', byState),
    };
  });
  return { unit: grid.unit, bands };
}
