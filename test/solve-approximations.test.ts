import { normalTail } from '@spillway/core';
import { effectiveBandwidths, solve } from '@spillway/spillway';
import { expect, test } from 'vitest';
import { atmBlocks } from './support/atm-tables.mjs';
import { onOff, solved } from './support/solving.ts';
import { expectRelative } from './support/statistics.ts';

const overflowOf = (sources, capacity, levels, time) => ({
  time,
  sources,
  queue: { capacity },
  levels,
  measures: ['overflow'],
});

const approximate = async (name, model) => (await solved(model, name)).overflow;

/** Both formulae from the mean, K(0), a and B. */
async function expectDiffusion(model, { mean, rateVariance, a, moment }) {
  const slack = model.queue.capacity - mean;
  const [gamma, z] = [(2 * slack) / a, slack / Math.sqrt(rateVariance)];
  const g = (Math.sqrt(rateVariance / (2 * Math.PI)) * Math.exp(-(z ** 2) / 2)) / normalTail(-z);
  const fall = Math.exp(-gamma * model.levels[0]);
  expectRelative((await approximate('kobayashi-ren', model))[0], (g / (slack + g)) * fall);
  expectRelative(
    (await approximate('debicki-rolski', model))[0],
    (Math.exp(-2 * gamma ** 2 * moment) / (z * Math.sqrt(2 * Math.PI))) * fall,
  );
}

test.each(atmBlocks)(
  'the diffusion formulae give the printed columns of $model.name',
  async ({ model, rows }) => {
    const [first, second] = [
      await approximate('kobayashi-ren', model),
      await approximate('debicki-rolski', model),
    ];
    for (const [i, row] of rows.entries()) {
      expectRelative(first[i], row.printedKobayashiRen, 0.005);
      expectRelative(second[i], row.printedDebickiRolski, 0.005);
    }
  },
);

test('the diffusion formulae know general sojourns by mean and variance', async () => {
  const source = onOff(20, 1, { type: 'lognormal', mean: 2, sd: 3 }, { type: 'deterministic', mean: 6 });
  const [a, lambda] = [(20 * 9 * 36) / 8 ** 3, 1 / 2 + 1 / 6];
  await expectDiffusion(overflowOf([source], 8, [4]), {
    mean: 5,
    rateVariance: (a * lambda) / 2,
    a,
    moment: a / (2 * lambda),
  });
});

test('M/M/∞ input has the covariance 10·e^(−s)', () =>
  expectDiffusion(overflowOf([{ type: 'flows', arrivalRate: 10, duration: 1, rate: 1 }], 15, [4]), {
    mean: 10,
    rateVariance: 10,
    a: 20,
    moment: 10,
  }));

test('splitting a state in two changes neither formula', async () => {
  const transitions = [
    [0.9, 0.03, 0.07],
    [0.25, 0.75, 0],
    [0.25, 0.4, 0.35],
  ];
  const split = overflowOf([{ type: 'markov', count: 12, rates: [0, 1, 1], transitions }], 6, [9], 'slotted');
  for (const name of ['kobayashi-ren', 'debicki-rolski']) {
    const [whole] = await approximate(name, overflowOf([onOff(12, 1, 4, 10)], 6, [9], 'slotted'));
    expectRelative((await approximate(name, split))[0], whole);
  }
});

test('decay, refined and chernoff for ON-OFF sources', async () => {
  const model = overflowOf([onOff(20, 1, 1, 4)], 8, [3]);
  const theta = 1 / (1 - 0.4) - 0.25 / 0.4;
  const { mean } = await solved({ ...model, measures: ['mean'] });
  expectRelative((await approximate('decay', model))[0], Math.exp(-3 * theta));
  expectRelative((await approximate('refined', model))[0], theta * mean[0] * Math.exp(-3 * theta));
  expectRelative((await approximate('chernoff', model))[0], (0.2 / 0.4) ** 8 * (0.8 / 0.6) ** 12);
});

