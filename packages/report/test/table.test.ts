import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holds } from '../../../test/support/statistics.ts';
import { compareRows } from '../src/index.ts';
import { formatNumber } from '../src/numbers.ts';
import { sectionsOf } from '../src/tables/sections.ts';
import { sectionsText } from '../src/terminal.ts';
import { resultsOf, simulated, solved, summary, withoutHits } from './results.ts';

const textOf = (results, width?) => sectionsText(sectionsOf(results), width);

test('sets p and the CLR side by side, with their ratio', () => {
  const rows = [
    simulated('overflow', 200, 7.5e-5, { gain: 2400 }),
    simulated('loss', 200, 2e-5, { gain: 9e6 }),
  ];
  const cases = [summary({ settings: { 'queue.capacity': 8, levels: [200] } })];
  expect(textOf(resultsOf(rows, { cases }))).toBe(`Link (queue.capacity = 8)
slotted time; load 0.375; method importance; gain over direct 2400 to 9.0e6

level        p        95% interval      CLR        95% interval  p/CLR
-----  -------  ------------------  -------  ------------------  -----
  200  7.50e-5  [7.20e-5, 7.80e-5]  2.00e-5  [1.92e-5, 2.08e-5]   3.75
`);
});

test.each([
  [0.3, '1.2e-7'],
  [0.01, '1.23e-7'],
  [0.0001, '1.2346e-7'],
])('at a precision of %f shows %s', (precision, digits) => {
  const estimate = 1.23456e-7;
  const row = simulated('mean', undefined, estimate, {
    low: estimate * (1 - precision),
    high: estimate * (1 + precision),
  });
  expect(textOf(resultsOf([row]))).toContain(` ${digits} `);
});

test('a printed number reads back to within its last digit', () => {
  const numbers = fc.double({ min: 1e-300, max: 1e300, noNaN: true });
  holds(
    fc.property(numbers, fc.integer({ min: 2, max: 8 }), (value, digits) => {
      expect(Math.abs(Number(formatNumber(value, digits)) / value - 1)).toBeLessThan(
        0.51 * 10 ** (1 - digits),
      );
    }),
    500,
  );
});

test('shows a bound, never 0, where there was no hit', () => {
  const unstarted = simulated('overflow', 3, 0, { high: null, samples: 0, status: 'interrupted' });
  const text = textOf(
    resultsOf([withoutHits('overflow', 1, 3e-6), withoutHits('overflow', 2, null), unstarted]),
  );
  expect(text).toMatch(/^ +1 +< 3\.0e-6 +no-hits \(1\)$/m);
  expect(text).toMatch(/^ +2 +\? +no-hits \(1\)$/m);
  expect(text).toMatch(/^ +3 +\? +interrupted \(2\)$/m);
});

test('says which answer is unreliable and why, and marks the ratios that rest on it', () => {
  const doubtful = simulated('loss', 5, 1e-4, { status: 'unreliable', note: 'few weights carry it' });
  const text = textOf(resultsOf([simulated('overflow', 5, 4e-4, { method: 'direct' }), doubtful]));
  expect(text).toMatch(/4\.00\? +p: direct, CLR: importance +CLR: unreliable \(1\)/);
  expect(text).toContain('(1) the interval cannot be trusted: few weights carry it');
});

test('gives each reason for leaving methods out once', () => {
  const skipped = ['decay', 'refined'].flatMap((method) =>
    [1, 2].map((level) => ({ case: 0, measure: 'overflow', level, method, reason: 'it needs a chain' })),
  );
  const text = textOf(resultsOf([solved('chernoff', 1, 0.01)], { skipped }));
  expect(text.match(/.*needs a chain/g)).toEqual(['  decay, refined (overflow): it needs a chain']);
});

test('shows differences between cases, and the levels at which a method holds', () => {
  const rows = [1, 2].map((level) => simulated('overflow', level, 0.01));
  const formula = [solved('decay', 1, 0.015), solved('decay', 2, 0.019)];
  const differences = [simulated('overflow', 1, -2e-3, { low: -2.1e-3, high: -1.9e-3, baseline: 7 })];
  const text = textOf(
    resultsOf([...rows, ...formula], { comparisons: compareRows(rows, formula), differences }),
  );
  expect(text).toMatch(/within 2x +1\.\.2/);
  expect(text).toMatch(/Case 0 minus case 7.*\n.*\n.*\noverflow +1 +-2\.00e-3 +\[-2\.10e-3, -1\.90e-3\]/);
});

test('continues a wide table below, with its levels', () => {
  const rows = Array.from({ length: 12 }, (_, index) => solved(`formula-${index}`, 200, 1e-5));
  const lines = textOf(resultsOf(rows), 60).split('\n');
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(60);
  expect(lines.filter((line) => line.startsWith('  200'))).toHaveLength(3);
});

test('no text of a user can drive the terminal', () => {
  const characters = fc.constantFrom('\x1b', '\x07', '\r', '\x9b', '\u202e', '\b', 'a');
  holds(
    fc.property(fc.string({ unit: characters }), (text) => {
      const rows = [simulated('loss', 1, 0.1, { method: text, note: text }), solved(text, 1, 0.1)];
      const cases = [summary({ name: text, settings: { [text]: text } })];
      expect(textOf(resultsOf(rows, { cases }))).toMatch(/^[ -~\n]*$/);
    }),
  );
});
