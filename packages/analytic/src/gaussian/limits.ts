import type { VarianceFunction } from '@spillway/sources';

/** Times beyond any scale that a model has, in any units. */
const [INSTANT, AGE] = [1e-40, 1e40];

function settled(f: (t: number) => number, t: number): number | undefined {
  return Math.abs(f(2 * t) / f(t) - 1) < 1e-9 ? f(t) : undefined;
}

/** a = lim v(t)/t, if it is neither 0 nor infinite. */
export function asymptoticVariance(variance: VarianceFunction): number | undefined {
  return settled((t) => variance(t) / t, AGE);
}

/** K(0) = lim v(t)/t² at 0, the variance of the rate. Rough input has no rate. */
export function rateVariance(variance: VarianceFunction): number | undefined {
  return settled((t) => variance(t) / t ** 2, INSTANT);
}

/** B = ∫sK(s)ds = lim (a·t − v(t))/2, sought from time `start` on, for as long as rounding allows. */
export function covarianceMoment(
  variance: VarianceFunction,
  slope: number,
  start: number,
): number | undefined {
  const lag = (t: number) => (slope * t - variance(t)) / 2;
  for (let t = start; t < 1e7 * start; t *= 2) {
    if (Math.abs(lag(2 * t) / lag(t) - 1) < 1e-8) return lag(2 * t);
  }
  return undefined;
}
