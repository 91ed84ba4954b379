/** Amounts this close, relative to their size, are equal: three times 0.1 meets a capacity of 0.3. */
export const TIE = 1e-11;

/** a − b, or exactly 0 where the two differ by rounding only. */
export function excess(a: number, b: number): number {
  const difference = a - b;
  return Math.abs(difference) <= TIE * Math.min(Math.abs(a), Math.abs(b)) ? 0 : difference;
}
