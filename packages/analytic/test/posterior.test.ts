import { createStream, findMinimum, normalized } from '@spillway/core';
import { decayRate, meanRateOf } from '@spillway/markov';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectRelative, holds } from '../../../test/support/statistics.ts';
import { posteriorSolvers } from '../src/index.ts';
import {
  divergence,
  fittedMatrices,
  linearise,
  measuredInputOf,
  netWith,
} from '../src/measured/measured-input.ts';
import { Posterior } from '../src/measured/posterior.ts';

function chainOf(rates, matrix, counts?) {
  const chain = { time: 'slotted', rates, matrix };
  return { chain, counts, meanRate: meanRateOf(chain) };
}

const measured = (rates, counts) => chainOf(rates, counts.map(normalized), counts);

function modelOf(source, capacity, count = 1) {
  const server = {
    kind: 'fluid',
    capacity: typeof capacity === 'number' ? chainOf([capacity], [[1]]) : capacity,
  };
  return {
    time: 'slotted',
    sources: [{ type: 'markov', source, count, queue: 0 }],
    queues: [{ name: 'queue', server, buffer: Infinity }],
    questions: [],
  };
}

function estimate(method, model, level, options = {}) {
  const solver = posteriorSolvers(options).find(({ name }) => name === method);
  return solver.solve(model, [{ measure: 'overflow', level }], () => {})[0];
}

const FIVE_STATES = measured(
  [0, 2, 5, 8, 12],
  [
    [426, 111, 23, 21, 16],
    [106, 327, 98, 43, 14],
    [39, 85, 177, 56, 19],
    [15, 55, 60, 142, 33],
    [10, 11, 18, 43, 52],
  ],
);
const MACHINE = chainOf(
  [0, 20],
  [
    [0.5, 0.5],
    [0.05, 0.95],
  ],
);

// From a general-purpose optimiser, run independently on the same counts.
test.each([
  [30, 0.08479845344, 0.1618449685],
  [100, 0.0003739977264, 0.001693587491],
])('the estimates at level %d are those of an independent optimiser', (level, mean, safe) => {
  const model = modelOf(FIVE_STATES, 6);
  expectRelative(estimate('posterior-mean', model, level), mean, 1e-6);
  expectRelative(estimate('safe', model, level), safe, 1e-5);
  const second = estimate('moment-2', model, level, { moments: 2 });
  expectRelative(estimate('safe', model, level, { mu: 1 }), mean + Math.sqrt(second - mean ** 2), 1e-5);
});

test.each([
  ['one copy', modelOf(FIVE_STATES, 6)],
  ['three copies and a Markov capacity', modelOf(FIVE_STATES, MACHINE, 3)],
])('the gradient agrees with finite differences for %s', (_, model) => {
  const input = measuredInputOf(model);
  const [fitted] = fittedMatrices(input);
  const [gradient] = linearise(input, input.net, decayRate(input.net)).gradient;
  // Rows must still sum to 1, so the mass comes from the first column.
  const moved = (i, j, by) =>
    decayRate(
      netWith(input, [fitted.with(i, fitted[i].with(j, fitted[i][j] + by).with(0, fitted[i][0] - by))]),
    );
  for (let i = 0; i < 5; i++) {
    for (let j = 1; j < 5; j++) {
      expectRelative(gradient[i][j] - gradient[i][0], (moved(i, j, 1e-5) - moved(i, j, -1e-5)) / 2e-5, 1e-5);
    }
  }
});

/** The least of a cost over all chains of two states, by a grid and then golden sections in each row. */
function searchTwoStates(input, cost) {
  const at = (up, down) => {
    const matrices = [
      [
        [1 - up, up],
        [down, 1 - down],
      ],
    ];
    return cost(decayRate(netWith(input, matrices)), divergence(input, matrices));
  };
  const least = (f) => {
    const grid = Array.from({ length: 13 }, (_, i) => 1 / (1 + Math.exp(12 - 2 * i)));
    const values = grid.map(f);
    const best = values.indexOf(Math.min(...values));
    return f(findMinimum(f, grid[best - 1] ?? 0, grid[best + 1] ?? 1, 26));
  };
  return least((up) => least((down) => at(up, down)));
}

