import { chainSource } from '@spillway/sources';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fbm, gaussianModel, queueFedBy } from '../../../test/support/gaussian.ts';
import { expectRelative, holds } from '../../../test/support/statistics.ts';
import {
  birthDeathLocalRate,
  brownianBridgeOverflow,
  chernoffBound,
  likeliestOverflow,
  mostLikelySpell,
  pathCost,
  rateFunction,
} from '../src/index.ts';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const scale = fc.integer({ min: -9, max: 9 }).map((power) => 10 ** power);
const coin = { mgf: (theta) => 0.7 + 0.3 * Math.exp(theta) };

describe('the rate function', () => {
  it('is that of the gamma law on both sides of the mean, though its formula goes on past the pole', () => {
    holds(
      fc.property(scale, fc.integer({ min: 1, max: 4 }), between(0.01, 50), (mean, shape, ratio) => {
        const law = { mgf: (theta) => (1 - mean * theta) ** -shape };
        const exact = shape * (ratio - 1 - Math.log(ratio));
        expect(rateFunction(law, ratio * shape * mean)).toBeCloseTo(exact, 6);
      }),
      300,
    );
  });

  it('is that of the normal and Poisson laws', () => {
    holds(
      fc.property(scale, between(-30, 30), (sd, z) => {
        expect(rateFunction({ logMgf: (theta) => (sd * theta) ** 2 / 2 }, z * sd)).toBeCloseTo(z ** 2 / 2, 6);
      }),
    );
    const poisson = (theta) => 1000 * Math.expm1(theta);
    expectRelative(rateFunction({ logMgf: poisson }, 3000), 3000 * Math.log(3) - 2000);
    expectRelative(rateFunction({ logMgf: poisson }, 0), 1000);
    expect(() => rateFunction({ mgf: (theta) => Math.exp(poisson(theta)) }, 3000)).toThrow(/give logMgf/);
  });

  it('is finite at the edge of the support and infinite beyond', () => {
    expectRelative(rateFunction(coin, 1), -Math.log(0.3));
    expectRelative(rateFunction(coin, 0), -Math.log(0.7));
    expect([1.01, -0.01, 0.3].map((value) => rateFunction(coin, value))).toEqual([Infinity, Infinity, 0]);
    expect(rateFunction({ mgf: (theta) => 1 / (1 - theta) }, -1)).toBe(Infinity);
  });

  it("gives Chernoff's bound, which is 1 below the mean", () => {
    expectRelative(chernoffBound(coin, 0.5, 20), (4 * 0.3 * 0.7) ** 10);
    expect(chernoffBound(coin, 0.1)).toBe(1);
  });

  it('refuses what is not a generating function', () => {
    expect(() => rateFunction(Math.exp, 1)).toThrow(/\{ mgf \} or \{ logMgf \}/);
    expect(() => rateFunction({ logMgf: Math.exp }, 1)).toThrow(/is 1 at θ = 0/);
    expect(() => chernoffBound(coin, Number.NaN)).toThrow(/value must be a number/);
  });
});

describe('the cost of a path', () => {
  it('has the local rate that the cumulant of a birth-death step gives', () => {
    holds(
      fc.property(between(0.1, 9), between(0.1, 9), between(-20, 20), (birth, death, speed) => {
        const logMgf = (theta) => birth * Math.expm1(theta) + death * Math.expm1(-theta);
        expect(birthDeathLocalRate({ birth, death, speed })).toBeCloseTo(rateFunction({ logMgf }, speed), 6);
      }),
    );
    expect(birthDeathLocalRate({ birth: 2, death: 0, speed: -1 })).toBe(Infinity);
    expect(birthDeathLocalRate({ birth: 2, death: 0, speed: 0 })).toBe(2);
  });

  it('is the stationary exponent for a climb that retraces the relaxation', () => {
    const times = Array.from({ length: 2001 }, (_, k) => k / 100);
    const path = { times, values: times.map((t) => 10 + 5 * Math.exp(t - 20)) };
    const flows = { process: 'birth-death', birth: () => 10, death: (state) => state };
    expectRelative(pathCost(flows, path), 15 * Math.log(1.5) - 5, 1e-4);
    expectRelative(pathCost({ process: 'iou', mean: 10, variance: 10, timescale: 1 }, path), 25 / 20, 1e-4);
  });

  it('refuses times that do not rise', () => {
    const brownian = { process: 'brownian', mean: 0, variance: 1 };
    expect(() => pathCost(brownian, { times: [0, 0], values: [0, 1] })).toThrow(/times must rise/);
  });
});

