const STEPS = 256;
const LIMIT = 700;
const wholes = Float64Array.from({ length: LIMIT + 1 }, (_, i) => Math.exp(-i));
const fractions = Float64Array.from({ length: STEPS }, (_, i) => Math.exp(-i / STEPS));

/** e^(−x) for x ≥ 0, to 1e-14 and several times faster than Math.exp: two tables and a short series. */
export function expOfMinus(x: number): number {
  if (!(x < LIMIT)) return 0;
  const steps = (x * STEPS) | 0;
  const rest = steps / STEPS - x;
  const series = 1 + rest * (1 + rest * (1 / 2 + rest * (1 / 6 + rest * (1 / 24))));
  return wholes[steps >> 8] * fractions[steps & (STEPS - 1)] * series;
}
