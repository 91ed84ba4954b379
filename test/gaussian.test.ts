import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { findRoot } from '@spillway/core';
import { gaussianCounterpart, mostLikelyOverflow, run, solve } from 'spillway';
import { describe, expect, it } from 'vitest';
import { withFastChain } from './audit/general-input.mjs';
import { root } from './support/command.ts';
import { generator } from './support/forward-models.mjs';
import { expectNear, expectRelative } from './support/statistics.ts';

const brownian = { type: 'gaussian', process: 'brownian', mean: 10, variance: 4 };
const iou = { type: 'gaussian', process: 'iou', mean: 10, variance: 10, timescale: 1 };
const modelOf = (source, rest = {}) => ({
  sources: [source],
  queue: { capacity: 11 },
  levels: [50],
  ...rest,
});
const example = (name) => join(root, 'examples', name);

describe('Gaussian models', () => {
  it('are simulated as they are solved, with copies, a function and a constant source summed', async () => {
    const sources = [
      { ...brownian, count: 3, mean: 2, variance: 1 },
      { type: 'gaussian', mean: 1, variance: (t) => t },
      { type: 'constant', rate: 3 },
    ];
    const model = modelOf(brownian, { sources });
    const exact = (await solve(model)).results.filter(({ method }) => method === 'exact');
    expectRelative(exact[0].estimate, 1.388794386e-11);
    for (const antithetic of [false, true]) {
      const { results } = await run(model, { workers: 0, antithetic });
      expect(results.map(({ status, method }) => `${status} ${method}`)).toEqual(
        Array(2).fill('converged importance'),
      );
      for (const [k, row] of results.entries()) expectNear(row.estimate, row.stdError, exact[k].estimate);
    }
  });

  it('are never empty if rough', async () => {
    const { results } = await run(modelOf(brownian, { levels: [0], measures: ['overflow'] }), { workers: 0 });
    expect(results).toMatchObject([{ estimate: 1, status: 'exact' }]);
  });

  it.each([
    [modelOf({ ...brownian, process: 'fbm', hurst: 1 }), /hurst/],
    [modelOf({ type: 'gaussian', mean: 1, variance: (t) => t ** 3 }), /variance.*belongs to no process/],
    [modelOf(iou, { measures: ['congestion-area'] }), /crosses the capacity infinitely often/],
    [modelOf(brownian, { measures: ['cycle-overflow'] }), /infinitely many busy periods/],
    [modelOf(iou, { queue: { service: 0.05 } }), /packet/],
  ])('are refused with the reason: %#', async (model, reason) => {
    await expect(run(model, { workers: 0 })).rejects.toThrow(reason);
  });
});

describe('Brownian input beside other sources', () => {
  // With one ON-OFF source, the tail from each state is a sum of two exponentials that is 1 at 0.
  const [up, down, peak, spare, variance, level] = [0.5, 1, 3, 2, 1, 30];
  const off = (theta) => (variance * theta ** 2) / 2 - spare * theta - up;
  const gap = (theta) => off(theta) * (off(theta) + up - down + peak * theta) - up * down;
  const [slow, fast] = [
    [0.01, 2],
    [2, 10],
  ].map(([low, high]) => findRoot(gap, low, high));
  const [slowOn, fastOn] = [slow, fast].map((theta) => -off(theta) / up);
  const exact =
    (((1 - fastOn) / (slowOn - fastOn)) * Math.exp(-slow * level) * (down + up * slowOn)) / (up + down);
  const burstsOf = (onTime) => ({
    sources: [
      { ...brownian, variance },
      { type: 'on-off', rate: peak, onTime, offTime: 1 / up },
    ],
    queue: { capacity: brownian.mean + spare },
    levels: [level],
    measures: ['overflow'],
  });
  async function expectTail(model) {
    const [row] = (await run(model, { workers: 0 })).results;
    expect(row).toMatchObject({ method: 'importance', status: 'converged' });
    expectNear(row.estimate, row.stdError, exact);
  }

  it('has the tail of the closed form beside a chain', () => expectTail(burstsOf(1 / down)));

  it('has that tail on a grid too, beside general times', { tags: ['slow'] }, () =>
    expectTail(burstsOf({ type: 'weibull', mean: 1 / down, shape: 1.000001 })),
  );

  it('is the limit of a fast chain, which can be solved', async () => {
    const [{ estimate }] = await withFastChain(burstsOf(1 / down));
    expectRelative(estimate, exact, 1e-3);
  });

  const onOff = (count, rate, onTime, offTime) => ({ type: 'on-off', count, rate, onTime, offTime });
  it.each([
    ['many small sources', [onOff(20, 0.5, 1, 4)], 15],
    ['a rare source that brings most of the far tail', [onOff(3, 1, 1, 3), onOff(1, 6, 20, 1e9)], 13],
    ['sources that never exceed the capacity', [onOff(2, 1, 2, 2)], 12.5],
  ])('has the overflow, loss and mean of that limit, with %s', async (_, sources, capacity) => {
    const model = modelOf(brownian, {
      sources: [brownian, ...sources],
      queue: { capacity },
      levels: [0.3, 30],
    });
    const measures = ['overflow', 'loss', 'mean'];
    const { results } = await run({ ...model, measures }, { workers: 0 });
    for (const measure of measures) {
      const rows = results.filter((row) => row.measure === measure);
      const answers = await withFastChain({ ...model, measures: [measure] });
      expect(rows.map(({ method, status }) => [method, status])).toEqual(
        answers.map(() => ['importance', 'converged']),
      );
      for (const [k, row] of rows.entries()) expectNear(row.estimate, row.stdError, answers[k].estimate);
    }
  });

  it('loses more by itself, at a small buffer, than a rare source that overloads the queue does', async () => {
    const sources = [{ ...brownian, mean: 1, variance: 0.01 }, onOff(1, 2, 1e5, 1e12)];
    const model = { sources, queue: { capacity: 2 }, measures: ['loss'], levels: [0.05] };
    const [row] = (await run(model, { workers: 0 })).results;
    // The source is so slow that the queue is in the steady state of Brownian motion with a drift of −1, or else of 1.
    expectNear(row.estimate, row.stdError, 1 / Math.expm1(10) + 1e-7);
  });

  it('has the loss of that limit under overload with a Markov capacity', async () => {
    const overloaded = { measures: ['loss'], levels: [5] };
    const capacity = { rates: [11, 7], generator: generator(0.2, 0.3) };
    const [row] = (await run(modelOf(brownian, { ...overloaded, queue: { capacity } }), { workers: 0 }))
      .results;
    const sources = [brownian, { type: 'markov', rates: [0, 4], generator: capacity.generator }];
    const [{ estimate }] = await withFastChain(modelOf(brownian, { ...overloaded, sources }));
    // The same amount is lost, of 10 in place of 11.6.
    expectNear(row.estimate, row.stdError, 1.16 * estimate);
  });
});

