import { createStream, emptyTally, normalDensity, normalTail, record, summarize } from '@spillway/core';
import { covariance, incrementSampler } from '@spillway/sources';
import { describe, expect, it } from 'vitest';
import { estimateBy, fbm, gaussianModel, iou, normalWalk } from '../../../test/support/gaussian.ts';
import { expectNear } from '../../../test/support/statistics.ts';
import { gaussianImportance } from '../src/index.ts';

const overflow = (time, variance, spare, level, samples = 1000) =>
  estimateBy(
    gaussianImportance,
    gaussianModel(time, variance, spare),
    { measure: 'overflow', level },
    samples,
  );

function expectUnbiased({ value, stdError, bias = 0 }, expected, expectedError = 0) {
  expectNear(value, stdError, expected, expectedError);
  expect(stdError / value).toBeLessThan(0.02);
  expect(bias / value).toBeLessThan(0.02);
}

describe('importance sampling of Gaussian input', () => {
  // From an independent sampler that conditions on one grid point; for iou, on a grid of 0.02.
  it.each([
    ['slotted', 'H = 0.3', fbm(0.3), 0.3, 10, 6.257648628e-10, 4.88e-13],
    ['slotted', 'H = 0.8', fbm(0.8), 3, 5, 6.293177911e-8, 1.17e-10],
    ['continuous', 'iou', iou(10, 1), 5, 25, 7.298407018e-8, 1.95e-10],
  ])('meets a reference in %s time with %s', (time, _, variance, spare, level, expected, error) => {
    expectUnbiased(overflow(time, variance, spare, level), expected, error);
  });

  it.each([0.5, 25, 100])('has no grid bias for Brownian input at θx = %s', (height) => {
    expectUnbiased(overflow('continuous', fbm(0.5, 4), 1, 2 * height, 3000), Math.exp(-height));
  });

  it("removes the grid's bias, here 10%, from rough paths that it does not know to be Brownian", () => {
    expectUnbiased(overflow('continuous', fbm(0.500001, 4), 1, 10, 400), Math.exp(-5));
  });

  it('allows for a rate that is smooth on a scale far below its steps', () => {
    // Milne's length for an Ornstein-Uhlenbeck velocity, −ζ(½) = 1.4604 times σ·τ, corrects the Brownian formula.
    const expected = Math.exp(-0.03 * (400 + 1.4604 * Math.sqrt(10)));
    expectUnbiased(overflow('continuous', iou(10, 1), 0.3, 400, 400), expected);
  });

  it.each([1, 0.03])("meets Spitzer's identity at level 0 with a drift of %s", (spare) => {
    expectUnbiased(overflow('slotted', fbm(0.5), spare, 0), normalWalk(spare).busy);
  });

  it("meets Siegmund's corrected diffusion formula when overflow takes 100,000 slots", () => {
    expectUnbiased(overflow('slotted', fbm(0.5), 0.01, 1000, 400), Math.exp(-0.02 * (1000 + 0.5826)));
  });

  it('meets plain sampling where points of the path are negatively correlated', () => {
    const variance = (t) => Math.sin((Math.PI * t) / 5) ** 2 + 0.01 * t;
    expect(covariance(variance, 1, 4)).toBeLessThan(0);
    const [draw, random, tally] = [incrementSampler(variance, 1, 30), createStream('plain'), emptyTally()];
    for (let i = 0; i < 5000; i++) {
      for (const path of draw(random)) {
        record(tally, Number(path.reduce((content, step) => Math.max(0, content + step - 0.1), 0) > 0.5));
      }
    }
    expectUnbiased(
      overflow('slotted', variance, 0.1, 0.5),
      summarize(tally).value,
      summarize(tally).stdError,
    );
  });

  it('bounds a horizon of 1e20 slots for H = 0.95', () => {
    const { value, bias } = overflow('slotted', fbm(0.95), 0.5, 4, 400);
    expect(value).toBeGreaterThan(normalTail(42 / 76 ** 0.95));
    expect(bias / value).toBeLessThan(0.01);
  });

  it('doubts paths that are too rough for its grid', () => {
    const { doubt, doubtIsFinal } = overflow('continuous', fbm(0.1), 1, 4, 40);
    expect([doubt, doubtIsFinal]).toEqual([expect.stringMatching(/too rough/), true]);
  });

  it('refuses a memory that no horizon bounds, and a chance that no double holds', () => {
    expect(() => overflow('slotted', fbm(0.999), 1, 1)).toThrow(/no horizon/);
    expect(() => overflow('slotted', fbm(0.5), 1, 1e4)).toThrow(/smallest double/);
  });
});

describe('importance sampling of Gaussian loss', () => {
  const loss = (time, variance, spare, level, samples) =>
    estimateBy(gaussianImportance, gaussianModel(time, variance, spare), { measure: 'loss', level }, samples);

  it.each([0.1, 40])('meets reflected Brownian motion with a buffer of %s', (buffer) => {
    expectUnbiased(loss('continuous', fbm(0.5, 4), 1, buffer, 8000), 0.1 / Math.expm1(buffer / 2));
  });

  it("meets Siegmund's correction at both ends of a slotted buffer", () => {
    const { value, stdError } = loss('slotted', fbm(0.5), 0.3, 20, 1500);
    expectNear(value, stdError, 0.03 / Math.expm1(0.6 * (20 + 2 * 0.5826)));
    expect(stdError / value).toBeLessThan(0.04);
  });

  it('is the mean excess of an iou rate without a buffer', () => {
    expectUnbiased(loss('continuous', iou(1, 1), 5, 0, 400), (normalDensity(5) - 5 * normalTail(5)) / 10);
  });
});
