import { solve } from '@spillway/spillway';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exactAnswers } from './fixtures/exact-answers.mjs';
import { atmBlocks } from './support/atm-tables.mjs';
import { onOff, solved } from './support/solving.ts';
import { expectRelative, holds } from './support/statistics.ts';

function expectSame(values, expected, tolerance = 1e-6) {
  for (const [measure, list] of Object.entries(expected)) {
    expect(values[measure], measure).toHaveLength(list.length);
    for (const [i, value] of list.entries()) expectRelative(values[measure][i], value, tolerance);
  }
}

const between = (min, max) => fc.double({ min, max, noNaN: true });

test.each(exactAnswers)('exact answers for $name', async ({ model, answers }) => {
  expectSame(await solved(model), answers);
});

test.each(atmBlocks.filter(({ rows }) => rows[0].sources <= 30))(
  'exact answers for $model.name',
  async (block) => {
    const column = (name) => block.rows.map((row) => row[name]);
    expectSame(await solved(block.model), { overflow: column('exactOverflow'), loss: column('exactLoss') });
  },
);

describe('one exponential ON-OFF source, against its closed forms', () => {
  // Rate 2, capacity 1, mean ON time 1. With θ = 1 − λ, the loss is θ·e^(−θB) ÷ 2(1 − λ·e^(−θB)).
  const model = (activity, levels, measures) => ({
    sources: [onOff(1, 2, 1, 1 / activity)],
    queue: { capacity: 1 },
    levels,
    measures,
  });
  const levels = [0, 1e-9, 0.3, 40];

  test.each([0.2, 0.9999, 1.0001, 5])('loss at activity %d', async (activity) => {
    const theta = 1 - activity;
    const loss = levels.map((size) => theta / (2 * (Math.exp(theta * size) - activity)));
    expectSame(await solved(model(activity, levels, ['loss'])), { loss });
  });

  test('loss at a load of exactly 1, and far above it with a huge buffer', async () => {
    expectSame(await solved(model(1, [0, 3, 1e8], ['loss'])), { loss: [1 / 2, 1 / 8, 1 / (2e8 + 2)] });
    expectSame(await solved(model(4, [1e200], ['loss'])), { loss: [3 / 8] });
  });

  test('busy periods and spells', async () => {
    const measures = ['cycle-overflow', 'congestion-duration', 'congestion-area'];
    expectSame(await solved(model(0.25, levels, measures)), {
      'cycle-overflow': levels.map((level) => 0.75 / (Math.exp(0.75 * level) - 0.25)),
      'congestion-duration': levels.map((level) => Math.exp(-level)),
      'congestion-area': levels.map((level) => Math.exp(-level)),
    });
  });

  test('says when the load is too near 1 for its rounding not to matter', async () => {
    const { warnings } = await solve(model(1, [1e13], ['loss']));
    expect(warnings.join()).toMatch(/load is so near 1/);
  });
});

test('the closed form for identical sources agrees with the layers for the same sources in two classes', () =>
  holds(
    fc.asyncProperty(
      fc.integer({ min: 1, max: 7 }),
      between(0.1, 20),
      between(0.001, 0.95),
      between(0, 30),
      async (half, offTime, share, level) => {
        const mean = (2 * half) / (1 + offTime);
        const rest = {
          queue: { capacity: mean + share * (2 * half - mean) },
          levels: [level / 10],
          measures: ['overflow', 'mean'],
        };
        const together = await solved({ sources: [onOff(2 * half, 1, 1, offTime)], ...rest });
        expectSame(
          await solved({
            sources: [
              onOff(half + 1, 1, 1, offTime),
              ...(half > 1 ? [onOff(half - 1, 1, 1, offTime)] : [{ type: 'constant', rate: 0 }]),
            ],
            ...rest,
          }),
          together,
          1e-7,
        );
      },
    ),
    15,
  ));

test('answers do not depend on the units', async () => {
  const model = (amount, time) => ({
    sources: [onOff(3, amount / time, time, 3 * time), onOff(2, (2.5 * amount) / time, 2 * time, 9 * time)],
    queue: { capacity: (4 * amount) / time },
    levels: [0, 2 * amount, 900 * amount],
    measures: ['overflow', 'loss', 'cycle-overflow', 'congestion-area'],
  });
  const plain = await solved(model(1, 1));
  for (const [amount, time] of [
    [1e12, 1e-9],
    [1e-12, 1e7],
  ])
    expectSame(await solved(model(amount, time)), plain, 1e-7);
});

test('a source a trillion times faster than another acts as its mean rate', async () => {
  const rest = { queue: { capacity: 1.7 }, levels: [1e6, 3e7], measures: ['overflow', 'loss', 'mean'] };
  const slow = onOff(2, 1, 1e6, 3e6);
  const averaged = await solved({ sources: [slow, { type: 'constant', rate: 0.5 }], ...rest });
  expectSame(await solved({ sources: [slow, onOff(2, 1, 1e-6, 3e-6)], ...rest }), averaged);
});

