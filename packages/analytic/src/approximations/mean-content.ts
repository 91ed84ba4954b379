import { type Model, NumericalError } from '@spillway/core';
import { slottedOptions } from '../exact/queue.ts';
import { hasRegimes, type Regime, regimesOf } from '../exact/regimes.ts';
import { exactSolver } from '../exact/solver.ts';

/** Multiplications to spend on a mean that only scales an approximation: a second or two. */
const AFFORDABLE = 2e9;

/** Each state becomes two, whose steps are the nearest multiples of `unit` and have the same mean. */
function roundedTo({ matrix, drift, offered }: Regime, unit: number): Regime {
  const halves = drift.flatMap((step, state) => {
    const below = Math.floor(step / unit);
    const upper = step / unit - below;
    return [
      { state, step: below * unit, share: 1 - upper },
      { state, step: (below + 1) * unit, share: upper },
    ].filter(({ share }) => share > 1e-9);
  });
  return {
    above: 0,
    matrix: halves.map((from) => halves.map((to) => matrix[from.state][to.state] * to.share)),
    drift: halves.map(({ step }) => step),
    offered: halves.map(({ state }) => offered[state]),
  };
}

/** Rounding at random adds variance, so this errs upwards: by the square of the unit, roughly. */
function meanOnLattice(model: Model, warn: (message: string) => void): number | undefined {
  const [, regime] = regimesOf(model);
  const largest = Math.max(...regime.drift.map(Math.abs));
  for (let parts = 256; parts >= 32; parts /= 2) {
    const rounded = roundedTo(regime, largest / parts);
    const [{ work, solve }] = slottedOptions(model, [{ ...rounded, above: -Infinity }, rounded], {
      levels: [],
    });
    if (work > AFFORDABLE) continue;
    warn(
      `E[Q] was found with the steps rounded at random to multiples of ${(largest / parts).toPrecision(2)}, so it reads a little high`,
    );
    return solve().mean();
  }
  return undefined;
}

/** E[Q]: exact where that can be had, and otherwise, in slotted time, that of a queue on a nearby lattice. */
export function meanContent(model: Model, warn: (message: string) => void): number {
  try {
    return exactSolver.solve(model, [{ measure: 'mean' }], warn)[0];
  } catch (error) {
    const roundable = error instanceof NumericalError && model.time === 'slotted' && !hasRegimes(model);
    const mean = roundable ? meanOnLattice(model, warn) : undefined;
    if (mean === undefined) throw error;
    return mean;
  }
}
