// Checkpoints and shards may be mixed only if a seed gives the same samples. If this test fails because a sampler was
// changed on purpose, raise SAMPLER_VERSION and delete the old file of pins. Never rewrite the pins of a released version.
import { SAMPLER_VERSION } from '@spillway/running';
import { run } from 'spillway';
import { expect, test } from 'vitest';
import { root } from './support/command.ts';

const onOff = { type: 'on-off', count: 3, rate: 1, onTime: 1, offTime: 4 };
const fluid = { sources: [onOff], queue: { capacity: 1.3 }, levels: [2], measures: ['overflow'] };
const slotted = { ...fluid, time: 'slotted', sources: [{ ...onOff, onTime: 2, offTime: 8 }] };
const packets = { ...fluid, sources: [{ type: 'constant', rate: 0.5 }], queue: { service: 1 } };
const noise = { type: 'gaussian', process: 'iou', mean: 0.5, variance: 0.5, timescale: 1 };
const threeStates = {
  type: 'markov',
  rates: [0, 1, 2],
  generator: [
    [-1, 1, 0],
    [2, -3, 1],
    [0, 4, -4],
  ],
};
const spells = { ...fluid, measures: ['congestion-duration'] };
const pool = { ...packets, queue: { service: 3, servers: 2 }, measures: ['wait'] };
const passage = { ...packets, levels: [5], within: 20, measures: ['reach', 'time-to-reach'] };

const SAMPLERS = {
  'time reversal, one class': ['importance', { ...fluid, measures: ['overflow', 'loss'] }],
  'time reversal, one class in slots': ['importance', { ...slotted, measures: ['overflow', 'loss'] }],
  'time reversal, two classes': [
    'importance',
    { ...fluid, sources: [onOff, threeStates], queue: { capacity: 2 } },
  ],
  'time reversal, two classes in slots': [
    'importance',
    { ...slotted, sources: [...slotted.sources, { ...onOff, count: 1, onTime: 3, offTime: 30 }] },
  ],
  'time reversal, packets': ['importance', { ...packets, sources: [onOff], measures: ['overflow', 'wait'] }],
  'general sojourns': [
    'importance',
    { ...fluid, sources: [{ ...onOff, onTime: { type: 'uniform', min: 0, max: 2 } }] },
  ],
  'heavy tails': [
    'importance',
    {
      ...packets,
      queue: { service: { type: 'pareto', mean: 1, shape: 2.5 } },
      levels: [50],
      measures: ['wait'],
    },
  ],
  'periodic streams': [
    'importance',
    {
      ...packets,
      sources: [{ type: 'constant', count: 20, rate: 0.04 }],
      queue: { service: { type: 'deterministic', mean: 1 }, arrivals: 'even' },
      levels: [6],
    },
  ],
  spells: ['importance', spells],
  'Gaussian input': ['importance', { ...fluid, sources: [noise] }],
  'Gaussian input beside a chain': [
    'importance',
    { ...fluid, sources: [noise, onOff], queue: { capacity: 2.5 }, levels: [4] },
  ],
  'Brownian input beside a chain': [
    'importance',
    {
      ...fluid,
      sources: [{ type: 'gaussian', process: 'brownian', mean: 0.2, variance: 0.5 }, onOff],
      measures: ['overflow', 'loss'],
    },
  ],
  cycles: ['cycles', fluid],
  'cross-entropy': ['cross-entropy', fluid],
  'splitting, fluid': ['splitting', fluid],
  'splitting, a pool': ['splitting', pool],
  'splitting, a passage': ['splitting', passage],
  'direct, fluid': ['direct', fluid],
  'direct, slots': ['direct', slotted],
  'direct, a pool': ['direct', pool],
  'direct, a passage': ['direct', passage],
  'direct, a module': ['direct', `${root}/examples/models/token-bucket.mjs`, { set: { depth: 2 } }],
  'direct, Gaussian input': ['direct', { ...fluid, sources: [noise] }],
  'antithetic pairs': ['direct', fluid, { antithetic: true }],
  'control variates': ['direct', fluid, { controlVariates: true }],
};

test('a seed gives the samples that it gave when SAMPLER_VERSION was last raised', async () => {
  const lines = [];
  for (const [name, [method, model, options]] of Object.entries(SAMPLERS)) {
    const { results } = await run(model, {
      method,
      samples: 64,
      seed: 1,
      workers: 0,
      maxTime: Infinity,
      ...options,
    });
    const pins = results.map(
      ({ estimate, stdError }) => `${estimate.toPrecision(9)} ± ${stdError?.toPrecision(6)}`,
    );
    lines.push(`${name}: ${pins.join(', ')}\n`);
  }
  await expect(lines.join('')).toMatchFileSnapshot(`fixtures/sampler-${SAMPLER_VERSION}.txt`);
});
