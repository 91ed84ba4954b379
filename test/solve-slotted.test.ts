import { stationaryLaw } from '@spillway/markov';
import { jointLaw } from '@spillway/spillway';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { onOff, solved } from './support/solving.ts';
import { expectRelative, holds } from './support/statistics.ts';

/** The chain of (content, state of the coming slot), written out from the recursion. Amounts are whole. */
function bruteForce(regimeAt, capacity, buffer) {
  const states = regimeAt(0).rates.length;
  const pairs = Array.from({ length: (buffer + 1) * states }, (_, k) => [Math.floor(k / states), k % states]);
  const after = (content, i) => content + regimeAt(content).rates[i] - capacity;
  const matrix = pairs.map(([content, i]) => {
    const next = Math.min(buffer, Math.max(0, after(content, i)));
    return pairs.map(([to, j]) => (to === next ? regimeAt(content).transitions[i][j] : 0));
  });
  const law = stationaryLaw({ matrix });
  return (value) =>
    pairs.reduce((total, [content, i], k) => total + law[k] * value(content, i, after(content, i)), 0);
}

const row = fc
  .array(fc.integer({ min: 1, max: 9 }), { minLength: 3, maxLength: 3 })
  .map((weights) => weights.map((weight) => weight / (weights[0] + weights[1] + weights[2])));
const regime = fc.record({
  rates: fc.integer({ min: 3, max: 6 }).map((peak) => [1, 3, peak]),
  transitions: fc.tuple(row, row, row),
});
const calm = {
  rates: [1, 3, 4],
  transitions: [
    [0.9, 0.05, 0.05],
    [0.8, 0.1, 0.1],
    [0.9, 0.05, 0.05],
  ],
};

test('slotted feedback agrees with the chain of content and state, written out in full', () =>
  holds(
    fc.asyncProperty(regime, regime, fc.integer({ min: 1, max: 7 }), async (base, whenEmpty, buffer) => {
      const source = { type: 'feedback', ...base, whenEmpty, above: [{ level: 4, ...calm }] };
      const regimeAt = (content) => (content === 0 ? whenEmpty : content > 4 ? calm : base);
      const measures = ['overflow', 'loss', 'mean'];
      const values = await solved({
        time: 'slotted',
        sources: [source],
        queue: { capacity: 2 },
        levels: [buffer],
        measures,
      });
      const finite = bruteForce(regimeAt, 2, buffer);
      const lost = finite((_content, _state, next) => Math.max(0, next - buffer));
      expectRelative(values.loss[0], lost / finite((content, i) => regimeAt(content).rates[i]));
      const unlimited = bruteForce(regimeAt, 2, 45);
      expectRelative(
        values.overflow[0],
        unlimited((content) => Number(content > buffer)),
      );
      expectRelative(
        values.mean[0],
        unlimited((content) => content),
      );
    }),
    12,
  ));

test('a buffer between the points of the lattice loses what it does on a finer lattice', async () => {
  const model = {
    time: 'slotted',
    sources: [{ type: 'markov', ...calm }],
    queue: { capacity: 2 },
    levels: [2.25],
    measures: ['loss'],
  };
  const quarters = { ...calm, rates: calm.rates.map((rate) => 4 * rate) };
  // Contents that are never reached would make the full chain reducible, so the reference iterates instead.
  let law = new Map([['0,0', 1]]);
  let [lost, offered] = [0, 0];
  for (let slot = 0; slot < 200; slot++) {
    const next = new Map();
    [lost, offered] = [0, 0];
    for (const [key, chance] of law) {
      const [content, i] = key.split(',').map(Number);
      const after = content + quarters.rates[i] - 8;
      lost += chance * Math.max(0, after - 9);
      offered += chance * quarters.rates[i];
      for (const [j, move] of calm.transitions[i].entries()) {
        const to = `${Math.min(9, Math.max(0, after))},${j}`;
        next.set(to, (next.get(to) ?? 0) + chance * move);
      }
    }
    law = next;
  }
  expectRelative((await solved(model)).loss[0], lost / offered);
});

test('sweeping level by level agrees with doubling', async () => {
  // Feedback that changes nothing keeps the solver from sweeping, which it would for so many crossings.
  const transitions = [
    [0.8, 0.2],
    [0.6, 0.4],
  ];
  const source = { count: 24, rates: [0, 1], transitions };
  const rest = {
    time: 'slotted',
    queue: { capacity: 11 },
    levels: [0, 1, 7, 60],
    measures: ['overflow', 'loss', 'mean', 'cycle-overflow'],
  };
  const swept = await solved({ sources: [{ type: 'markov', ...source }], ...rest });
  const doubled = await solved({
    sources: [{ type: 'feedback', ...source, whenEmpty: { transitions } }],
    ...rest,
  });
  for (const measure of rest.measures) {
    for (const [i, value] of doubled[measure].entries()) expectRelative(swept[measure][i], value, 2e-7);
  }
});

test('the spells of one source are its geometric ON periods', async () => {
  const measures = ['congestion-duration', 'congestion-area'];
  const values = await solved({
    time: 'slotted',
    sources: [onOff(1, 2.5, 4, 20)],
    queue: { capacity: 1 },
    levels: [3, 1000.5],
    measures,
  });
  for (const [i, slots] of [3, 1000].entries())
    expectRelative(values['congestion-duration'][i], 0.75 ** slots);
  for (const [i, slots] of [2, 667].entries()) expectRelative(values['congestion-area'][i], 0.75 ** slots);
});

test.each([undefined, 5])(
  'the joint law, with a buffer of %s, is that of the chain written out in full',
  async (buffer) => {
    const whenEmpty = {
      rates: calm.rates,
      transitions: [
        [0.5, 0.2, 0.3],
        [0.3, 0.3, 0.4],
        [0.1, 0.1, 0.8],
      ],
    };
    const model = {
      time: 'slotted',
      sources: [{ type: 'feedback', ...calm, whenEmpty }],
      queue: { capacity: 2 },
      levels: [2],
    };
    const { states } = await jointLaw(model, { buffer });
    const average = bruteForce((content) => (content === 0 ? whenEmpty : calm), 2, buffer ?? 40);
    expect(states.map(({ rate }) => rate)).toEqual(calm.rates);
    for (const [state, { probability, above }] of states.entries()) {
      expectRelative(
        probability,
        average((_, i) => Number(i === state)),
      );
      expectRelative(
        above[0],
        average((_, i, next) => Number(i === state && next > 2)),
      );
    }
  },
);
