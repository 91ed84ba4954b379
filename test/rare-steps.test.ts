// Events that come about by one rare step, or two in a row. The solver picks a hyperexponential's branch as it starts,
// and the simulators run its Coxian form, so the two are independent.
import { run, solve } from 'spillway';
import { expect, test } from 'vitest';
import { commonCause, failing } from './support/rare-modules.mjs';
import { catching } from './support/statistics.ts';

const jobs = (s) => s.jobs;
const idle = (s) => s.jobs === 0 && s.up;
const seldom = (usual, long, chance) => ({
  type: 'hyperexponential',
  means: [usual, long],
  probabilities: [1 - chance, chance],
});
const exactly = async (model) =>
  (await solve(model)).results.find(({ method }) => method === 'exact').estimate;

// Without the rare steps an answer is about half as large or less, so an error of 25% is fine enough to catch.
async function expectFound(model) {
  const [row] = (await run(model, { precision: 0.1, workers: 0 })).results;
  expect(row).toMatchObject({ method: 'splitting', status: 'converged' });
  catching(0.25)(row.estimate, row.stdError, await exactly(model));
}

test.each([
  [
    'a first service that is very seldom long',
    failing(
      { load: 0.2, breaks: 0, outage: seldom(1, 2, 0.5), service: seldom(1, 200, 1e-7) },
      { x: { reaches: jobs, levels: [14], before: idle, within: 100 } },
    ),
  ],
  [
    'a rare long service in a pool',
    {
      sources: [{ type: 'constant', rate: 0.6 }],
      queue: { service: seldom(1, 40, 1e-4), servers: 2, buffer: 30 },
      measures: ['length'],
      levels: [22],
    },
  ],
])('splitting finds the way through %s', { tags: ['slow'] }, (_, model) => expectFound(model));

test('splitting finds the way through a rare failure and then a rare long repair', { tags: ['slow'] }, () =>
  expectFound(
    failing(
      { load: 0.23, breaks: 1e-5, outage: seldom(2.5, 37, 0.013) },
      { x: { reaches: jobs, levels: [20], before: idle, within: 107 } },
    ),
  ),
);

test('a very long repair that only a rare failure leads to is named, where it holds half of the answer', async () => {
  const measures = { x: { timeAverage: (s) => Math.max(0, s.jobs - 8) } };
  const model = failing({ load: 0.4, breaks: 5e-6, outage: seldom(2.8, 5000, 4e-4) }, measures);
  const [row] = (await run(model, { method: 'direct', samples: 20_000, workers: 0 })).results;
  expect(row.note).toMatch(/seen too little of the times of mean 5000 before the event "recover"/);
  expect(row.high).toBeGreaterThan(await exactly(model));
});

test(
  'splitting finds the long waits that follow a rare breakdown of an empty queue',
  { tags: ['slow'] },
  () =>
    expectFound({
      sources: [{ type: 'constant', rate: 0.8 }],
      queue: { service: 1, breakdowns: { upTime: 4e6, downTime: 32 }, buffer: 6 },
      measures: ['wait'],
      levels: [120],
    }),
);

test('splitting finds the double failure that comes late in a rare long repair', { tags: ['slow'] }, () =>
  expectFound(commonCause({ failure: 6e-5, common: 0.003, repair: seldom(0.5, 120, 0.004) })),
);

test(
  'a mean wait that a direct run would leave in doubt, for a rare long service, is split',
  { tags: ['slow'] },
  () =>
    expectFound({
      sources: [{ type: 'constant', rate: 1 }],
      queue: { service: seldom(0.9, 450, 2e-6), servers: 4, buffer: 18 },
      measures: ['wait-mean'],
    }),
);

test('splitting brings about a rare long service that a higher class displaces', { tags: ['slow'] }, () =>
  expectFound({
    classes: ['high', 'low'],
    watchClass: 'low',
    sources: ['high', 'low'].map((name) => ({ type: 'constant', rate: 0.5, class: name })),
    queue: { service: seldom(0.4, 20, 1e-6), serviceOf: { high: 0.3 }, discipline: 'preemptive', buffer: 20 },
    measures: ['blocking'],
  }),
);

test('the mean time of transfers with lognormal sizes is that of processor sharing', async () => {
  const size = { type: 'lognormal', mean: 1, sd: 3 };
  const sources = [{ type: 'elastic', arrivalRate: 0.6, size, linkRate: 1 }];
  const model = { sources, queue: { capacity: 1 }, measures: ['transfer-time'] };
  const [row] = (await run(model, { workers: 0 })).results;
  expect(row.status).toBe('converged');
  catching(0.12)(row.estimate, row.stdError, 1 / (1 - 0.6));
});
