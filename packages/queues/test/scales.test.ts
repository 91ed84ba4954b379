import { asNetwork } from '@spillway/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectRelative, holds } from '../../../test/support/statistics.ts';
import { excursionsOf } from '../src/scales/excursions.ts';
import { rareCauses } from '../src/scales/rare-causes.ts';
import { networkOf } from './networks.ts';
import { constant, modelOf, switching } from './support.ts';

test('the excursions of an ON-OFF source are those of its formulae, at any time scale', () => {
  const rate = fc.double({ min: -12, max: 3, noNaN: true }).map((exponent) => 10 ** exponent);
  holds(
    fc.property(rate, fc.double({ min: 1, max: 1e9, noNaN: true }), (down, idle) => {
      const up = down / idle;
      const [on] = excursionsOf({ time: 'continuous', rates: [0, 3], matrix: switching(up, down) });
      // P(ON at t | ON at 0) − π = (1 − π)·e^(−(up + down)t).
      const lasts = down / (up + down) ** 2;
      expectRelative(on.lasts, lasts);
      expectRelative(on.surplus, 3 * lasts);
      expectRelative(on.frequency, Math.min((up * (up + down)) / down, (up * down) / (up + down)));
    }),
  );
});

test('a group of fast states that is seldom left shows its own time', () => {
  const matrix = [
    [0, 1, 1e-9, 0],
    [1, 0, 0, 0],
    [1e-4, 0, 0, 1],
    [0, 0, 1, 0],
  ];
  const inGroup = excursionsOf({ time: 'continuous', rates: [0, 1, 0, 2], matrix }).find(
    ({ state }) => state === 3,
  );
  // The group is left from one of its two states, so at half of 1e-4, and entered at half of 1e-9.
  expectRelative(inGroup.lasts, 2e4, 1e-3);
  expectRelative(inGroup.frequency, 5e-10, 1e-3);
});

test("a rare long service counts for about what Pollaczek and Khinchine's formula gives it", async () => {
  const service = { type: 'hyperexponential', means: [1, 1000], probabilities: [1 - 1e-6, 1e-6] };
  const network = asNetwork(await modelOf({ sources: [constant(0.5)], queue: { service } }));
  const { effect } = rareCauses(network, { measure: 'delay-mean' }).find(({ name }) => name.includes('1000'));
  const share = (0.5 * 1e-6 * 2 * 1000 ** 2) / (2 * (1 - 0.5));
  expect(effect / share).toBeGreaterThan(1);
  expect(effect / share).toBeLessThan(4);
});

test('rare large transfers count for their share of the load, as the formula of processor sharing has it', async () => {
  const size = { type: 'hyperexponential', means: [1, 1e4], probabilities: [1 - 1e-7, 1e-7] };
  const sources = [{ type: 'elastic', arrivalRate: 0.8, size, linkRate: 1 }];
  const network = asNetwork(await modelOf({ sources, queue: { capacity: 2 } }));
  const [{ effect, lasts }] = rareCauses(network, { measure: 'transfer-time' });
  const timeWith = (meanSize) => meanSize / (1 - 0.8 * meanSize);
  expectRelative(effect, timeWith(1.001) - timeWith(1), 0.01);
  expectRelative(lasts, 1e4 / 0.2, 0.01);
});

test('the rare long services of a queue count though it is sent only what another turns away', () => {
  const service = { type: 'hyperexponential', means: [0.4, 300], probabilities: [1 - 1e-4, 1e-4] };
  const queues = [{ service: 0.8, servers: 3, buffer: 5, lostTo: 1 }, { service }];
  const network = networkOf({ sources: [{ rate: 1 }], queues, watch: [1] });
  const { effect } = rareCauses(network, { measure: 'length', level: 1 }).find(({ name }) =>
    name.includes('300'),
  );
  // The first queue turns away 0.33% (M/M/3/5), and one in 10,000 of those holds the second up for 300.
  expect(effect).toBeGreaterThan(0.0033 * 1e-4 * 300);
});
