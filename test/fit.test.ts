import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { createStream, fit as fitTrace, run, size, solve } from 'spillway';
import { describe, expect, test } from 'vitest';
import { root, scratchFile, scratchFolder, spillway } from './support/command.ts';
import { expectNear, expectRelative } from './support/statistics.ts';

/** Slots of 0 or 2, whose spells have the mean lengths that `meanSpell` gives. */
function bursts(slots, meanSpell, seed = 1) {
  const random = createStream('bursts', seed);
  let on = false;
  return Array.from({ length: slots }, (_, slot) => {
    if (random.uniform() < 1 / meanSpell(on, slot)) on = !on;
    return on ? 2 : 0;
  });
}

const MARKOV = bursts(20_000, (on) => (on ? 3 : 7));
/** The same, but for one long burst that a chain cannot foresee. */
const SURGE = MARKOV.map((amount, slot) => (slot >= 5000 && slot < 5150 ? 2 : amount));

const streamOf = (amounts) => Readable.from([amounts.join('\n')]);
const rowOf = ({ results }, method, level) =>
  results.find((row) => row.method === method && row.level === level);

describe('fit', () => {
  test('agrees with the replay of a Markov trace, and warns of nothing', async () => {
    const results = await fitTrace(streamOf(MARKOV), {
      capacity: 1,
      levels: [5, 30],
      confidence: 0.99,
      moments: 2,
    });
    expect(results.warnings).toEqual([]);
    expect(results.check.find(({ level }) => level === 5).verdict).toBe('agrees');
    // With steps of ±1 the tail falls by the ratio of the chances of staying on and off.
    const [[offOff, offOn], [onOff, onOn]] = results.fit.counts;
    const ratio = onOn / (onOff + onOn) / (offOff / (offOff + offOn));
    expectRelative(rowOf(results, 'decay', 30).estimate, ratio ** 30);
    const ordered = ['decay', 'posterior-mean', 'posterior-quantile'].map(
      (method) => rowOf(results, method, 30).estimate,
    );
    expect(ordered).toEqual(ordered.toSorted((a, b) => a - b));
    expect(rowOf(results, 'moment-2', 30).estimate).toBeGreaterThan(ordered[1] ** 2);
  });

  test.each(['model.yaml', 'model.json'])(
    'writes to %s that the replay contradicts it, and later commands say so',
    async (name) => {
      const out = join(scratchFolder(), name);
      const results = await fitTrace(streamOf(SURGE), { capacity: 1, levels: [120], out });
      expect(rowOf(results, 'exact', 120).note).toContain('too low');
      expect(rowOf(results, 'replay', 120).estimate).toBeGreaterThan(1e-3);
      const later = [
        results,
        await solve(out),
        await run(out, { workers: 0 }),
        await size(out, { target: 1e-3, vary: 'buffer' }),
      ];
      for (const { warnings } of later) expect(warnings.join()).toContain('disagrees with the trace');
    },
  );

  test('shows a shift in level in its sliding window', async () => {
    const shifting = bursts(8000, (on, slot) => (on ? 3 : slot < 4000 ? 12 : 4));
    const { windows, warnings } = await fitTrace(streamOf(shifting), {
      capacity: 1,
      levels: [20],
      window: 2000,
    });
    expect(windows.map(({ start }) => start)).toEqual([0, 1000, 2000, 3000, 4000, 5000, 6000]);
    // The true e^(−θ*x) goes from (8/11)^20 = 0.0017 to (8/9)^20 = 0.095.
    expect(windows[0].safe).toBeLessThan(0.02);
    expect(windows.at(-1).safe).toBeGreaterThan(0.095);
    expect(warnings.join()).toContain('drifts');
  });

  test('takes units in its options', async () => {
    const options = { slot: '10 ms', unit: 'byte', capacity: '800 bit/s', levels: ['5 B'], window: '100 s' };
    const results = await fitTrace(streamOf(MARKOV), options);
    expect(results.model).toMatchObject({ slot: '0.01 s', queue: { capacity: 1 }, levels: [5] });
    expect(results.windows[0].end).toBe(10_000);
  });

  test('writes fractional Brownian motion that can be solved', async () => {
    const random = createStream('white');
    const noise = Array.from({ length: 4096 }, () => 50 + 5 * random.normal());
    const { fit, model } = await fitTrace(streamOf(noise), { model: 'fbm', capacity: 53, levels: [10] });
    expectNear(fit.hurst, fit.hurstError, 0.5);
    expect(rowOf(await solve(model), 'gaussian-lower-bound', 10).estimate).toBeGreaterThan(0);
  });

  test.each([[[7, 7, 7, 7]], [[0, 1]], [[1, 2, 1, 2, 1, 2, 9]]])(
    'gives a model of %j that can be solved',
    async (amounts) => {
      const { model, warnings } = await fitTrace(streamOf(amounts));
      expect(warnings.join()).toContain('too short');
      expect((await solve(model)).results.length).toBeGreaterThan(0);
    },
  );

  test('gives only the replay where the capacity is too low', async () => {
    const { results, warnings } = await fitTrace(streamOf(MARKOV), { capacity: 0.5, levels: [10] });
    expect(results.map(({ method }) => method)).toEqual(['replay']);
    expect(warnings.join()).toContain('no steady state');
  });

  test.each([
    [{ capacity: -1 }, '--capacity must be above 0'],
    [{ capacity: '1 Mbit/s' }, 'give --slot'],
    [{ levels: [''] }, '--levels'],
    [{ slot: '5 kB' }, 'must be a time'],
    [{ slot: 0 }, 'at least a nanosecond'],
    [{ states: 1 }, 'states must be'],
    [{ window: 1e6 }, '--window'],
    [{ model: 'fbm', mu: 2 }, 'concerns a chain'],
    [{ capcity: 1 }, 'capacity'],
  ])('refuses %j', async (options, message) => {
    await expect(fitTrace(streamOf(MARKOV.slice(0, 100)), options)).rejects.toThrow(message);
  });

  test('never writes over the trace', async () => {
    const file = scratchFile('trace.txt', '1\n2\n3\n');
    await expect(fitTrace(file, { out: file })).rejects.toThrow('is the trace itself');
    expect(readFileSync(file, 'utf8')).toBe('1\n2\n3\n');
  });

  test('as a command, reads standard input and brackets what the replay contradicts', () => {
    const report = join(scratchFolder(), 'fit.html');
    const flags = ['--capacity', '1', '--levels', '5,120', '--report', report];
    const { status, stdout, stderr } = spillway(['fit', '-', ...flags], { input: SURGE.join('\n') });
    expect(status).toBe(0);
    expect(stdout).toMatch(/exact +0\.\d+ +\(\d\.\d+e-\d+\)/);
    expect(stderr).toContain('disagrees with the trace');
    expect(readFileSync(report, 'utf8')).toContain('The model against the replay');
  });
});

