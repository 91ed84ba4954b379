import { InputError, NumericalError } from '@spillway/core';
import { complex, exp, scaled, times } from './complex.ts';
import type { LaplaceTransform } from './inversion.ts';

const POINTS = 128;
const HIGHEST_ORDER = 20;
const TOLERANCE = 1e-8;

/** The Taylor coefficient of order k, times radius^k, by Cauchy's integral; a negative k tests for poles. */
function coefficients(transform: LaplaceTransform, radius: number): (order: number) => number {
  const turn = (j: number) => exp(complex(0, (2 * Math.PI * (j + 0.5)) / POINTS));
  const values = Array.from({ length: POINTS }, (_, j) => transform(scaled(turn(j), radius)));
  return (order) =>
    values.reduce((total, value, j) => total + times(value, turn(-order * (j + 0.5) - 0.5)).re, 0) / POINTS;
}

/**
 * E[X], …, E[X^count] from the transform s ↦ E e^(−sX), as its derivatives at 0. The transform must be analytic
 * around 0 and is called at complex points there. Each moment is taken on the circle that gives it best.
 */
export function momentsFromTransform(transform: LaplaceTransform, count: number): number[] {
  if (!(Number.isInteger(count) && count >= 1 && count <= HIGHEST_ORDER)) {
    throw new InputError(
      `momentsFromTransform: count must be a whole number from 1 to ${HIGHEST_ORDER}, not ${count}.`,
    );
  }
  const best = Array.from({ length: count + 1 }, () => ({ value: NaN, error: Infinity }));
  for (let power = -60; power <= 60; power += 0.5) {
    const radius = 2 ** power;
    const coefficient = coefficients(transform, radius);
    // Inside the circle of convergence the constant term is 1, and the negative orders show only noise.
    const noise = Math.max(1e-16, ...[coefficient(0) - 1, coefficient(-1), coefficient(-2)].map(Math.abs));
    if (!(noise < 1e-9)) continue;
    let factor = 1;
    best.forEach(({ error }, i) => {
      factor *= -(i + 1) / radius;
      if (noise * Math.abs(factor) < error)
        best[i] = { value: factor * coefficient(i + 1), error: noise * Math.abs(factor) };
    });
  }
  return best.slice(0, count).map(({ value, error }, i) => {
    // An odd moment may be 0, so its error is held against the size of the next.
    const size = Math.max(
      Math.abs(value),
      i % 2 === 0 ? Math.abs(best[i + 1].value) ** ((i + 1) / (i + 2)) : 0,
    );
    if (error <= TOLERANCE * size) return value;
    throw new NumericalError(
      `moment ${i + 1} cannot be found: the transform must be 1 at 0 and analytic around it`,
    );
  });
}
