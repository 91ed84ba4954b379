import { InputError } from '@spillway/core';
import { type Complex, complex } from './complex.ts';

/** s ↦ ∫e^(−st)f(t)dt. It is called with Re s > 0, or Re s > −decay where a decay rate is given. */
export type LaplaceTransform = (s: Complex) => Complex;

export interface InversionOptions {
  /** A rate θ with f(t) of the order e^(−θt). The error then shrinks with f, however small that gets. */
  decay?: number;
  /** The most evaluations of the transform. A smooth function takes about 200, a kink or a jump many more. */
  mostTerms?: number;
}

export interface Inverse {
  value: number;
  /** An estimate of the absolute error. */
  error: number;
}

/** The partial sums that are averaged, with binomial weights. */
const AVERAGED = 16;
const FIRST_TERMS = 32;
const TOLERANCE = 1e-9;

/** Euler's average of the partial sums from the `first` on. */
function eulerSum(partialSums: number[], first: number): number {
  let weight = 2 ** -AVERAGED;
  let total = 0;
  for (let k = 0; k <= AVERAGED; k++) {
    total += weight * partialSums[first + k];
    weight *= (AVERAGED - k) / (k + 1);
  }
  return total;
}

/** The trapezoid rule along Re s = damping/2t. Its own error is about e^(−damping)·f(3t). */
function alongLine(
  transform: LaplaceTransform,
  t: number,
  damping: number,
  shift: number,
  mostTerms: number,
): Inverse {
  const term = (k: number): number => transform(complex(damping / (2 * t) - shift, (k * Math.PI) / t)).re;
  const partialSums = [term(0) / 2];
  let [value, change, lastChange] = [Infinity, Infinity, Infinity];
  for (let terms = FIRST_TERMS / 2; terms <= mostTerms; terms *= 2) {
    for (let k = partialSums.length; k <= terms + AVERAGED; k++)
      partialSums.push(partialSums[k - 1] + (k % 2 === 0 ? 1 : -1) * term(k));
    const next = eulerSum(partialSums, terms);
    [value, change, lastChange] = [next, Math.abs(next - value), change];
    if (Math.max(change, lastChange / 100) <= TOLERANCE * Math.abs(value)) break;
  }
  const scale = Math.exp(damping / 2 - shift * t) / t;
  return { value: scale * value, error: scale * Math.max(change, lastChange / 4) };
}

/**
 * f(t) from its Laplace transform, by the Euler algorithm of Abate and Whitt (1995), with as many terms as it
 * takes. Two lines of integration are used: their difference shows both rounding and discretisation error.
 */
export function invertLaplace(
  transform: LaplaceTransform,
  t: number,
  options: InversionOptions = {},
): Inverse {
  const { decay = 0, mostTerms = 100_000 } = options;
  if (!(t > 0 && t < Infinity)) throw new InputError(`invertLaplace: t must be a positive number, not ${t}.`);
  if (!Number.isFinite(decay)) throw new InputError(`invertLaplace: decay must be a number, not ${decay}.`);
  if (!(mostTerms >= 2 * FIRST_TERMS && mostTerms < Infinity)) {
    throw new InputError(
      `invertLaplace: mostTerms must be a number from ${2 * FIRST_TERMS} up, not ${mostTerms}.`,
    );
  }
  // Transforms often have a removable singularity at 0, where they cannot be evaluated well.
  const dampings = [19, 21, 23].filter((damping) => Math.abs(damping - 2 * decay * t) >= 1);
  const [first, second] = dampings
    .slice(0, 2)
    .map((damping) => alongLine(transform, t, damping, decay, mostTerms));
  if (!Number.isFinite(first.value + second.value)) {
    throw new InputError(
      `invertLaplace: the transform must return {re, im} with finite parts, for t = ${t}.`,
    );
  }
  return { value: second.value, error: second.error + Math.abs(second.value - first.value) };
}
