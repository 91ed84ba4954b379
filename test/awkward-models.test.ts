import { run, solve } from 'spillway';
import { describe, expect, test } from 'vitest';
import { drawModel, familyOf, trial } from './audit/audit.mjs';
import { meanOfBursts } from './audit/general-input.mjs';
import { hiddenParts } from './fixtures/awkward-answers.mjs';
import { catching, expectNear, expectRelative } from './support/statistics.ts';

// At ±4%, 4.5 standard errors are 9%.
test.each(hiddenParts)('auto finds the whole answer with $name', async ({ model, answers }) => {
  const { results } = await run(model, { precision: 0.04, workers: 0, maxTime: Infinity });
  expect(results.map(({ status }) => status)).toEqual(answers.map(() => 'converged'));
  for (const [i, row] of results.entries()) expectNear(row.estimate, row.stdError, answers[i]);
});

test('a common delay is not hidden by a source that is hardly ever on', async () => {
  const sources = [
    { type: 'constant', rate: 0.5 },
    { type: 'on-off', rate: 5.74, onTime: 6.3, offTime: 2.7e10 },
  ];
  const service = { type: 'erlang', mean: 0.55, shape: 2 };
  const model = { sources, queue: { service }, measures: ['delay'], levels: [1.125] };
  const exact = (await solve({ ...model, sources: sources.slice(0, 1) })).results.find(
    ({ method }) => method === 'exact',
  );
  for (const seed of [1, 2, 3]) {
    const [row] = (await run(model, { seed, workers: 0 })).results;
    expectNear(row.estimate, row.stdError, exact.estimate);
  }
});

test('a common overflow keeps the small part that comes after a burst has ended', {
  tags: ['slow'],
}, async () => {
  const source = { type: 'on-off', rate: 1, onTime: { type: 'deterministic', mean: 1 }, offTime: 1.16 };
  const model = { sources: [source], queue: { capacity: 0.989 }, measures: ['overflow'], levels: [0] };
  for (const seed of [1, 2, 3, 4, 5, 6, 7, 8]) {
    const [row] = (await run(model, { seed, precision: 0.1, workers: 0 })).results;
    // The queue is busy for the share of the time that is its load.
    catching(0.03)(row.estimate, row.stdError, 1 / 2.16 / 0.989);
  }
});

test('a strong twist does not hide the slots in which fewer sources than all would do', async () => {
  // A busy period starts with all six ON, and gains 1 in each slot for which all stay so.
  const sources = [{ type: 'on-off', count: 6, rate: 3, onTime: 1.25, offTime: 1 }];
  const model = {
    time: 'slotted',
    sources,
    queue: { capacity: 17 },
    measures: ['cycle-overflow'],
    levels: [3],
  };
  const [row] = (await run(model, { workers: 0, maxTime: Infinity })).results;
  expectNear(row.estimate, row.stdError, 0.2 ** 12);
  // Here five ON still gain 1, so the likeliest way to 9 is by 4, 4 and 1.
  const lower = { ...model, queue: { capacity: 14 }, levels: [9] };
  lower.sources = [{ ...sources[0], offTime: 4 }];
  const [other] = (await run(lower, { workers: 0, maxTime: Infinity })).results;
  expectNear(other.estimate, other.stdError, (await solve(lower)).results[0].estimate);
});

test.each(['overflow', 'loss'])(
  'a very rare, very long service does not hide the ordinary way to %s',
  { tags: ['slow'] },
  async (measure) => {
    const service = { type: 'hyperexponential', means: [0.25, 150], probabilities: [1 - 5e-7, 5e-7] };
    const model = {
      sources: [{ type: 'constant', rate: 2 }],
      queue: { service },
      measures: [measure],
      levels: [12],
    };
    const [row] = (await run(model, { workers: 0, maxTime: Infinity })).results;
    expectNear(row.estimate, row.stdError, (await solve(model)).results[0].estimate);
  },
);

