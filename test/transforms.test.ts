import { createDistribution, NumericalError } from '@spillway/core';
import { invertLaplace, momentsFromTransform, solve } from '@spillway/spillway';
import { describe, expect, test } from 'vitest';
import { onOff, solved } from './support/solving.ts';
import { expectRelative } from './support/statistics.ts';

/** scale/(rate + s) */
const pole =
  (scale, rate) =>
  ({ re, im }) => {
    const size = (rate + re) ** 2 + im ** 2;
    return { re: (scale * (rate + re)) / size, im: (-scale * im) / size };
  };
const exponentOf = ({ re, im }) => ({ re: Math.exp(re) * Math.cos(im), im: Math.exp(re) * Math.sin(im) });

test('inversion is accurate in absolute terms, and in relative terms given the decay rate', () => {
  const plain = invertLaplace(pole(1, 2), 1.5);
  expect(Math.abs(plain.value - Math.exp(-3))).toBeLessThan(Math.min(plain.error, 1e-10) + 1e-12);
  expect(invertLaplace(pole(1, 2), 200).error).toBeGreaterThan(Math.exp(-400));
  expectRelative(invertLaplace(pole(1, 2), 200, { decay: 2 }).value, Math.exp(-400), 1e-8);
});

test('bad arguments are refused', () => {
  expect(() => invertLaplace(pole(1, 2), 0)).toThrow(/t must be a positive number/);
  expect(() => invertLaplace(() => 1, 1)).toThrow(/must return \{re, im\}/);
  expect(() => momentsFromTransform(pole(1, 1), 0)).toThrow(/count must be/);
});

test.each([1e-9, 1, 1e9])('an exponential law of mean %d has the moments k!·mean^k', (mean) => {
  const moments = momentsFromTransform(pole(1 / mean, 1 / mean), 6);
  for (const [i, factorial] of [1, 2, 6, 24, 120, 720].entries())
    expectRelative(moments[i], factorial * mean ** (i + 1), 1e-9);
});

test('odd moments may be 0', () => {
  const moments = momentsFromTransform(
    ({ re, im }) => exponentOf({ re: (re ** 2 - im ** 2) / 2, im: re * im }),
    4,
  );
  for (const [i, expected] of [0, 1, 0, 3].entries()) expect(moments[i]).toBeCloseTo(expected, 10);
});

test('a transform with a branch point at 0 has no moments', () => {
  const stable = ({ re, im }) => {
    const [size, angle] = [Math.hypot(re, im) ** 0.5, Math.atan2(im, re) / 2];
    return exponentOf({ re: -size * Math.cos(angle), im: -size * Math.sin(angle) });
  };
  expect(() => momentsFromTransform(stable, 1)).toThrow(NumericalError);
});

describe('one source with a general ON time of mean 1, rate 3, OFF time 4 and capacity 1', () => {
  const model = (onTime, levels, measures = ['overflow']) => ({
    sources: [onOff(1, 3, onTime, 4)],
    queue: { capacity: 1 },
    levels,
    measures,
  });

  /** The renewal equation of the geometric sum of residual times, by the trapezoid rule. */
  function byRenewalEquation(onTime, level, steps = 3000) {
    const { survival } = createDistribution(onTime);
    const step = level / 2 / steps;
    const masses = Array.from(
      { length: steps },
      (_, j) =>
        (step * [0.125, 0.375, 0.625, 0.875].reduce((total, u) => total + survival((j + u) * step), 0)) / 4,
    );
    const tails = [1];
    for (let i = 1, residual = 1; i <= steps; i++) {
      residual -= masses[i - 1];
      let earlier = (masses[0] * tails[i - 1]) / 2;
      for (let j = 1; j < i; j++) earlier += (masses[j] * (tails[i - j] + tails[i - j - 1])) / 2;
      tails.push((residual + earlier / 2) / (1 - masses[0] / 4));
    }
    return 0.6 * tails[steps];
  }

  test.each([
    { type: 'deterministic', mean: 1 },
    { type: 'uniform', min: 0.5, max: 1.5 },
    { type: 'empirical', values: [0.5, 0.5, 2] },
    { type: 'weibull', mean: 1, shape: 2.5 },
    { type: 'weibull', mean: 1, shape: 0.7 },
    { type: 'lognormal', mean: 1, sd: 2 },
    { type: 'pareto', mean: 1, shape: 1.5 },
  ])('agrees with the renewal equation for $type', async (onTime) => {
    const { overflow } = await solved(model(onTime, [0, 2, 6]));
    for (const [i, expected] of [0.6, byRenewalEquation(onTime, 2), byRenewalEquation(onTime, 6)].entries()) {
      expectRelative(overflow[i], expected, 5e-6);
    }
  });

  test('a light tail keeps its relative accuracy: it meets the Cramér-Lundberg asymptote', async () => {
    const input = model({ type: 'deterministic', mean: 1 }, [600]);
    const theta = -Math.log((await solved(input, 'decay')).overflow[0]) / 300;
    // P(Q > 0)/ρ times the M/G/1 constant (1 − ρ)/(λ·M′(θ) − 1), with λ = ρ = 0.5.
    const constant = (0.6 * (1 - 0.5)) / (0.5 * (0.5 * Math.exp(theta) - 1));
    expectRelative((await solved(input)).overflow[0], constant * Math.exp(-300 * theta));
  });

  test('the mean is that of Pollaczek and Khinchine, as for a chain', async () => {
    const uniform = await solved(model({ type: 'uniform', min: 0, max: 2 }, [], ['mean']));
    const erlang = await solved(model({ type: 'erlang', mean: 1, shape: 3 }, [], ['mean']));
    expectRelative(uniform.mean[0], erlang.mean[0]);
  });

  test('a heavy tail is refused where it sinks below the absolute error', async () => {
    const { results, warnings } = await solve(model({ type: 'lognormal', mean: 1, sd: 0.5 }, [1, 200]));
    expect(results.filter(({ method }) => method === 'exact').map(({ level }) => level)).toEqual([1]);
    expect(warnings.join()).toMatch(/at level 200 .* at most/);
  });
});

test.each([4, 400])(
  'a fixed ON time is solved at the kink of its tail, with OFF times of %d',
  async (offTime) => {
    const { results, warnings } = await solve({
      sources: [onOff(1, 1.5, { type: 'deterministic', mean: 1 }, offTime)],
      queue: { capacity: 1 },
      levels: [0.5],
      measures: ['overflow'],
    });
    // Erlang's M/D/1 formula: the wait is at most one service time with the chance (1 − load)·e^load.
    const load = 0.5 / offTime;
    const busy = 1.5 / (1 + offTime);
    const { estimate } = results.find(({ method }) => method === 'exact');
    expectRelative(estimate, (busy * (1 - (1 - load) * Math.exp(load))) / load, 1e-8);
    expect(warnings.filter((warning) => warning.startsWith('exact'))).toEqual([]);
  },
);
