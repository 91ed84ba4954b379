import { createDistribution, normalTail } from '@spillway/core';
import { expect, test } from 'vitest';
import { expectRelative } from '../../../test/support/statistics.ts';
import { logMgf } from '../src/index.ts';

const specs = [
  3,
  { type: 'deterministic', mean: 2.5 },
  { type: 'erlang', mean: 6, shape: 3 },
  { type: 'hyperexponential', means: [1.5, 4], probabilities: [0.7, 0.3] },
  { type: 'uniform', min: 1, max: 5 },
  { type: 'empirical', values: [1, 2.5, 7] },
  { type: 'weibull', mean: 3, shape: 2.5 },
  { type: 'weibull', mean: 3, shape: 0.6 },
  { type: 'pareto', mean: 3, shape: 1.5 },
  { type: 'lognormal', mean: 3, sd: 4 },
];

// E e^(θX) = 1 + ∫θ·e^(θt)·P(X > t)dt, by the midpoint rule.
function fromSurvival(distribution, theta) {
  const step = 0.002;
  let total = 1;
  for (let t = step / 2; t < 200; t += step) {
    total += distribution.survival(t) * Math.exp(theta * t) * 2 * Math.sinh((theta * step) / 2);
  }
  return Math.log(total);
}

test.each(specs)('the moment generating function of %j agrees with its survival function', (spec) => {
  for (const time of ['continuous', 'slotted']) {
    const distribution = createDistribution(spec, time);
    expectRelative(logMgf(distribution, -0.4, time), fromSurvival(distribution, -0.4), 1e-5);
    if (distribution.heavyTailed) expect(logMgf(distribution, 0.1, time)).toBe(Infinity);
    else expectRelative(logMgf(distribution, 0.1, time), fromSurvival(distribution, 0.1), 1e-5);
  }
});

test.each([-3, 0.01, 2, 40])(
  'a Weibull law of shape 2 has the closed form of Rayleigh’s at θ = %d',
  (theta) => {
    const rayleigh = createDistribution({ type: 'weibull', mean: Math.sqrt(Math.PI / 2), shape: 2 });
    const scaledSum = Math.exp(-(theta ** 2) / 2) + theta * Math.sqrt(2 * Math.PI) * normalTail(-theta);
    expectRelative(logMgf(rayleigh, theta), theta ** 2 / 2 + Math.log(scaledSum), 1e-11);
  },
);

test('an exponential tail diverges from its rate on', () => {
  expect(logMgf(createDistribution(2), 0.5)).toBe(Infinity);
  expect(logMgf(createDistribution(2, 'slotted'), Math.LN2 + 1e-9, 'slotted')).toBe(Infinity);
});
