import { InputError, PluginError } from '@spillway/core';
import { defineApproximation, jointLaw, solve, spectrum } from '@spillway/spillway';
import { expect, test } from 'vitest';
import { onOff, solved } from './support/solving.ts';
import { expectRelative } from './support/statistics.ts';

const model = { sources: [onOff(12, 1, 1, 4)], queue: { capacity: 5 }, levels: [2] };
const APPROXIMATIONS = ['decay', 'refined', 'chernoff', 'many-sources', 'kobayashi-ren', 'debicki-rolski'];

test('every method that applies has a row, and only exact rows have a status', async () => {
  const { results, skipped, warnings } = await solve(model);
  expect(results.map(({ method, status }) => [method, status])).toEqual([
    ['exact', 'exact'],
    ['exact', 'exact'],
    ...APPROXIMATIONS.map((name) => [name, undefined]),
  ]);
  expect(skipped.find(({ method }) => method === 'safe').reason).toMatch(/counts/);
  expect(warnings).toEqual([]);
});

test('approximations of overflow stand beside the loss, unless the load is 1 or more', async () => {
  const { results } = await solve({ ...model, measures: ['loss'] });
  expect(results.map(({ measure }) => measure)).toEqual(['loss', ...APPROXIMATIONS.map(() => 'overflow')]);
  const overloaded = { ...model, queue: { capacity: 2 } };
  expect((await solve({ ...overloaded, measures: ['loss'] })).results).toHaveLength(1);
  await expect(solve(overloaded)).rejects.toThrow(/load is 1.2.*measures: \[loss\]/);
});

test('a model that is too large for the exact solver keeps its other rows', async () => {
  const sources = [onOff(100, 1, 1, 3), onOff(100, 2, 1, 3)];
  const { results, skipped, warnings } = await solve({ sources, queue: { capacity: 100 }, levels: [5] });
  expect(results.map(({ method }) => method)).toEqual(APPROXIMATIONS.filter((name) => name !== 'refined'));
  expect(skipped[0]).toMatchObject({ method: 'exact', reason: expect.stringMatching(/too large/) });
  expect(warnings.join()).toMatch(/10,201 joint states/);
});

test('many slotted sources are refused before they are joined', async () => {
  const { skipped } = await solve({
    time: 'slotted',
    sources: [onOff(1000, 1, 100, 900)],
    queue: { capacity: 150 },
    levels: [50],
  });
  expect(skipped[0].reason).toMatch(/too large \(1,001 joint states in slotted time/);
});

test('a measure that is too costly leaves the cheap one standing', async () => {
  const values = await solved({ sources: [onOff(3000, 1, 1, 9)], queue: { capacity: 380.5 }, levels: [1] });
  expect(Object.keys(values)).toEqual(['overflow']);
});

test('an exact 0 is told apart from a value too small for a double', async () => {
  const never = await solve({ ...model, queue: { capacity: 12 } });
  expect(never.results[0]).toMatchObject({ estimate: 0, status: 'exact' });
  for (const time of ['continuous', 'slotted']) {
    const tiny = await solve({
      time,
      sources: [onOff(12, 1, 2, 8)],
      queue: { capacity: 5 },
      levels: [2000, 1e250],
    });
    const exact = tiny.results.filter(({ method }) => method === 'exact');
    expect(exact.map(({ estimate, status }) => [estimate, status])).toEqual(Array(4).fill([0, undefined]));
    expect(exact[0].note).toMatch(/1e-300/);
    expect(tiny.warnings.join()).toMatch(/shown as 0/);
  }
});

test('an approximation outside [0, 1], or outside its assumptions, says so', async () => {
  const { results, warnings } = await solve({
    sources: [onOff(2, 1, 1, 1)],
    queue: { capacity: 1.01 },
    levels: [0],
  });
  expect(results.find(({ method }) => method === 'debicki-rolski').note).toBe('outside [0, 1]');
  expect(warnings.join()).toMatch(/many-sources, kobayashi-ren, debicki-rolski: .* only 2/);
});

test('a user’s approximation gets rows, and is named when it misbehaves', async () => {
  const using = (estimate) => solve(model, { plugins: [defineApproximation({ name: 'mine', estimate })] });
  const { results } = await using((_, level) => 1 / level);
  expect(results.at(-1)).toEqual({ case: 0, measure: 'overflow', level: 2, method: 'mine', estimate: 0.5 });
  for (const estimate of [() => NaN, () => JSON.parse('')]) {
    const error = await using(estimate).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(PluginError);
    expect(error.message).toMatch(/mine/);
  }
});

test('options and models that do not fit are refused', async () => {
  await expect(solve(model, { plugin: [] })).rejects.toThrow(/Did you mean plugins/);
  await expect(jointLaw(model, { buffer: -1 })).rejects.toThrow(InputError);
  await expect(jointLaw({ ...model, queue: { capacity: 1 } })).rejects.toThrow(/load/);
  await expect(spectrum({ ...model, time: 'slotted' })).rejects.toThrow(/continuous time/);
  await expect(spectrum({ ...model, sweep: { 'queue.capacity': [5, 6] } })).rejects.toThrow(/one case/);
});

test('the joint law has the stationary law and the overflow probability as its margins', async () => {
  const { states } = await jointLaw({ ...model, levels: [0, 2] });
  expect(states[3]).toMatchObject({ copies: [[9, 3]], rate: 3, capacity: 5 });
  expectRelative(states[3].probability, 220 * 0.2 ** 3 * 0.8 ** 9);
  // Above the capacity the queue is never empty.
  expectRelative(states[12].above[0], 0.2 ** 12);
  expectRelative(
    states.reduce((total, { above }) => total + above[1], 0),
    (await solved(model)).overflow[0],
  );
});

test.each([5, 4.5, 9.2, 1.5])('the closed-form spectrum is the matrix’s at capacity %d', async (capacity) => {
  const queue = { capacity };
  const closed = await spectrum({ ...model, queue });
  // Two classes have these eigenvalues and more, for the modes in which the classes differ.
  const general = await spectrum({ ...model, queue, sources: [onOff(11, 1, 1, 4), onOff(1, 1, 1, 4)] });
  expect(closed).toHaveLength(Number.isInteger(capacity) ? 12 : 13);
  for (const { re } of closed)
    expect(Math.min(...general.map((z) => Math.abs(z.re - re)))).toBeLessThan(1e-7);
});