test('many-sources is the Bahadur-Rao estimate at the likeliest horizon', async () => {
  // With independent slots, A(T) is binomial: the bound and its twist have closed forms.
  const [count, p, capacity, level] = [40, 0.2, 12, 21];
  const estimates = Array.from({ length: 30 }, (_, i) => {
    const [trials, share] = [count * (i + 1), (level + capacity * (i + 1)) / (count * (i + 1))];
    const cost = trials * (share * Math.log(share / p) + (1 - share) * Math.log((1 - share) / (1 - p)));
    const theta = Math.log((share * (1 - p)) / (p * (1 - share)));
    return { cost, value: Math.exp(-cost) / (theta * Math.sqrt(2 * Math.PI * trials * share * (1 - share))) };
  });
  const [{ value }] = estimates.sort((a, b) => a.cost - b.cost);
  const model = overflowOf([onOff(count, 1, 1 / (1 - p), 1 / p)], capacity, [level], 'slotted');
  expectRelative((await approximate('many-sources', model))[0], value, 1e-3);
});

test('many-sources reaches its Brownian limit in heavy traffic', async () => {
  // The cost is θ*·x = 8, and θ²σ² is twice the cost.
  const [value] = await approximate('many-sources', overflowOf([onOff(10, 1, 1, 1)], 5.000001, [1e7]));
  expectRelative(value, Math.exp(-8) / Math.sqrt(2 * Math.PI * 16), 2e-3);
});

test('many-sources gives no value where the horizon is too long to follow', async () => {
  const { skipped } = await solve(overflowOf([onOff(10, 1, 1, 1)], 5.00000001, [1e9]));
  expect(skipped.find(({ method }) => method === 'many-sources').reason).toMatch(/accuracy/);
});

test('the decay rate with general sojourns solves E e^(θ(r − c)·ON)·E e^(−θc·OFF) = 1', async () => {
  const model = overflowOf([onOff(4, 3, { type: 'deterministic', mean: 1 }, 4)], 4, [1]);
  const theta = -Math.log((await approximate('decay', model))[0]);
  expect(theta).toBeGreaterThan(0.1);
  expectRelative(Math.exp(2 * theta), 1 + 4 * theta);
});

test('a heavy tail, or a bounded content, has no decay rate', async () => {
  const reason = async (onTime, offTime) => {
    const { skipped } = await solve(overflowOf([onOff(12, 1, onTime, offTime)], 5, [1]));
    return skipped.find(({ method }) => method === 'decay').reason;
  };
  expect(await reason({ type: 'pareto', mean: 1, shape: 3 }, 4)).toMatch(/heavy tail/);
  expect(await reason({ type: 'deterministic', mean: 1 }, { type: 'uniform', min: 2, max: 4 })).toMatch(
    /bounded/,
  );
});

test('off the lattice, refined takes the mean of a queue with rounded steps, and says so', async () => {
  const model = (rate) => overflowOf([onOff(5, rate, 3, 9)], 7, [30], 'slotted');
  const { results, warnings } = await solve(model(3 + Math.PI * 1e-6));
  const refined = results.find(({ method }) => method === 'refined');
  expectRelative(refined.estimate, (await approximate('refined', model(3)))[0], 0.01);
  expect(warnings.join()).toMatch(/rounded at random/);
});

test('effective bandwidths add up to the capacity, and run from the mean rate to the peak', async () => {
  const model = overflowOf(
    [
      onOff(6, 2, 1, 3),
      { type: 'flows', arrivalRate: 2, duration: { type: 'deterministic', mean: 1 }, rate: 1 },
    ],
    9,
    [1],
  );
  const [first, second] = await effectiveBandwidths(model);
  expectRelative(6 * first.effectiveBandwidth + second.effectiveBandwidth, 9);
  expectRelative(second.effectiveBandwidth, (2 * Math.expm1(first.decayRate)) / first.decayRate);
  expect((await solve(model)).effectiveBandwidths).toEqual(
    [first, second].map((each) => ({ case: 0, ...each })),
  );
  const alone = overflowOf([onOff(6, 2, 1, 3)], 9, [1]);
  expectRelative((await effectiveBandwidths(alone, { decayRate: 1e-8 }))[0].effectiveBandwidth, 0.5);
  expectRelative((await effectiveBandwidths(alone, { decayRate: 1e8 }))[0].effectiveBandwidth, 2);
});

test('a semi-Markov source whose bursts are bounded has no decay rate', async () => {
  const source = {
    type: 'semi-markov',
    rates: [0, 3, 1],
    transitions: [
      [0, 1, 0],
      [0, 0, 1],
      [1, 0, 0],
    ],
    sojourns: [5, 1, 2].map((mean) => ({ type: 'deterministic', mean })),
  };
  await expect(effectiveBandwidths(overflowOf([source], 2, [0.5]))).rejects.toThrow(/the content is bounded/);
});