describe('the trace source', () => {
  function modelBeside(trace, model) {
    const file = scratchFile('model.json', model);
    writeFileSync(join(dirname(file), 'trace.csv'), trace);
    return file;
  }
  const estimateOf = async (file) => (await run(file, { workers: 0, precision: 0.01 })).results[0];
  const source = { type: 'trace', file: 'trace.csv' };

  // The contents go round 3, 1, 0, 0, so one slot in four ends above 2.
  test('replays measured input', async () => {
    const model = {
      time: 'slotted',
      sources: [source],
      queue: { capacity: 2 },
      levels: [2],
      measures: ['overflow'],
    };
    expectRelative((await estimateOf(modelBeside('5\n0\n1\n1\n', model))).estimate, 0.25, 0.02);
  });

  test('replays measured capacity', async () => {
    const sources = [{ type: 'constant', rate: 3 }];
    const model = {
      time: 'slotted',
      sources,
      queue: { capacity: source },
      levels: [2],
      measures: ['overflow'],
    };
    expectRelative((await estimateOf(modelBeside('0\n5\n4\n4\n', model))).estimate, 0.25, 0.02);
  });

  test("cuts packets into the model's slots, and counts bytes as eight bits", async () => {
    const model = {
      time: 'slotted',
      slot: '10 ms',
      sources: [{ ...source, unit: 'byte' }],
      queue: { capacity: '80 kbit/s' },
      levels: ['1 kB'],
    };
    const { cases } = await solve(modelBeside('0.000 100\n0.003 40\n0.025 10\n', model));
    expectRelative(cases[0].load, 0.5);
  });

  test('names its own fields in its advice', async () => {
    const model = { sources: [source], queue: { capacity: 9 }, levels: [1] };
    await expect(solve(modelBeside('time,in,out\n0,5,3\n1,4,8\n2,7,1\n', model))).rejects.toThrow(
      'Choose one with valueColumn',
    );
  });

  test('is sized by its replay', async () => {
    const model = { time: 'slotted', sources: [source], levels: [2] };
    const { results } = await size(modelBeside('5\n0\n1\n2\n', model), { target: 0.1, vary: 'capacity' });
    // Of 8, the burst of 5 loses 5 − 2 − capacity.
    expect(results[0]).toMatchObject({ method: 'replay', value: 2.2 });
  });
});

test('the guide leads from a trace to a capacity', () => {
  const folder = scratchFolder();
  const [packets, model] = [join(folder, 'packets.csv'), join(folder, 'link.yaml')];
  writeFileSync(
    packets,
    execFileSync(process.execPath, [join(root, 'examples/make-trace.mjs')], { maxBuffer: 1e8 }),
  );
  const fitted = spillway([
    'fit',
    packets,
    '--slot',
    '40ms',
    '--capacity',
    '10Mbit/s',
    '--levels',
    '250kB',
    '--out',
    model,
  ]);
  expect(fitted.stdout).toContain('agrees');
  expect(fitted.stderr).not.toContain('warning');
  const [answer] = JSON.parse(
    spillway(['size', model, '--target', '1e-6', '--vary', 'capacity', '--json']).stdout,
  ).results;
  expect(answer).toMatchObject({ method: 'safe', level: 250_000 });
  expect(answer.value).toBeGreaterThan(50_000);
});
