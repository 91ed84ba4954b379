import { normalDensity, normalTail } from '@spillway/core';
import { chainSource } from '@spillway/sources';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fbm, gaussianModel, iou } from '../../../test/support/gaussian.ts';
import { expectRelative, holds } from '../../../test/support/statistics.ts';
import { counterpartOf, gaussianSolvers, horizonOf } from '../src/index.ts';

function answer(name, model, measure, level) {
  const [solver, question] = [gaussianSolvers.find((each) => each.name === name), { measure, level }];
  return solver.refusal(model, question) ?? solver.solve(model, [question], () => {})[0];
}

describe('Gaussian solvers', () => {
  it('solve Brownian input', () => {
    const model = gaussianModel('continuous', fbm(0.5, 4), 1);
    expectRelative(answer('exact', model, 'overflow', 50), 1.388794386e-11);
    expect(answer('exact', model, 'mean')).toBe(2);
    expectRelative(answer('exact', model, 'loss', 2), 0.1 / (Math.E - 1));
    expect(answer('exact', gaussianModel('slotted', fbm(0.5), 1), 'overflow', 1)).toMatch(/continuous time/);
  });

  it('give Brownian loss that is continuous through load 1 and tends to the excess above it', () => {
    const loss = (spare, level) =>
      answer('exact', gaussianModel('continuous', fbm(0.5), spare), 'loss', level);
    expectRelative(loss(1e-8, 3), loss(0, 3));
    expectRelative(loss(-2, 100), 0.2);
  });

  it("find Norros's most likely time for fBm at any scale", () => {
    const scale = fc.integer({ min: -6, max: 6 }).map((power) => 10 ** power);
    holds(
      fc.property(fc.integer({ min: 5, max: 95 }), scale, (percent, level) => {
        const hurst = percent / 100;
        const deviation = ((level / (1 - hurst)) ** (1 - hurst) * (2 / hurst) ** hurst) / 5;
        const model = gaussianModel('continuous', fbm(hurst, deviation ** 2), 2);
        expectRelative(answer('gaussian-lower-bound', model, 'overflow', level), normalTail(5), 1e-9);
        expectRelative(answer('many-sources', model, 'overflow', level), normalDensity(5) / 5, 1e-9);
      }),
    );
  });

  it.each([0, 0.4, 5, 30])('take the best whole slot at level %s', (level) => {
    const tails = Array.from({ length: 200 }, (_, k) => normalTail((level + 3 * (k + 1)) / (k + 1) ** 0.8));
    const model = gaussianModel('slotted', fbm(0.8), 3);
    expectRelative(answer('gaussian-lower-bound', model, 'overflow', level), Math.max(...tails), 1e-12);
  });

  it('apply the diffusion formulae to iou, with K(s) = 10·e^(−s/2)', () => {
    const model = gaussianModel('continuous', iou(10, 2), 5);
    const [gamma, z] = [0.25, 5 / Math.sqrt(10)];
    const gap = (Math.sqrt(10) * normalDensity(z)) / normalTail(-z);
    const decay = Math.exp(-gamma * 8);
    expectRelative(answer('decay', model, 'overflow', 8), decay);
    expectRelative(answer('chernoff', model, 'overflow', 8), Math.exp(-(z ** 2) / 2));
    expectRelative(answer('kobayashi-ren', model, 'overflow', 8), (gap / (5 + gap)) * decay);
    const constant = Math.exp(-2 * gamma ** 2 * 40) / (z * Math.sqrt(2 * Math.PI));
    expectRelative(answer('debicki-rolski', model, 'overflow', 8), constant * decay);
  });

  it('say why the exponential formulae do not apply', () => {
    expect(answer('decay', gaussianModel('slotted', fbm(0.8), 1), 'overflow', 1)).toMatch(/not exponential/);
    expect(answer('kobayashi-ren', gaussianModel('continuous', fbm(0.5), 1), 'overflow', 1)).toMatch(/rate/);
  });
});

it('bounds what a horizon leaves out of Brownian overflow', () => {
  const { time, beyond } = horizonOf({ time: 'continuous', spare: 1, variance: fbm(0.5) }, 3, 3, 1e-7);
  // Either S(T) is above the level, or it climbs there later, with chance e^(−2·gap).
  const exact =
    normalTail((3 + time) / Math.sqrt(time)) + Math.exp(-6) * normalTail((time - 3) / Math.sqrt(time));
  expect(beyond).toBeLessThanOrEqual(1e-7);
  expect(beyond).toBeGreaterThan(exact);
  expect(time).toBeLessThan(100);
});

describe('the Gaussian counterpart', () => {
  const of = (time, rates, matrix) => counterpartOf(chainSource({ time, rates, matrix }));

  it('of an ON-OFF source is iou', () => {
    expect(
      of(
        'continuous',
        [0, 2],
        [
          [-1, 1],
          [3, -3],
        ],
      ),
    ).toEqual({
      type: 'gaussian',
      process: 'iou',
      mean: expect.closeTo(0.5, 12),
      variance: expect.closeTo(0.75, 12),
      timescale: expect.closeTo(0.25, 12),
    });
  });

  it('of a cycle of three states has its oscillating covariance', () => {
    const { variance } = of(
      'continuous',
      [0, 0, 3],
      [
        [-1, 1, 0],
        [0, -1, 1],
        [1, 0, -1],
      ],
    );
    // K(s) = 2·e^(−3s/2)·cos(√3·s/2), integrated twice.
    const turn = (t) => (Math.sqrt(3) * t) / 2;
    const exact = (t) =>
      2 * t - 2 / 3 + (2 / 3) * Math.exp(-1.5 * t) * (Math.cos(turn(t)) - Math.sqrt(3) * Math.sin(turn(t)));
    for (const t of [0.01, 1, 7, 60, 1e6]) expectRelative(variance(t), exact(t), 1e-9);
    expectRelative(variance(1e-40), 2e-80, 1e-9);
  });

  it('of a slotted chain sums its covariances', () => {
    const { variance } = of(
      'slotted',
      [0, 2],
      [
        [0.75, 0.25],
        [0.25, 0.75],
      ],
    );
    for (const n of [1, 2, 9, 1e5]) expectRelative(variance(n), 3 * n - 4 * (1 - 0.5 ** n), 1e-9);
  });
});
