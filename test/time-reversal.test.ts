import { mean, sampleVariance } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { plainSampler } from '../benchmarks/plain-sampler.mjs';
import { createStream, run, solve } from '../dist/index.js';
import { atmBlocks } from './support/atm-tables.mjs';
import { expectNear } from './support/statistics.ts';

const onOff = (count, onTime, offTime, rate = 1) => ({ type: 'on-off', count, rate, onTime, offTime });
const sample = async (model, precision = 0.04) =>
  (await run(model, { method: 'importance', precision, workers: 0 })).results;

function expectAnswer(row, expected, expectedError = 0) {
  expect(row.status).toBe('converged');
  expectNear(row.estimate, row.stdError, expected, expectedError);
}

it.each([atmBlocks[1], atmBlocks[5], atmBlocks[8]])(
  'matches the exact values of $model.name',
  async ({ model, rows }) => {
    for (const row of await sample(model)) {
      const exact = rows.find(({ level }) => level === row.level);
      expectAnswer(row, row.measure === 'loss' ? exact.exactLoss : exact.exactOverflow);
    }
  },
);

it.each([
  { sources: 40, capacity: 11, meanOn: 30, meanOff: 200, level: 60 },
  { sources: 150, capacity: 45, meanOn: 4, meanOff: 16, level: 12 },
])('agrees with its plain twin on $sources sources', async (row) => {
  const [path, random] = [plainSampler(row), createStream('twin')];
  const paths = Array.from({ length: 20_000 }, () => path(() => random.uniform()));
  const model = {
    time: 'slotted',
    sources: [onOff(row.sources, row.meanOn, row.meanOff)],
    queue: { capacity: row.capacity },
    levels: [row.level],
  };
  for (const answer of await sample(model)) {
    const twin = paths.map((scores) => scores[answer.measure]);
    expectAnswer(answer, mean(twin), Math.sqrt(sampleVariance(twin) / twin.length));
  }
});

// [measure, level, value], each computed independently of this project. The first is printed in the manual of
// G. Horváth's BuTools, under FluFluQueue.
const references = {
  'Markov input and capacity': [
    {
      sources: [
        {
          type: 'markov',
          rates: [3, 7, 0],
          generator: [
            [-2, 1, 1],
            [2, -5, 3],
            [4, 0, -4],
          ],
        },
      ],
      queue: {
        capacity: {
          rates: [1, 7, 15],
          generator: [
            [-4, 1, 3],
            [6, -8, 2],
            [3, 7, -10],
          ],
        },
      },
    },
    [
      ['overflow', 0, 0.6081991268],
      ['overflow', 1, 0.1839471917],
    ],
  ],
  'a chain that runs one way round': [
    {
      sources: [
        {
          type: 'markov',
          count: 4,
          rates: [0, 1, 4],
          generator: [
            [-0.5, 0.5, 0],
            [0, -1, 1],
            [2, 0, -2],
          ],
        },
      ],
      queue: { capacity: 7.5 },
    },
    [
      ['overflow', 25, 1.040782257e-10],
      ['loss', 25, 4.488938185e-11],
    ],
  ],
  'a thousand sources': [
    { sources: [onOff(1000, 100, 900)], queue: { capacity: 150.5 } },
    [
      ['overflow', 0, 4.783140167e-7],
      ['overflow', 500, 2.038505683e-10],
    ],
  ],
  'an answer whose square underflows': [
    { sources: [onOff(10, 1, 4)], queue: { capacity: 6.5 } },
    [
      ['overflow', 180, 3.131000646e-198],
      ['loss', 180, 9.506251199e-199],
    ],
  ],
  'a tie up to rounding': [
    { sources: [onOff(8, 1, 4, 0.1)], queue: { capacity: 0.3 } },
    [
      ['overflow', 1.5, 5.837059164e-8],
      ['loss', 1.5, 1.7889046e-8],
    ],
  ],
  'slotted classes with fractional rates': [
    { time: 'slotted', sources: [onOff(6, 5, 15, 0.75), onOff(2, 20, 80, 1.25)], queue: { capacity: 3.5 } },
    [
      ['overflow', 2.5, 0.0277087283],
      ['loss', 2.5, 0.006844382927],
      ['overflow', 60, 9.764177012e-7],
      ['loss', 60, 2.49658796e-7],
    ],
  ],
  'bursts of one slot': [
    { time: 'slotted', sources: [onOff(12, 1, 2)], queue: { capacity: 5 } },
    [
      ['overflow', 12, 3.673553566e-16],
      ['loss', 12, 9.026604798e-17],
    ],
  ],
  'the mean of M/M/∞ input': [
    {
      sources: [{ type: 'flows', arrivalRate: 10, duration: 1, rate: 1, maxFlows: 40 }],
      queue: { capacity: 15 },
    },
    [['mean', undefined, 0.1409741797]],
  ],
};

it.each(Object.entries(references))('matches the reference for %s', async (_, [model, answers]) => {
  const measures = [...new Set(answers.map(([measure]) => measure))];
  const levels = [...new Set(answers.flatMap(([, level]) => level ?? []))];
  const rows = await sample({ ...model, measures, levels });
  for (const [measure, level, value] of answers) {
    expectAnswer(
      rows.find((row) => row.measure === measure && row.level === level),
      value,
    );
  }
});

describe('agrees with the exact solver', () => {
  const all = ['overflow', 'loss', 'mean'];
  it.each(
    Object.entries({
      'where the content is bounded': {
        time: 'slotted',
        sources: [onOff(12, 1, 4)],
        queue: { capacity: 7 },
        levels: [0, 4],
        measures: all,
      },
      'where sums of tenths meet the level': {
        time: 'slotted',
        sources: [onOff(6, 30, 90, 0.1)],
        queue: { capacity: 0.3 },
        levels: [0, 0.3],
        measures: all,
      },
      'where input meets a Markov capacity up to rounding': {
        sources: [onOff(5, 1, 4, 0.1)],
        queue: {
          capacity: {
            rates: [0.3, 0.6],
            generator: [
              [-1, 1],
              [1, -1],
            ],
          },
        },
        levels: [0],
        measures: all,
      },
      'on a mean of 1e-12': { sources: [onOff(30, 1, 9)], queue: { capacity: 18.5 }, measures: ['mean'] },
      'on loss at load 1': {
        sources: [onOff(4, 1, 1)],
        queue: { capacity: 2 },
        levels: [0, 5],
        measures: ['loss'],
      },
      'on loss in overload': {
        time: 'slotted',
        sources: [onOff(4, 3, 1)],
        queue: { capacity: 2 },
        levels: [0, 20],
        measures: ['loss'],
      },
    }),
  )('%s', async (_, model) => {
    const exact = (await solve(model)).results.filter(({ method }) => method === 'exact');
    for (const row of await sample(model)) {
      expectAnswer(
        row,
        exact.find(({ measure, level }) => measure === row.measure && level === row.level).estimate,
      );
    }
  });
});

it('says so when an answer is too small for a double, and gives the others', async () => {
  const [near, far] = await sample({
    sources: [onOff(10, 1, 4)],
    queue: { capacity: 6.5 },
    levels: [40, 1e6],
    measures: ['overflow'],
  });
  expectAnswer(near, 6.735788334e-48);
  expect(far).toMatchObject({
    status: 'unreliable',
    low: 0,
    high: 1e-280,
    note: expect.stringMatching(/too small/),
  });
});
