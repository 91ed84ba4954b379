// Models with more than one way to overflow, of like weight. Each run has a standard error of about 2%, so it
// catches the loss of a way that carries 9% of the answer.
import { expect, it } from 'vitest';
import { run } from '../dist/index.js';
import { onOff, solved } from './support/solving.ts';
import { expectNear } from './support/statistics.ts';

async function expectAnswers(model, expected) {
  const { results } = await run(model, { method: 'importance', precision: 0.04, workers: 0 });
  expect(results).toHaveLength(Object.values(expected).flat().length);
  for (const { measure, level, status, estimate, stdError } of results) {
    expect(status).toBe('converged');
    expectNear(estimate, stdError, expected[measure][model.levels?.indexOf(level) ?? 0]);
  }
}

const phases = (means, probabilities) => ({ type: 'hyperexponential', means, probabilities });
const twoModes = [
  [-1.0000001, 1, 1e-7, 0],
  [3, -3, 0, 0],
  [0.0001, 0, -1.0001, 1],
  [0, 0, 1.1, -1.1],
];

it.each(
  Object.entries({
    'a short phase beside a long one': {
      time: 'slotted',
      sources: [onOff(6, 1, 3, 4), onOff(2, 2, phases([1.5, 20], [0.9, 0.1]), 30)],
      queue: { capacity: 9 },
      levels: [0],
    },
    'a rare, slow, large source': {
      sources: [onOff(4, 1, 1, 3), onOff(1, 3, 100, 1e12)],
      queue: { capacity: 2.5 },
      levels: [7],
    },
    'the mean under such a source, in units of 1e9': {
      sources: [onOff(6, 1, 1e9, 4e9), onOff(1, 5, 2e10, 4e16)],
      queue: { capacity: 4.5 },
      measures: ['mean'],
    },
    'two rare sources that can stand in for each other': {
      sources: [onOff(8, 1, 1, 3), onOff(1, 6, 5, 1e8), onOff(1, 6, 5, 1e8)],
      queue: { capacity: 5.5 },
      levels: [3],
    },
    'rare batches, of which the level takes several': {
      time: 'slotted',
      sources: [onOff(6, 1, 2, 6), onOff(1, 14, 1, 1e6)],
      queue: { capacity: 4 },
      levels: [24],
    },
    'rare batches that may come in successive slots': {
      time: 'slotted',
      sources: [
        onOff(6, 1, 2, 6),
        { type: 'markov', rates: [0, 20], transitions: [0, 1].map(() => [1 - 1e-8, 1e-8]) },
      ],
      queue: { capacity: 4 },
      levels: [29],
    },
    'a chain that seldom moves between two groups of states': {
      sources: [{ type: 'markov', rates: [0, 2, 0, 2], generator: twoModes }],
      queue: { capacity: 1 },
      levels: [4],
    },
    'a rare burst that ends before the level, which the other sources must then reach': {
      sources: [onOff(3, 0.978, 1 / 0.119, 1 / 0.16), onOff(1, 2.74, 26.5, 4.05e8)],
      queue: { capacity: 2.916 },
      measures: ['cycle-overflow'],
      levels: [104.4],
    },
    'busy periods that may reach the level on short bursts or on long ones': {
      sources: [onOff(9, 1.75, 1, 9.2), onOff(3, 1.26, 7.2, { type: 'erlang', mean: 13.3, shape: 2 })],
      queue: { capacity: 12.5 },
      measures: ['cycle-overflow'],
      levels: [12],
    },
    'a capacity one step below the peak': {
      time: 'slotted',
      sources: [onOff(9, 1, 1.2, 12.6)],
      queue: { capacity: 8 },
      levels: [3],
    },
  }),
)('finds every way with %s', async (_, model) => expectAnswers(model, await solved(model)));

it('finds both ways in a model too large to solve', async () => {
  // The large source is so slow that the others settle while it is ON, and while it is OFF: the error is under 0.1%.
  const [many, chanceOn] = [onOff(300, 1, 1, 4), 3e-10];
  const lossAt = async (capacity) =>
    (await solved({ sources: [many], queue: { capacity }, levels: [1], measures: ['loss'] })).loss[0];
  const [whileOff, whileOn] = [await lossAt(100.5), chanceOn * (await lossAt(60.5))];
  expect(Math.abs(Math.log(whileOff / whileOn))).toBeLessThan(2);
  const thirds = [0, 1, 2].map(() => ({ ...many, count: 100 }));
  const sources = [...thirds, onOff(1, 40, 1000, 1000 / chanceOn)];
  await expectAnswers(
    { sources, queue: { capacity: 100.5 }, levels: [1], measures: ['loss'] },
    { loss: [whileOff + whileOn] },
  );
});

it('plans its cycles where one path crosses several bands against the drift', async () => {
  const transitions = [
    [0.9762666666666666, 0.023733333333333332, 0],
    [0.252, 0.7073333333333334, 0.04066666666666666],
    [0.010666666666666666, 0, 0.9893333333333333],
  ];
  const above = [
    { level: 7, rates: [0, 4, 2] },
    { level: 20, rates: [0, 2, 1] },
  ];
  const sources = [{ type: 'feedback', count: 2, rates: [0, 2, 1], transitions, above }];
  const model = { time: 'slotted', sources, queue: { capacity: 1 }, levels: [1] };
  // With this seed, steps that were counted twice left a row no cost, and so endless paths.
  const [row] = (await run(model, { precision: 0.1, workers: 0, seed: 'july 1512' })).results;
  expectNear(row.estimate, row.stdError, (await solved(model)).overflow[0]);
});

it.each(
  Object.entries({
    'the mean under heavy load, of which a rare source brings more than half': {
      sources: [onOff(2, 0.91, 0.3, 3), onOff(1, 9.6, 85, 2.85e6)],
      queue: { capacity: 0.171 },
      measures: ['mean'],
    },
    'packets in ordinary bursts, or in a rare long one': {
      sources: [{ type: 'constant', rate: 0.8 }, onOff(1, 1.5, phases([3, 300], [1 - 1e-6, 1e-6]), 30)],
      queue: { service: 0.33 },
      measures: ['cycle-overflow'],
      levels: [16],
    },
  }),
)('finds both ways with %s', { tags: ['slow'] }, async (_, model) =>
  expectAnswers(model, await solved(model)),
);