test('loss falls as the buffer grows, at any load and in both kinds of time', () =>
  holds(
    fc.asyncProperty(
      fc.constantFrom('continuous', 'slotted'),
      fc.integer({ min: 1, max: 7 }),
      between(1.5, 9),
      between(1.5, 9),
      async (time, quarters, onTime, offTime) => {
        const levels = [0, 0.1, 1, 2.6, 7];
        const model = {
          time,
          sources: [onOff(4, 0.5, onTime, offTime)],
          queue: { capacity: quarters / 4 },
          levels,
          measures: ['loss'],
        };
        const { loss } = await solved(model);
        const forced = Math.max(0, 1 - quarters / 4 / ((2 * onTime) / (onTime + offTime)));
        for (let i = 1; i < levels.length; i++) expect(loss[i]).toBeLessThanOrEqual(loss[i - 1] * (1 + 1e-9));
        expect(loss.at(-1)).toBeGreaterThanOrEqual(forced * (1 - 1e-9));
      },
    ),
    15,
  ));

test('periodic sources are averaged over their relative phases', async () => {
  // Two sources that alternate are in step half the time, and then bring 2 every other slot.
  const slot = { type: 'deterministic', mean: 1 };
  const model = {
    time: 'slotted',
    sources: [onOff(2, 1, slot, slot)],
    queue: { capacity: 1.5 },
    levels: [0.25],
  };
  expectSame(await solved({ ...model, measures: ['overflow', 'loss', 'mean'] }), {
    overflow: [1 / 4],
    loss: [1 / 16],
    mean: [1 / 8],
  });
});

test('M/M/1, M/M/1/K above load 1, and the Pollaczek-Khinchine mean with Erlang service', async () => {
  const model = (rate, service, measures) => ({
    sources: [{ type: 'constant', rate }],
    queue: { service },
    levels: [3, 300.5],
    measures,
  });
  expectSame(await solved(model(0.5, 1, ['overflow', 'mean', 'cycle-overflow'])), {
    overflow: [0.5 ** 4, 0.5 ** 301],
    mean: [1],
    'cycle-overflow': [1 / 7, 1 / (2 ** 301 - 1)],
  });
  expectSame(await solved(model(2, 1, ['loss'])), { loss: [8 / 15, 1 / 2] });
  const erlang = { type: 'erlang', mean: 1, shape: 4 };
  expectSame(await solved(model(0.8, erlang, ['mean'])), { mean: [0.8 + (0.64 * 1.25) / 0.4] });
});

test('elastic flows that share a link are a processor-sharing queue, whatever the law of their sizes', async () => {
  const source = {
    type: 'elastic',
    arrivalRate: 2,
    size: { type: 'pareto', mean: 1.5, shape: 1.5 },
    linkRate: 7,
  };
  const model = { sources: [source], queue: { capacity: 5 }, measures: ['transfer-time', 'throughput'] };
  expectSame(await solved(model), { 'transfer-time': [1.5 / 4], throughput: [4] });
});

test('a fluid source that falls silent above a level holds the content as a buffer of that size would', async () => {
  const source = {
    type: 'feedback',
    rates: [0, 2],
    generator: [
      [-0.25, 0.25],
      [1, -1],
    ],
    above: [{ level: 2, rates: [0, 0] }],
  };
  const { overflow } = await solved({
    sources: [source],
    queue: { capacity: 1 },
    levels: [0, 2],
    measures: ['overflow'],
  });
  // The server is busy for the share of the offered 0.4 that such a buffer does not lose.
  expectRelative(overflow[0], 0.4 * (1 - 0.75 / (2 * (Math.exp(1.5) - 0.25))));
  expect(overflow[1]).toBe(0);
});

test.each(['continuous', 'slotted'])(
  'regimes that change nothing give the plain answers in %s time',
  async (time) => {
    const movement =
      time === 'slotted'
        ? {
            transitions: [
              [0.9, 0.1],
              [0.3, 0.7],
            ],
          }
        : {
            generator: [
              [-1, 1],
              [3, -3],
            ],
          };
    const source = { count: 4, rates: [0, 1], ...movement };
    const rest = {
      time,
      queue: { capacity: 2 },
      levels: [0, 1, 2, 2.5, 9],
      measures: ['overflow', 'loss', 'mean', 'cycle-overflow'],
    };
    const regimes = {
      whenEmpty: movement,
      above: [
        { level: 2, ...movement },
        { level: 5.5, ...movement },
      ],
    };
    const plain = await solved({ sources: [{ type: 'markov', ...source }], ...rest });
    expectSame(
      await solved({ sources: [{ type: 'feedback', ...source, ...regimes }], ...rest }),
      plain,
      1e-7,
    );
  },
);
