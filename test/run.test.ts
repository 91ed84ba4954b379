import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { NumericalError } from '@spillway/core';
import { defineMethod, emptyTally, record, run } from '@spillway/spillway';
import { describe, expect, test, vi } from 'vitest';
import { root, scratchFolder } from './support/command.ts';
import { pair, toy, toyModel } from './support/running.ts';
import { expectNear, expectRelative } from './support/statistics.ts';

/** A method whose every observation is `size` with chance one half. */
function halves(name, changes = {}, size = 1) {
  return defineMethod({
    name,
    refusal: () => undefined,
    plan: (_model, questions) => [{ questions, batchSize: 64, sampleCost: 4, data: null }],
    sampler: (plan) => (samples, random) =>
      plan.questions.map(() => {
        const tally = emptyTally();
        for (let i = 0; i < samples; i++) record(tally, random.uniform() < 0.5 ? size : 0);
        return tally;
      }),
    ...changes,
  });
}

describe('results', () => {
  test('are the same bit for bit on any number of workers, and differ by seed', async () => {
    const sweep = { ...pair, sweep: { 'queue.capacity': [0.9, 0.9, 1.3] } };
    const [none, three] = await Promise.all(
      [0, 3].map((workers) => run(sweep, { workers, precision: 0.02 })),
    );
    expect(three.results).toEqual(none.results);
    expect(none.results[0].estimate).not.toBe(none.results[4].estimate);
    const reseeded = await run(pair, { workers: 0, precision: 0.02, seed: 'other' });
    expect(reseeded.results[0].estimate).not.toBe(none.results[0].estimate);
  });

  test("keep the model's order, with exact rows where nothing need be sampled", async () => {
    const model = { ...pair, measures: ['loss', 'overflow'], sweep: { 'queue.capacity': [2, 0.9] } };
    const { results, options } = await run(model, { workers: 0, samples: 1234 });
    expect(
      results.map((row) => `${row.case} ${row.measure} ${row.level} ${row.status} ${row.samples}`),
    ).toEqual(
      ['0 # exact 0', '1 # fixed-effort 1234'].flatMap((line) =>
        ['loss 1', 'loss 8', 'overflow 1', 'overflow 8'].map((question) => line.replace('#', question)),
      ),
    );
    expect(results[0]).toMatchObject({ method: 'exact', estimate: 0, high: 0 });
    expect(options).toEqual({ samples: 1234, method: 'auto' });
  });

  test('give the gain of a tiny share without underflow', async () => {
    const plugins = [halves('tiny', {}, 2e-200)];
    const [row] = (await run(pair, { method: 'tiny', plugins, workers: 0, samples: 10_000 })).results;
    expectNear(row.estimate, row.stdError, 1e-200);
    // The variance of a sample is p², and it costs 4, so the gain is 1/(4p).
    expectRelative(row.gain, 0.25e200, 0.05);
  });

  test('come with a warning for each answer that falls short', async () => {
    const { results, warnings } = await run(toyModel({ levels: [2, 100, 1e12] }), {
      ...toy,
      workers: 0,
      samples: 900,
    });
    expect(results.map(({ status }) => status)).toEqual(['fixed-effort', 'unreliable', 'no-hits']);
    expect(warnings).toEqual([
      expect.stringMatching(/at 100 is unreliable: only/),
      expect.stringMatching(/no hits in 900/),
    ]);
  });
});

describe('a share', () => {
  const rowsOf = async (model, largest) => {
    const plugins = [halves('coin', {}, largest)];
    return (await run(model, { method: 'coin', plugins, workers: 0, samples: 400 })).results;
  };
  const asked = { ...pair, levels: [1], measures: ['overflow', 'loss', 'mean'] };
  const brownian = { type: 'gaussian', process: 'brownian', mean: 0.1, variance: 9 };

  test('has no interval above 1, unlike a mean', async () => {
    const [overflow, loss, mean] = await rowsOf(asked, 2);
    expect([overflow.high, loss.high]).toEqual([1, 1]);
    expect(Math.max(overflow.estimate, loss.estimate)).toBeLessThanOrEqual(1);
    expect(mean.high).toBeGreaterThan(1);
  });

  test('is not what Gaussian input loses, which may be more than it brings on average', async () => {
    const [overflow, loss] = await rowsOf({ ...asked, sources: [brownian] }, 2);
    expect(overflow.high).toBe(1);
    expect(loss.high).toBeGreaterThan(1);
  });

  test('without hits is bounded by 1 where the method knows no better', async () => {
    expect(await rowsOf(asked, 0)).toMatchObject([1, 1, null].map((high) => ({ status: 'no-hits', high })));
  });
});