test('a rare long burst does not hide the busy periods that overflow by short ones', {
  tags: ['slow'],
}, async () => {
  const onTime = { type: 'hyperexponential', means: [1, 50], probabilities: [1 - 1e-9, 1e-9] };
  const sources = [{ type: 'on-off', count: 3, rate: 1, onTime, offTime: 4 }];
  const model = { sources, queue: { capacity: 1.5 }, measures: ['cycle-overflow'], levels: [10] };
  const [row] = (await run(model, { workers: 0, maxTime: Infinity })).results;
  expectNear(row.estimate, row.stdError, (await solve(model)).results[0].estimate);
});

test('periodic slotted sources are seen at every offset', async () => {
  const periodic = {
    type: 'on-off',
    count: 2,
    rate: 1,
    onTime: { type: 'erlang', mean: 2, shape: 2 },
    offTime: 1,
  };
  const sources = [periodic, { type: 'on-off', rate: 1, onTime: 1.5, offTime: 2 }];
  const model = { time: 'slotted', sources, queue: { capacity: 2 }, measures: ['overflow'], levels: [0] };
  await expect(run(model, { method: 'cycles' })).rejects.toThrow(/keep the offsets/);
  const [row] = (await run(model, { workers: 0 })).results;
  expectNear(row.estimate, row.stdError, (await solve(model)).results[0].estimate);
});

test('Brownian input can lose more than its mean', async () => {
  // With no drift, the rate of loss is variance ÷ (2 × buffer).
  const sources = [{ type: 'gaussian', process: 'brownian', mean: 1, variance: 8 }];
  const { results } = await solve({ sources, queue: { capacity: 1 }, measures: ['loss'], levels: [2] });
  expect(results.find(({ method }) => method === 'exact').estimate).toBeCloseTo(2, 9);
});

describe('direct simulation names what it has not seen', () => {
  const mm1 = { sources: [{ type: 'constant', rate: 0.5 }], queue: { service: 1 } };
  const service = { type: 'hyperexponential', means: [1, 1e4], probabilities: [1 - 1e-8, 1e-8] };
  const giant = { type: 'on-off', rate: 4, onTime: 2e4, offTime: 1e10 };
  const onOff = { type: 'on-off', count: 4, rate: 1, onTime: 2, offTime: 6 };
  test.each([
    ['the services of queue that last about 10000', { ...mm1, queue: { service }, measures: ['delay-mean'] }],
    [
      'the on-off source at the rate 4',
      { sources: [onOff, giant], queue: { capacity: 2 }, measures: ['mean'] },
    ],
    ['the congested state', hiddenParts.find(({ name }) => name.includes('overloaded regime')).model],
  ])('%s', async (part, model) => {
    const { results } = await run(model, { method: 'direct', samples: 150_000, workers: 0 });
    for (const row of results)
      expect(row).toMatchObject({
        status: 'unreliable',
        note: expect.stringContaining(`too little of ${part}`),
      });
  });
});

test('the mean of many general bursts is that of the solver where they are phase-type', async () => {
  const sources = [
    { type: 'on-off', count: 4, rate: 2, onTime: { type: 'erlang', mean: 1, shape: 3 }, offTime: 9 },
  ];
  const model = { sources, queue: { capacity: 1.5 }, measures: ['mean'] };
  expectRelative(meanOfBursts(model)[0].estimate, (await solve(model)).results[0].estimate);
});

// Time reversal takes these families, so a fixed number of samples is a fixed and small amount of work.
test('a slice of the audit has no wrong answer', { tags: ['slow'] }, async () => {
  const indices = [...Array(60).keys()].filter((index) => /^(fluid|slotted)$/.test(familyOf('slice', index)));
  const verdicts = [];
  for (const index of indices) {
    const drawn = await drawModel('slice', index, Infinity);
    verdicts.push([index, (await trial(drawn, { method: 'auto', samples: 1000 })).verdict]);
  }
  expect(verdicts.filter(([, verdict]) => verdict === 'wrong')).toEqual([]);
  expect(verdicts.filter(([, verdict]) => verdict === 'right').length).toBeGreaterThan(indices.length / 2);
});
