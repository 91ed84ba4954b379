import { InputError, NumericalError } from '@spillway/core';
import { requireNumbers } from './arguments.ts';

/** A law, by M(θ) = E e^(θX), or by log M(θ) where M itself would overflow. */
export type GeneratingFunction = { mgf: (theta: number) => number } | { logMgf: (theta: number) => number };

type Cumulant = (theta: number) => number;

/** Near the logarithm of the largest double. */
const LOG_RANGE = 690;
/** θ grows in small strides, so as not to step over a pole. */
const STRIDE = 1.05;

function cumulantFrom(call: string, law: GeneratingFunction): Cumulant {
  const { mgf, logMgf } = (law ?? {}) as { mgf?: Cumulant; logMgf?: Cumulant };
  if ((typeof mgf === 'function') === (typeof logMgf === 'function')) {
    throw new InputError(`${call}: give the law as { mgf } or { logMgf }, a function of θ.`);
  }
  const cumulant = logMgf ?? ((theta: number) => Math.log((mgf as Cumulant)(theta)));
  // A formula such as that of the uniform law is 0/0 at θ = 0 itself.
  if (Math.abs(cumulant(0)) > 1e-9) {
    throw new InputError(
      `${call}: a moment generating function is 1 at θ = 0, not ${Math.exp(cumulant(0))}.`,
    );
  }
  return cumulant;
}

/** A θ at which log M has only just risen above its rounding error, whatever the units of X. */
function smallTwist(cumulant: Cumulant, value: number): number {
  let theta = 1e-60;
  const small = () => !(Math.abs(theta * value) > 1e-5 || Math.abs(cumulant(theta)) > 1e-5);
  while (theta < 1e60 && (small() || !Number.isFinite(cumulant(theta)))) theta *= 2;
  return theta;
}

function slopeAt(cumulant: Cumulant, theta: number): number {
  return (cumulant(theta * (1 + 1e-5)) - cumulant(theta * (1 - 1e-5))) / (2e-5 * theta);
}

/** sup of θ·value − log M(θ) over θ ≥ 0. */
function upperRate(call: string, cumulant: Cumulant, value: number): number {
  const gain = (theta: number) => Math.max(0, theta * value - cumulant(theta) || 0);
  // Past its pole a formula may still give numbers, but their slope no longer rises as a convex function's does.
  const climbs = (theta: number, from: number) => {
    const [slope, before] = [slopeAt(cumulant, theta), slopeAt(cumulant, from)];
    const convex = theta * (slope - before) > -1e-6 * (1 + Math.abs(cumulant(from)));
    return Number.isFinite(slope) && convex && slope < value - 1e-9 * Math.abs(value);
  };
  let low = smallTwist(cumulant, value);
  if (!climbs(low, low)) return 0;
  for (const limit = low * 1e18; climbs(STRIDE * low, low); low *= STRIDE) {
    if (low > limit) return gain(low) > 1.5 * gain(low / 2) ? Infinity : gain(low);
  }
  for (let step = (STRIDE - 1) * low; step > 1e-12 * low; step /= 2) if (climbs(low + step, low)) low += step;
  const overflowed = Math.abs(cumulant(low)) > LOG_RANGE && !Number.isFinite(cumulant(1.05 * low));
  const [slope, earlier] = [slopeAt(cumulant, low / 1.1), slopeAt(cumulant, low / 2)];
  if (!overflowed || slopeAt(cumulant, low) > value - 1e-6 * Math.abs(value)) return gain(low);
  if (Math.abs(slope - earlier) <= 1e-6 * Math.abs(slope)) return Infinity;
  throw new NumericalError(
    `${call}: the moment generating function leaves the range of a double; give logMgf.`,
  );
}

/** Cramér's I(value) = sup over θ of θ·value − log M(θ). Infinity for a value that X cannot average. */
export function rateFunction(law: GeneratingFunction, value: number): number {
  const cumulant = cumulantFrom('rateFunction', law);
  requireNumbers('rateFunction', 'a number', { value });
  const mirrored = (theta: number) => cumulant(-theta);
  return upperRate('rateFunction', cumulant, value) || upperRate('rateFunction', mirrored, -value);
}

/** Chernoff's bound on the chance that the mean of `count` independent copies is at least `value`. */
export function chernoffBound(law: GeneratingFunction, value: number, count = 1): number {
  const cumulant = cumulantFrom('chernoffBound', law);
  requireNumbers('chernoffBound', 'a number', { value });
  requireNumbers('chernoffBound', 'a number above 0', { count });
  return Math.exp(-count * upperRate('chernoffBound', cumulant, value));
}
