import { run, solve } from 'spillway';
import { expect, test } from 'vitest';
import { expectNear } from './support/statistics.ts';

const load = 0.5;
const mm1 = { sources: [{ type: 'constant', rate: load }], queue: { service: 1 } };
const options = { precision: 0.04, workers: 0, maxTime: Infinity };

test.each([
  ['auto', 1e-8],
  ['direct', 1e-2],
])('%s finds the quantile of the wait in M/M/1 that leaves %d', async (method, tail) => {
  const model = { ...mm1, measures: ['wait'], quantiles: [1 - tail] };
  const [row] = (await run(model, { ...options, method })).results;
  expect(row.status).toBe('converged');
  expectNear(row.estimate, row.stdError, Math.log(load / tail) / (1 - load));
});

test('a quantile of a count is a whole number, and one inside the atom at 0 is 0', async () => {
  // P(Q > n) = 2^−(n + 1), and half of the packets do not wait.
  const length = await run({ ...mm1, measures: ['length'], quantiles: [1 - 1.4 * 2 ** -20] }, options);
  const wait = await run({ ...mm1, measures: ['wait'], quantiles: [0.3] }, options);
  expect([...length.results, ...wait.results]).toMatchObject([
    { status: 'converged', estimate: 19 },
    { status: 'converged', estimate: 0 },
  ]);
});

test.each([
  ['direct', 4],
  ['splitting', 25],
])('%s finds the mean time until M/M/1 holds %d', { tags: ['slow'] }, async (method, level) => {
  const [row] = (await run({ ...mm1, measures: ['time-to-reach'], levels: [level] }, { ...options, method }))
    .results;
  // From k to k + 1 takes (2^(k + 1) − 1)/λ on average.
  expect(row.status).toBe('converged');
  expectNear(row.estimate, row.stdError, (2 ** (level + 1) - 2 - level) / load);
});

test.each([
  ['direct', 2],
  ['splitting', 10],
])('%s finds the chance that a queue which serves nothing holds %d by a time', async (method, level) => {
  const model = {
    ...mm1,
    queue: { service: { type: 'deterministic', mean: 100 }, buffer: 20 },
    within: 2,
    measures: ['reach'],
    levels: [level],
  };
  const [row] = (await run(model, { ...options, method })).results;
  let [tail, term] = [0, Math.exp(-1)];
  for (let k = 0; k < 40; term /= ++k) if (k >= level) tail += term;
  expect(row.status).toBe('converged');
  expectNear(row.estimate, row.stdError, tail);
});

// A climb to 143 takes about 650, and one to 60 about 240.
test.each([
  ['about one climb, where most come at its very end', 0.821, 143, 629, 'christmas 1252'],
  ['three climbs', 0.8, 60, 720, 1],
])(
  'splitting finds the chance of a far level within %s',
  { tags: ['slow'] },
  async (_, service, level, within, seed) => {
    const model = {
      sources: [{ type: 'constant', rate: 1 }],
      queue: { service },
      measures: ['reach'],
      levels: [level],
      within,
    };
    const [row] = (await run(model, { ...options, precision: 0.05, seed })).results;
    expect(row).toMatchObject({ method: 'splitting', status: 'converged' });
    expectNear(row.estimate, row.stdError, (await solve(model)).results[0].estimate);
  },
);
