import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holds } from '../../../test/support/statistics.ts';
import { splitByCase } from '../src/cases.ts';
import { reportPage } from '../src/html/page.ts';
import { casePlots } from '../src/plots/case-plots.ts';
import { scaleOf } from '../src/plots/scale.ts';
import { plotSvg } from '../src/plots/svg.ts';
import { sweepPlots } from '../src/plots/sweep-plots.ts';
import { resultsOf, simulated, solved, summary, withoutHits } from './results.ts';

const plotsOf = (rows) => casePlots(splitByCase(resultsOf(rows))[0], ['near', 'far']);

test('any axis holds its values and has a readable number of distinct ticks', () => {
  const magnitudes = fc.integer({ min: -3000, max: 3000 }).map((tenths) => 10 ** (tenths / 10));
  holds(
    fc.property(fc.array(magnitudes, { minLength: 1, maxLength: 3 }), fc.boolean(), (values, log) => {
      const { domain, ticks, position } = scaleOf({ label: '', log }, values);
      expect(values.map(position).every((at) => at > domain[0] && at < domain[1])).toBe(true);
      expect(new Set(ticks.map(({ label }) => label)).size).toBe(ticks.length);
      expect(ticks.length).toBeGreaterThanOrEqual(log ? 2 : Math.min(2, new Set(values).size));
      expect(ticks.length).toBeLessThanOrEqual(11);
    }),
    1000,
  );
});

test('an approximation dozens of decades off leaves the axis to the answers, and the legend says so', async () => {
  const [plot] = plotsOf([
    simulated('overflow', 5, 1e-198),
    solved('near', 5, 1e-197),
    solved('far', 5, 1e-260),
  ]);
  expect(plot.y.range).toEqual([0.96 * 1e-198, 1e-197]);
  const svg = await plotSvg(plot);
  expect(svg).toMatch(/>10<tspan[^>]*>−198</);
  expect(svg).toContain('far (off scale ↓)');
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
});

test('a bound and an unreliable estimate are not drawn as estimates, and a 0 is explained', () => {
  const [plot] = plotsOf([
    simulated('loss', 1, 1e-3, { status: 'unreliable' }),
    withoutHits('loss', 2, 1e-6),
    simulated('loss', 3, 0, { status: 'exact' }),
  ]);
  expect(plot.curves.map(({ name, points }) => [name, points.map(({ y }) => y)])).toEqual([
    ['simulated', [0]],
    ['simulated, unreliable', [1e-3]],
    ['simulated, upper bound', [1e-6]],
  ]);
  expect(plot.caption).toContain('Values of 0');
});

test('there is no plot of nothing but zeros', () => {
  expect(plotsOf([simulated('loss', 3, 0, { status: 'exact' }), withoutHits('loss', 4, null)])).toEqual([]);
});

test('a sweep is drawn against the number that it varies', () => {
  const cases = [8, 4, 6].map((capacity, index) =>
    summary({ case: index, settings: { capacity: `${capacity} Mbit/s` } }),
  );
  const rows = cases.map((one) =>
    simulated('mean', undefined, 24 / Number.parseFloat(one.settings.capacity), { case: one.case }),
  );
  const [plot] = sweepPlots(splitByCase(resultsOf(rows, { cases })));
  expect(plot.x.label).toBe('capacity (Mbit/s)');
  expect(plot.curves[0].points).toMatchObject([
    { x: 4, y: 6 },
    { x: 6, y: 4 },
    { x: 8, y: 3 },
  ]);
});

test('a large sweep keeps every table, and says that its plots stop', async () => {
  const cases = Array.from({ length: 500 }, (_, index) => summary({ case: index }));
  const rows = [0, 499].map((index) => simulated('loss', 1, (index + 1) * 1e-9, { case: index }));
  const page = await reportPage(resultsOf(rows, { cases }));
  expect(page.match(/<svg/g)).toHaveLength(1);
  expect(page).toContain('5.00e-7');
  expect(page).toContain('Only the first 40 cases');
});
