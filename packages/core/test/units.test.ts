import { expect, test } from 'vitest';
import { secondsIn, splitQuantity } from '../src/index.ts';

test('a quantity splits into its number and the name of its unit', () => {
  expect(splitQuantity(' 1.5e3µs ')).toEqual({ number: 1500, name: 'µs' });
  expect(splitQuantity('ms').number).toBeNaN();
  expect(['µs', 'sec', 'day', 'se', ''].map(secondsIn)).toEqual([1e-6, 1, 86400, undefined, undefined]);
});
