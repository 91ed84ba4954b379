import type { Row } from '@spillway/core';

/** The exact solvers are accurate to 1e-6. */
const EXACT_DIGITS = 6;
const ROUGH_DIGITS = 3;

/** A number to so many significant digits, with an exponent only where it is very small or very large. */
export function formatNumber(value: number, digits = ROUGH_DIGITS): string {
  if (value === 0 || !Number.isFinite(value)) return String(value);
  const scientific = value.toExponential(digits - 1);
  const exponent = Number(scientific.split('e')[1]);
  if (exponent < -2 || exponent > 5) return scientific.replace('e+', 'e');
  return Number(scientific).toFixed(Math.max(0, digits - 1 - exponent));
}

/** A number that the user gave, such as a level: all its digits, without the noise of a change of units. */
export function formatGiven(value: number): string {
  return String(Number(value.toPrecision(12)));
}

type Answer = Pick<Row, 'estimate' | 'low' | 'high' | 'status' | 'method'>;

/** Enough digits to show one or two of the half-width: three at ±5% and ±1%, four at ±0.5%. */
export function digitsOf({ estimate, low, high, status, method }: Answer): number {
  if (status === 'exact' || method === 'exact') return EXACT_DIGITS;
  if (low === undefined || typeof high !== 'number') return ROUGH_DIGITS;
  const precision = (high - low) / 2 / Math.abs(estimate);
  if (!(precision > 0)) return EXACT_DIGITS;
  return Math.min(8, Math.max(2, Math.floor(1.75 - Math.log10(precision))));
}

/** Without a hit there is no estimate, only a bound. */
export function formatEstimate(answer: Answer & { samples?: number }): string {
  const { estimate, high, status, samples } = answer;
  if (status === 'exact' || status === undefined || estimate !== 0)
    return formatNumber(estimate, digitsOf(answer));
  if (samples === 0 || typeof high !== 'number') return '?';
  return status === 'no-hits' || (answer.low === 0 && high > 0) ? `< ${formatNumber(high, 2)}` : '0';
}

export function formatInterval(answer: Answer): string {
  const { estimate, low, high, status } = answer;
  if (low === undefined) return '';
  if (status === 'exact') return 'exact';
  if (typeof high !== 'number' || (estimate === 0 && low === 0)) return '';
  const digits = digitsOf(answer);
  return `[${formatNumber(low, digits)}, ${formatNumber(high, digits)}]`;
}

export function formatPercent(share: number): string {
  return `${formatGiven(100 * share)}%`;
}
