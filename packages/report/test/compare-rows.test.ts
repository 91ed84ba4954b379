import { expect, test } from 'vitest';
import { compareRows } from '../src/index.ts';
import { simulated, solved, withoutHits } from './results.ts';

test('a run of levels ends where the ratio leaves the band, is unreliable or is missing', () => {
  const rows = [9, 8, 7, 5, 3, 2, 1].map((level) => simulated('overflow', level, 0.125));
  rows.push(simulated('overflow', 4, 0.125, { status: 'unreliable' }), withoutHits('overflow', 6, 0.2));
  const ratios = [0.5, 2, 2.5, 1, 1, 1, 1, 1, 0.25];
  const [comparison] = compareRows(
    rows,
    ratios.map((ratio, index) => solved('decay', index + 1, ratio / 8)),
  );
  expect(comparison.ratios.map(({ level }) => level)).toEqual([1, 2, 3, 4, 5, 7, 8, 9]);
  expect(comparison.withinFactorOfTwo).toEqual([
    { from: 1, to: 2 },
    { from: 5, to: 5 },
    { from: 7, to: 8 },
  ]);
});

test('approximations of p meet the CLR too, and only in their own case', () => {
  const rows = [
    simulated('overflow', 1, 0.5),
    simulated('loss', 1, 0.25),
    simulated('loss', 1, 9, { case: 1 }),
  ];
  const comparisons = compareRows(rows, [solved('exact', 1, 0.5), solved('decay', 1, 1)]);
  expect(comparisons.map(({ method, against, ratios }) => [method, against, ratios[0].ratio])).toEqual([
    ['exact', 'overflow', 1],
    ['decay', 'overflow', 2],
    ['decay', 'loss', 4],
  ]);
});

test('a mean has a ratio but no levels, and an exact 0 has no ratio', () => {
  const rows = [simulated('mean', undefined, 2), simulated('overflow', 1, 0, { status: 'exact' })];
  expect(compareRows(rows, [solved('exact', undefined, 3, 'mean'), solved('decay', 1, 0.1)])).toMatchObject([
    { measure: 'mean', ratios: [{ ratio: 1.5, status: 'converged' }], withinFactorOfTwo: [] },
  ]);
});
