import type { PhaseType } from '../contracts/distribution.ts';
import { dot, sum } from '../numerics/vectors.ts';
import type { Law } from './law.ts';

export interface Atom {
  value: number;
  weight: number;
}

/** Past this many phases, a chain that counts slots costs more than it gains. */
const MOST_COUNTED_SLOTS = 64;

/** The first index below `length` at which a condition that stays true becomes true, or else `length`. */
function firstIndex(length: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** For each index, the share of the weights from there on; then 0. */
function tailShares(weights: number[]): number[] {
  const tails = [...weights, 0];
  for (let i = weights.length - 1; i >= 0; i--) tails[i] += tails[i + 1];
  return tails.map((tail) => tail / tails[0]);
}

/** A law with finitely many values. */
export function finite(atoms: Atom[]): Law {
  const sorted = atoms.filter(({ weight }) => weight > 0).sort((a, b) => a.value - b.value);
  const values = sorted.map(({ value }) => value);
  const weights = sorted.map(({ weight }) => weight);
  const last = values.length - 1;
  const mean = dot(values, weights) / sum(weights);
  const tails = tailShares(weights);
  const biasedTails = tailShares(values.map((value, i) => value * weights[i]));
  const valueAt = (shares: number[], u: number) => values[firstIndex(last, (i) => shares[i + 1] < u)];
  const survival = (t: number) => tails[firstIndex(values.length, (i) => values[i] > t)];
  return {
    mean,
    variance: sum(values.map((value, i) => weights[i] * (value - mean) ** 2)) / sum(weights),
    longest: values[last],
    heavyTailed: false,
    survival,
    sample: (random) => valueAt(tails, random.uniform()),
    sampleBeyond: (age, random) => Math.max(age, valueAt(tails, random.uniform() * survival(age))),
    sampleLengthBiased: (random) => valueAt(biasedTails, random.uniform()),
  };
}

/** The two whole numbers around a value, weighted so as to keep it as their mean. */
export function roundedAtRandom(value: number): Atom[] {
  const whole = Math.floor(value);
  return [
    { value: whole, weight: 1 - (value - whole) },
    { value: whole + 1, weight: value - whole },
  ];
}

/** A short bounded law on whole slots is phase-type: the phase is the number of slots gone by. */
export function withCountedSlots(law: Law): Law {
  if (law.longest > MOST_COUNTED_SLOTS) return law;
  const ages = Array.from({ length: law.longest }, (_, age) => age);
  const phaseType: PhaseType = {
    start: ages.map((age) => (age === 0 ? 1 : 0)),
    matrix: ages.map((i) => ages.map((j) => (j === i + 1 ? law.survival(j) / law.survival(i) : 0))),
  };
  return { ...law, phaseType };
}
