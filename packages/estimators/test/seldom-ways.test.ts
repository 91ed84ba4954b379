import { expect, test } from 'vitest';
import { missedAfter, seldomWays } from '../src/splitting/seldom-ways.ts';

// The ideal weight is 1 where the feature is 0, and e^−16, about 1e-7, where it is 1.
const score = { constant: 0, terms: [{ feature: 0, knots: [0, 1], values: [0, 1], shifts: [0, 0] }] };
const importance = { score, lowest: 0, depths: [0, 8, 16] };
const state = (value, weight, gain, parent = -1) => ({ values: [value], weight, gain, parent });
const waysOf = (found) => seldomWays(importance, { nodes: [], entrances: [], denominator: 10, ...found });

test.each(['nodes', 'entrances'])(
  'all that follows a state of low importance is missed, among the %s',
  (list) => {
    const ways = waysOf({ [list]: [state(0, 1e-7, 2), state(1, 1e-7, 5), state(1, 1e-7, 3, 0)] });
    expect(missedAfter(ways, 10)).toBeCloseTo((2 + 3) / 10, 12);
  },
);

test('a way counts in full until a run should have met it, and then less and less', () => {
  // Exploring came there once at a weight of 1/200, so plain trials do so once in 200 times its length.
  const ways = waysOf({ nodes: [state(0, 1 / 200, 1)] });
  expect(missedAfter(ways, 200 * 10)).toBeCloseTo(0.1, 12);
  expect(missedAfter(ways, 100 * 200 * 10)).toBeCloseTo((0.1 * 1.9) / 100, 12);
});

test('many small ways are met sooner than one that is as large as all of them', () => {
  const many = waysOf({ nodes: Array.from({ length: 100 }, () => state(0, 1 / 200, 0.01)) });
  expect(missedAfter(many, 200 * 10)).toBeCloseTo((0.1 * 1.9) / 100, 12);
});
