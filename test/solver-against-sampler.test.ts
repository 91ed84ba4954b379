import { stationaryLaw } from '@spillway/markov';
import { run } from '@spillway/spillway';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solved } from './support/solving.ts';
import { expectNear, holds } from './support/statistics.ts';

/** A chain of two to four states. A cycle through them all keeps it irreducible; other moves may be absent. */
const chains = fc.integer({ min: 2, max: 4 }).chain((states) => {
  const list = (item) => fc.array(item, { minLength: states, maxLength: states });
  return fc.record({
    count: fc.integer({ min: 1, max: 3 }),
    rates: list(fc.integer({ min: 0, max: 3 })).map((rates) => rates.with(0, 0).with(-1, 4)),
    weights: list(list(fc.integer({ min: 0, max: 4 }))),
  });
});

function modelOf(time, { count, rates, weights }, share, level) {
  const moves = weights.map((row, i) =>
    row.map((weight, j) => (j === i ? 0 : weight + (j === (i + 1) % row.length ? 1 : 0)) / 16),
  );
  const stay = time === 'slotted' ? 1 : 0;
  const matrix = moves.map((row, i) => row.with(i, stay - row.reduce((a, b) => a + b)));
  const mean = stationaryLaw({ matrix }).reduce((total, chance, i) => total + count * chance * rates[i], 0);
  const capacity = Math.min(4 * count - 0.25, Math.ceil(4 * (mean + share * (4 * count - mean))) / 4);
  const source = { type: 'markov', count, rates, [time === 'slotted' ? 'transitions' : 'generator']: matrix };
  return {
    time,
    sources: [source],
    queue: { capacity },
    levels: [level / 2],
    measures: ['overflow', 'loss', 'mean'],
  };
}

// 90 comparisons at 4.5 standard errors: a correct pair would fail for about one seed in 1,600.
test.each(['continuous', 'slotted'])(
  'solver and importance sampler agree on random models in %s time',
  (time) =>
    holds(
      fc.asyncProperty(
        chains,
        fc.constantFrom(0.15, 0.3, 0.6),
        fc.integer({ min: 0, max: 60 }),
        async (chain, share, level) => {
          const model = modelOf(time, chain, share, level);
          const exact = await solved(model);
          const { results } = await run(model, { method: 'importance', workers: 0, precision: 0.05 });
          for (const { measure, estimate, stdError, status } of results) {
            expect(status).toBe('converged');
            expectNear(estimate, stdError, exact[measure][0]);
          }
        },
      ),
      15,
    ),
);

const generator = [
  [-1, 1],
  [2, -2],
];
const transitions = [
  [0.8, 0.2],
  [0.4, 0.6],
];
const feedback = (fields) => ({ type: 'feedback', count: 3, rates: [0, 1], ...fields });
const OF_CONTENT = ['overflow', 'loss', 'mean', 'cycle-overflow'];

test.each([
  {
    name: 'a fluid that sticks at a threshold',
    sources: [
      feedback({ generator, whenEmpty: { rates: [0.2, 2] }, above: [{ level: 0.25, rates: [0, 0.6] }] }),
    ],
    queue: { capacity: 1.3 },
    levels: [0.2, 0.25, 0.4],
  },
  {
    name: 'slotted feedback',
    time: 'slotted',
    sources: [
      feedback({
        transitions,
        whenEmpty: {
          transitions: [
            [0.4, 0.6],
            [0.1, 0.9],
          ],
        },
        above: [{ level: 2, rates: [0, 0.75] }],
      }),
    ],
    queue: { capacity: 1.5 },
    levels: [1, 2.2, 3],
  },
  {
    name: 'packets with feedback and Erlang service',
    sources: [feedback({ generator, above: [{ level: 2, rates: [0, 0.5] }] })],
    queue: { service: { type: 'erlang', mean: 0.8, shape: 2 } },
    levels: [2, 3],
  },
  {
    name: 'spells against a slotted Markov capacity',
    time: 'slotted',
    sources: [{ type: 'markov', count: 3, rates: [0, 1], transitions }],
    queue: { capacity: { rates: [2, 0.5], transitions } },
    levels: [1, 2.5],
    measures: ['congestion-duration', 'congestion-area'],
  },
])('solver and direct simulation agree on $name', async (fields) => {
  const model = { measures: OF_CONTENT, ...fields };
  const exact = await solved(model);
  const { results } = await run(model, { method: 'direct', workers: 0, precision: 0.05 });
  for (const { measure, level, estimate, stdError } of results) {
    expectNear(estimate, stdError, exact[measure][Math.max(0, model.levels.indexOf(level))]);
  }
});
