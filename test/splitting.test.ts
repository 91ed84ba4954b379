import { run } from 'spillway';
import { describe, expect, test } from 'vitest';
import {
  asking,
  chainless,
  exactly,
  feedback,
  fixed,
  fluid,
  mm1,
  onOff,
  plugins,
  slotted,
  tandem,
} from './support/queueing.mjs';
import { expectNear } from './support/statistics.ts';

const firstRow = async (model, options) => (await run(model, { workers: 0, ...options })).results[0];

describe('splitting finds', () => {
  const fixedOn = { sources: [onOff({ rate: 3, onTime: fixed(1), offTime: 4 })], queue: { capacity: 1 } };

  test.each([
    ['overflow with feedback', feedback, 'overflow', 2.5],
    ['slotted loss', slotted, 'loss', 3],
    ['long busy periods', fluid, 'cycle-overflow', 7],
    ['a tiny mean', { sources: [onOff({ count: 16 })], queue: { capacity: 12.5 } }, 'mean'],
    ['long spells', fluid, 'congestion-duration', 5],
    ['large spells', slotted, 'congestion-area', 3],
    ['overflow with a fixed ON time', fixedOn, 'overflow', 25, 1.198443467e-7],
    ['a long M/M/1 delay', mm1, 'delay', 24, Math.exp(-12)],
    ['overflow behind a slower queue', tandem, 'overflow', 10, 3 ** -11],
  ])('%s', async (_, model, measure, level, exact) => {
    const asked = asking(model, measure, level);
    const row = await firstRow(asked, { method: 'splitting', precision: 0.2 });
    expect(row).toMatchObject({ method: 'splitting', status: 'converged' });
    expect(row.estimate).toBeLessThan(1e-4);
    expectNear(row.estimate, row.stdError, exact ?? (await exactly(asked)));
  });

  test.each(['gives-laws', 'draws-times'])('1e-6 for a plug-in that %s', async (type) => {
    const row = await firstRow(asking(chainless(type), 'overflow', 8), {
      method: 'splitting',
      plugins,
      precision: 0.2,
    });
    expect(row.status).toBe('converged');
    expectNear(row.estimate, row.stdError, await exactly(asking(fluid, 'overflow', 8)));
  });
});

test('auto splits only where the event is rare', async () => {
  const model = { ...chainless('gives-laws'), levels: [0.2, 6], measures: ['overflow'] };
  const { results } = await run(model, { plugins, samples: 10, workers: 0 });
  expect(results.map(({ method }) => method)).toEqual(['direct', 'splitting']);
});

test('splitting does not vouch for several heavy-tailed sources', async () => {
  const sources = [onOff({ count: 3, onTime: { type: 'pareto', mean: 1, shape: 3 } })];
  const model = asking({ sources, queue: { capacity: 1.5 } }, 'overflow', 1);
  const row = await firstRow(model, { method: 'splitting', samples: 1000 });
  expect(row).toMatchObject({ status: 'unreliable', note: expect.stringMatching(/several heavy-tailed/) });
});

test('splitting refuses a mean delay, and names what would work', async () => {
  await expect(run(asking(mm1, 'delay-mean'), { method: 'splitting' })).rejects.toThrow(/--method direct/);
});