describe('the Gaussian counterpart', () => {
  it('of M/M/∞ input is iou', async () => {
    const flows = { type: 'flows', arrivalRate: 10, duration: 1, rate: 1, count: 2, to: 'core' };
    expect(await gaussianCounterpart(flows)).toEqual({ ...iou, count: 2, to: 'core' });
  });

  it.each([
    [{ type: 'on-off', rate: '64 kbit/s', onTime: '350 ms', offTime: '650 ms' }, '3 Mbit/s', '10 kB'],
    [
      {
        type: 'markov',
        rates: [0, 1, 2],
        generator: [
          [-1, 1, 0],
          [0, -2, 2],
          [3, 0, -3],
        ],
      },
      80,
      5,
    ],
  ])('has the diffusion approximation of its source: %#', async (source, capacity, level) => {
    const diffusion = async (each) => {
      const model = { sources: [{ ...each, count: 100 }], queue: { capacity }, levels: [level] };
      return (await solve(model)).results.find(({ method }) => method === 'debicki-rolski').estimate;
    };
    expectRelative(await diffusion(await gaussianCounterpart(source)), await diffusion(source), 1e-5);
  });

  it('is refused for a source that is no chain', async () => {
    const fixed = { type: 'on-off', rate: 1, onTime: { type: 'deterministic', mean: 1 }, offTime: 1 };
    await expect(gaussianCounterpart(fixed)).rejects.toThrow(/neither a Markov chain nor M\/M\/∞/);
  });
});

it('gives the most likely path to each level, or the reason', async () => {
  expect(await mostLikelyOverflow(modelOf(brownian, { levels: [0, 2, 8] }))).toMatchObject([
    { case: 0, level: 2, duration: expect.closeTo(2, 5), cost: expect.closeTo(1, 9) },
    { case: 0, level: 8, duration: expect.closeTo(8, 5), cost: expect.closeTo(4, 9) },
  ]);
  await expect(mostLikelyOverflow(modelOf({ ...brownian, mean: 12 }))).rejects.toThrow(/load of 1 or more/);
});

describe('examples', { tags: ['slow'] }, () => {
  it('M/M/∞ input overflows far more often than its counterpart', async () => {
    const { results, figures } = await solve(example('mm-infinity-and-iou.yaml'), { figures: true });
    const [flows, gaussian] = results.filter(
      ({ method, level }) => method === 'many-sources' && level === 25,
    );
    expect(flows.estimate / gaussian.estimate).toBeGreaterThan(50);
    expect(figures).toHaveLength(6);
  });

  it('a longer memory makes overflow likelier', async () => {
    const { results } = await run(example('long-memory.yaml'), { workers: 0, samples: 100 });
    const tails = results.filter(({ level }) => level === 30).map(({ estimate }) => estimate);
    expect([tails[0] < 1e-50, tails[1] > 1e-25, tails[2] > 1e-5]).toEqual([true, true, true]);
  });

  it('large deviations', () => {
    const printed = execFileSync(process.execPath, [example('large-deviations.mjs')], { encoding: 'utf8' });
    expect(printed).toContain(`capacity: ${(15 * Math.log(1.5) - 5).toPrecision(4)}`);
    expect(printed).toContain('gaussian: its cost: 15.00');
  });
});
