import { InputError } from '@spillway/core';

const RANGES = {
  'a number': () => true,
  'a number of 0 or more': (value: number) => value >= 0,
  'a number above 0': (value: number) => value > 0,
};

/** Refuses an argument of a library call unless each of `values` is a finite number in the range. */
export function requireNumbers(
  call: string,
  range: keyof typeof RANGES,
  values: Record<string, unknown>,
): void {
  for (const [name, value] of Object.entries(values)) {
    if (typeof value === 'number' && Number.isFinite(value) && RANGES[range](value)) continue;
    throw new InputError(`${call}: ${name} must be ${range}, not ${String(value)}.`);
  }
}