describe('the choice of method', () => {
  test("gives only those reasons of namesakes that concern the model's kind of input", async () => {
    const queues = [
      { name: 'a', capacity: 1, to: 'b' },
      { name: 'b', capacity: 0.9 },
    ];
    const reasonFor = (model) =>
      run(model, { method: 'importance', workers: 0 }).catch(({ message }) => message);
    expect(await reasonFor({ sources: pair.sources, queues, levels: [1] })).not.toMatch(/Gaussian/);
    const sources = [{ type: 'gaussian', process: 'fbm', hurst: 0.7, mean: 0.5, variance: 1 }];
    expect(await reasonFor({ ...pair, sources, measures: ['loss'] })).toMatch(
      /\(in continuous time it gives loss only[^;]*\)/,
    );
  });

  test('falls to the next best when numerics fail in planning, and says so', async () => {
    const plan = () => {
      throw new NumericalError('no root');
    };
    const plugins = [halves('best', { merit: () => 200, plan }), halves('next', { merit: () => 100 })];
    const { results, warnings } = await run(pair, { plugins, workers: 1 });
    expect(results[0].method).toBe('next');
    expect(warnings).toEqual([
      expect.stringMatching(/calling thread/),
      expect.stringMatching(/best failed .*no root/),
    ]);
    await expect(run(pair, { plugins, method: 'best', workers: 0 })).rejects.toThrow(
      /no root.*--method auto/,
    );
  });

  test('says why a forced method does not apply, and which would', async () => {
    await expect(run({ ...toyModel(), measures: ['loss'] }, { ...toy, workers: 0 })).rejects.toThrow(
      /^The method toy cannot give loss at 2 \(a coin gives only overflow\)\. What would work: --method importance/,
    );
  });

  test('explains a refinement that the method does not take', async () => {
    const plugins = [
      halves('plain', { refusal: (_m, _q, { antithetic }) => (antithetic ? 'it has no pairs' : undefined) }),
    ];
    await expect(run(pair, { plugins, method: 'plain', antithetic: true, workers: 0 })).rejects.toThrow(
      /with --antithetic \(it has no pairs\).*leave out --antithetic/,
    );
  });

  test.each([
    [
      'plans that miss a question',
      { plan: (_model, [first]) => [{ questions: [first], batchSize: 9, data: null }] },
    ],
    ['too few tallies', { sampler: () => () => [] }],
    [
      'a tally of NaN',
      { sampler: (plan) => () => plan.questions.map(() => ({ ...emptyTally(), mean: Number.NaN })) },
    ],
  ])('names a method that gives %s', async (_fault, changes) => {
    const failure = run(pair, { plugins: [halves('sloppy', changes)], method: 'sloppy', workers: 0 });
    await expect(failure).rejects.toMatchObject({
      name: 'PluginError',
      message: expect.stringContaining('"sloppy"'),
    });
  });
});

test.each([
  [{ precison: 0.1 }, /no option "precison". Did you mean precision/],
  [{ precision: 5 }, /precision must be above 0 and below 1.*not 5/],
  [{ confidence: '95%' }, /confidence must be/],
  [{ workers: 1.5 }, /workers must be a whole number/],
  [{ maxTime: Number.NaN }, /--max-time\) must be/],
  [{ method: 'importence' }, /Did you mean importance/],
  [{ shard: '0/4', samples: 100 }, /I from 1 to N/],
  [{ shard: '1/4' }, /needs --samples/],
  [{ shard: '1/4', samples: 100 }, /needs --checkpoint/],
  [
    { checkpoint: 'unused.json', plugins: [halves('inline')] },
    /cannot be used with a plug-in given as an object/,
  ],
])('the options %o are refused', async (options, message) => {
  await expect(run(pair, { workers: 0, ...options } as object)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(message),
  });
});

describe.concurrent('threads', () => {
  test('one that exits is replaced, and its batch redone', async () => {
    vi.stubEnv('TOY_MARKER', join(scratchFolder(), 'marker'));
    const { results } = await run(toyModel({ mode: 'exit once' }), { ...toy, workers: 1 });
    vi.unstubAllEnvs();
    expect(results).toEqual((await run(toyModel(), { ...toy, workers: 0 })).results);
  });

  test.each([
    ['exit', /lost 3 times.*code: 7.*plug-in method "toy"/],
    ['throw', /"toy".*a bad coin/],
    ['hang', /did not end.*"toy" may be in an endless loop/],
    ['hang in pilot', /Planning did not end.*"toy"/],
  ])('a plug-in that will %s ends the run with the cause', async (mode, message) => {
    const maxTime = mode.startsWith('hang') ? 2 : 100;
    await expect(run(toyModel({ mode }), { ...toy, workers: 1, maxTime })).rejects.toMatchObject({
      name: 'PluginError',
      message: expect.stringMatching(message),
    });
  });
});

test('an abort ends a batch that hangs, and leaves nothing to keep the process alive', () => {
  const script = `
    import { run } from 'spillway';
    const stop = new AbortController();
    const onProgress = ({ done }) => done === 2 && setTimeout(() => stop.abort(), 300);
    const models = ${JSON.stringify([toyModel(), toyModel({ mode: 'hang' })])};
    const { results } = await run(models, { ...${JSON.stringify(toy)}, workers: 1, signal: stop.signal, onProgress });
    console.log(results.map((row) => row.status).join(), process.report.getReport().workers.length);`;
  const options = { cwd: root, encoding: 'utf8', timeout: 50_000 } as const;
  const { stdout, status } = spawnSync(process.execPath, ['--input-type=module', '-e', script], options);
  expect([stdout.trim(), status]).toEqual(['converged,converged,interrupted,interrupted 0', 0]);
});

test('threads can be ended at any moment of their start', () => {
  const script = `
    import { run } from 'spillway';
    for (let delay = 5; delay < 400; delay *= 1.5) {
      await run(${JSON.stringify(pair)}, { precision: 1e-6, workers: 2, signal: AbortSignal.timeout(Math.round(delay)) });
    }`;
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: root,
  });
  expect([status, String(stderr)]).toEqual([0, '']);
});