describe('the most likely spell', () => {
  const flows = { arrivalRate: 10, duration: 2, rate: 0.5 };
  const ou = { process: 'iou', mean: 10, variance: 5, timescale: 2 };

  it('that is long hovers at the capacity', () => {
    expectRelative(
      mostLikelySpell(flows, { capacity: 15, duration: 4 }).cost,
      4 * (15 ** 0.5 - 10 ** 0.5) ** 2,
    );
    expectRelative(mostLikelySpell(ou, { capacity: 15, duration: 4 }).cost, (4 * 25) / 40);
  });

  it.each([
    [flows, { process: 'birth-death', birth: () => 10, death: (state) => state / 2 }, 2],
    [ou, ou, 1],
  ])('that is large costs less than its neighbours of the same area', (source, process, states) => {
    const { times, rates, cost, duration } = mostLikelySpell(source, { capacity: 15, area: 20 });
    const costOf = (stretch, bend) => {
      const wave = (t) => Math.sin((Math.PI * t) / duration) - 3 * Math.sin((3 * Math.PI * t) / duration);
      const values = rates.map((rate, k) => states * (15 + (rate - 15) / stretch + bend * wave(times[k])));
      return pathCost(process, { times: times.map((t) => t * stretch), values });
    };
    expectRelative(
      rates.reduce((area, rate) => area + (rate - 15) * times[1], 0),
      20,
      1e-3,
    );
    expectRelative(costOf(1, 0), cost, 1e-3);
    for (const near of [
      [0.97, 0],
      [1.03, 0],
      [1, 0.02],
      [1, -0.02],
    ])
      expect(costOf(...near)).toBeGreaterThan(costOf(1, 0));
  });

  it('that is very large costs the decay rate of the queue for each unit of area', () => {
    expectRelative(mostLikelySpell(flows, { capacity: 15, area: 1e4 }).cost / 1e4, 1 - 10 / 15, 0.01);
    expectRelative(mostLikelySpell(ou, { capacity: 15, area: 1e4 }).cost / 1e4, 5 / 10, 0.01);
  });

  it('needs a capacity above the mean', () => {
    expect(() => mostLikelySpell(ou, { capacity: 9, area: 1 })).toThrow(/must exceed the mean rate, 10/);
  });
});

describe('the most likely path to overflow', () => {
  it('is straight for Brownian input, and has the cost of that line', () => {
    const { duration, cost, times, input, content } = likeliestOverflow(
      gaussianModel('continuous', fbm(0.5, 4), 2),
      6,
    );
    expectRelative(duration, 3);
    for (const [k, time] of times.entries()) expect(content[k]).toBeCloseTo(2 * time, 5);
    expectRelative(cost, 6);
    expectRelative(pathCost({ process: 'brownian', mean: 10, variance: 4 }, { times, values: input }), 6);
  });

  it.each([
    [
      'continuous',
      [
        [-1, 1, 0],
        [0, -2, 2],
        [3, 0, -3],
      ],
    ],
    [
      'slotted',
      [
        [0.9, 0.1, 0],
        [0, 0.8, 0.2],
        [0.3, 0, 0.7],
      ],
    ],
  ])('rises to the level for an irreversible chain in %s time', (time, matrix) => {
    const source = chainSource({ time, rates: [0, 1, 3], matrix });
    const { times, input, content } = likeliestOverflow(queueFedBy(time, [{ source, count: 20 }], 25), 60);
    expectRelative(content.at(-1), 60, 1e-4);
    expect(content).toEqual(content.toSorted((a, b) => a - b));
    for (const [k, t] of times.entries()) expect(input[k] - 25 * t).toBeCloseTo(content[k], 6);
  });
});

it('gives the Brownian bridge', () => {
  expectRelative(brownianBridgeOverflow({ level: 1, capacity: 0.5 }), Math.exp(-3));
  expectRelative(brownianBridgeOverflow({ level: 2, capacity: 1, variance: 4 }), Math.exp(-3));
  expect(() => brownianBridgeOverflow({ level: -1, capacity: 1 })).toThrow(
    /level must be a number of 0 or more/,
  );
});