test.each([
  [
    'a short trace',
    [
      [40, 5],
      [5, 6],
    ],
    0.5,
    1,
    6,
  ],
  [
    'an optimum on the edge of instability',
    [
      [40, 5],
      [5, 6],
    ],
    0.5,
    1,
    200,
  ],
  [
    'a stay never seen, without which the queue is bounded',
    [
      [90, 10],
      [10, 0],
    ],
    0.6,
    1,
    3,
  ],
  [
    'copies that share their matrix',
    [
      [400, 30],
      [30, 60],
    ],
    2,
    5,
    10,
  ],
])('the posterior mean is that of a search over all chains for %s', (_, counts, capacity, count, level) => {
  const input = measuredInputOf(modelOf(measured([0, 1], counts), capacity, count));
  const searched = searchTwoStates(input, (theta, distance) => level * theta + distance);
  expect(-new Posterior(input).logMoment(1, level)).toBeCloseTo(searched, 3);
});

test('the quantile inverts the cost of the decay rate that it gives', () => {
  const input = measuredInputOf(
    modelOf(
      measured(
        [0, 1],
        [
          [400, 30],
          [30, 60],
        ],
      ),
      0.5,
    ),
  );
  const rate = new Posterior(input).leastDecayRate(0.99);
  const needed = searchTwoStates(input, (theta, distance) => distance + 200 * Math.max(0, theta - rate));
  expect(needed).toBeCloseTo(-Math.log(0.01), 3);
});

test('a confidence that admits an unstable chain promises nothing', () => {
  const model = modelOf(
    measured(
      [0, 1],
      [
        [8, 2],
        [2, 3],
      ],
    ),
    0.5,
  );
  expect(estimate('posterior-quantile', model, 20, { confidence: 0.99 })).toBeCloseTo(1, 4);
});

test('a measured capacity is uncertain too', () => {
  const [rates, counts] = [
    [0, 10],
    [
      [5, 5],
      [5, 95],
    ],
  ];
  const known = estimate('safe', modelOf(FIVE_STATES, chainOf(rates, counts.map(normalized))), 100);
  expect(estimate('safe', modelOf(FIVE_STATES, measured(rates, counts)), 100)).toBeGreaterThan(2 * known);
});

test('far out, the posterior mean is the chance that the queue is unstable', () => {
  const posterior = new Posterior(measuredInputOf(modelOf(FIVE_STATES, 6)));
  expectRelative(posterior.logMoment(1, 1e15), posterior.logMoment(1, 1e5), 1e-6);
});

test('the search slides along the edge of instability to its cheapest point', () => {
  const source = measured(
    [0, 1, 4],
    [
      [1, 3, 0],
      [3, 0, 1],
      [1, 1, 0],
    ],
  );
  // The least of five descents from random matrices, which agreed to 1e-5.
  expect(
    -new Posterior(measuredInputOf(modelOf(source, 6.731034482758621, 2))).logMoment(1, 300),
  ).toBeCloseTo(6.20967, 3);
});

test('a peak that the capacity covers never overflows', () => {
  expect(estimate('safe', modelOf(FIVE_STATES, 12), 5)).toBe(0);
});

test('plug-in ≤ posterior mean ≤ safe ≤ 1', () => {
  const cases = fc.record({
    seed: fc.nat(),
    states: fc.integer({ min: 2, max: 6 }),
    most: fc.constantFrom(3, 30, 3000),
    count: fc.integer({ min: 1, max: 4 }),
    headroom: fc.constantFrom(0.05, 0.3, 0.8),
    level: fc.constantFrom(0, 1, 10, 300),
  });
  holds(
    fc.property(cases, ({ seed, states, most, count, headroom, level }) => {
      const random = createStream(seed);
      const rates = Array.from({ length: states }, (_, i) => i * i);
      const counts = rates.map((_, i) =>
        rates.map((_, j) => Math.floor(most * random.uniform() ** 3) + Number(j === (i + 1) % states)),
      );
      const source = measured(rates, counts);
      const model = modelOf(
        source,
        count * (source.meanRate + headroom * (rates.at(-1) - source.meanRate)),
        count,
      );
      const plugIn = level === 0 ? 1 : Math.exp(-level * decayRate(measuredInputOf(model).net));
      const [mean, safe] = ['posterior-mean', 'safe'].map((method) => estimate(method, model, level));
      expect(mean).toBeGreaterThanOrEqual(plugIn);
      expect(safe).toBeGreaterThanOrEqual(mean);
      expect(safe).toBeLessThanOrEqual(1);
    }),
  );
});

test.each([{ mu: -1 }, { confidence: 95 }, { moments: 2.5 }])('%o is refused', (options) => {
  expect(() => posteriorSolvers(options)).toThrow(Object.keys(options)[0]);
});
