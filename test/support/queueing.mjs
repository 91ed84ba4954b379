// Models with answers in closed form, for the tests and the coverage runs of direct simulation and splitting.
import { createDistribution, defineSource, solve } from 'spillway';
import { fixed, generator, onOff } from './forward-models.mjs';

export const poisson = (rate, more) => ({ type: 'constant', rate, ...more });
export const asking = (model, measure, level) => ({
  ...model,
  measures: [measure],
  levels: level === undefined ? [] : [level],
});

/** P(Q > n) = 0.5^(n + 1), and the delay is exponential with mean 2. */
export const mm1 = { sources: [poisson(0.5)], queue: { service: 1 } };

/** By Jackson's theorem the second queue is an M/M/1 queue at load 1/3. */
export const tandem = {
  sources: [poisson(1)],
  queues: [
    { name: 'slow', service: 1 / 2, to: 'fast' },
    { name: 'fast', service: 1 / 3 },
  ],
};

export const fluid = { sources: [onOff(5, 1, 3)], queue: { capacity: 2.5 } };

export const slotted = {
  time: 'slotted',
  sources: [onOff(8, 3, 9, 0.1)],
  queue: { capacity: 0.3 },
};

/** It slides along its threshold while two sources are ON. */
export const feedback = {
  sources: [
    {
      type: 'feedback',
      count: 4,
      rates: [0, 1],
      generator: generator(0.5, 1),
      whenEmpty: { generator: generator(1, 1), rates: [0, 2] },
      above: [{ level: 1, generator: generator(0.3, 1.5), rates: [0, 0.6] }],
    },
  ],
  queue: { capacity: 1.5 },
};

/** Two sources, each ON for 1 in every 4, at phases that never mix. Their bursts overlap 1/16 of the time. */
export const periodic = {
  sources: [onOff(2, fixed(1), fixed(3))],
  queue: { capacity: 1 },
};

function handWritten(type, sojourn) {
  const create = () => ({
    meanRate: 1 / 4,
    start: (random) => [Number(random.uniform() < 1 / 4)],
    rate: ([on]) => on,
    sojourn,
    change(state) {
      state[0] = 1 - state[0];
    },
  });
  return defineSource({ type, fields: {}, create });
}

const laws = [createDistribution(3), createDistribution(1)];

/** The source of `fluid`, written without a chain. */
export const plugins = [
  handWritten('gives-laws', ([on]) => laws[on]),
  handWritten('draws-times', ([on], random) => laws[on].mean * random.exponential()),
];

export const chainless = (type) => ({ ...fluid, sources: [{ type, count: 5 }] });

/** The exact solver's answer, which shares no code with the simulator. */
export async function exactly(model) {
  return (await solve(model)).results.find(({ method }) => method === 'exact').estimate;
}
