import { createDistribution, createStream, emptyTally, record, summarize } from '@spillway/core';
import { meanRateOf } from '@spillway/markov';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { catching, expectRelative, holds } from '../../../test/support/statistics.ts';
import { replaySource, sourceTypes } from '../src/index.ts';

const expectNear = catching(0.3);

function create(type, parameters, { time = 'continuous', capacity = 15 } = {}) {
  const fail = (field, problem) => expect.fail(`${field}: ${problem}`);
  return sourceTypes.find((known) => known.type === type).create(parameters, { time, capacity, fail });
}

const timeOf = createDistribution;
const erlang = { type: 'erlang', mean: 4, shape: 2 };
const mixed = { type: 'hyperexponential', means: [1, 11], probabilities: [0.9, 0.1] };
const fixed = { type: 'deterministic', mean: 2 };
const busy = { content: 1, regime: 1 };

/** The rate at time t after the start, the first sojourn being what is left of one that covers an instant. */
function rateAt(source, t, random) {
  const state = source.start(random);
  for (let now = 0; ; ) {
    const sojourn = source.sojourn(state, random, busy);
    const draw = () =>
      now === 0 ? sojourn.sampleLengthBiased(random) * random.uniform() : sojourn.sample(random);
    const elapsed = typeof sojourn === 'number' ? sojourn : draw();
    now += elapsed;
    if (now > t) return source.rate(state, busy);
    source.change(state, random, elapsed, busy);
  }
}

function expectMean(draw, expected, samples = 3000) {
  const [random, tally] = [createStream('sources'), emptyTally()];
  for (let i = 0; i < samples; i++) record(tally, draw(random));
  const { value, stdError } = summarize(tally);
  expectNear(value, stdError, expected);
}

const jumps = [
  [0.5, 0.5, 0],
  [0, 0, 1],
  [1, 0, 0],
];
const semiMarkov = (time, last) =>
  create(
    'semi-markov',
    {
      rates: [0, 1, 5],
      transitions: jumps,
      sojourns: [erlang, mixed, last].map((spec) => timeOf(spec, time)),
    },
    { time },
  );
const flows = (duration, more) =>
  create('flows', { arrivalRate: 1, duration: timeOf(duration), rate: 3, ...more });
const elastic = (size, more) =>
  create('elastic', { arrivalRate: 1, size: timeOf(size), linkRate: 4, ...more });

// The means are by hand: visits 2:1:1 for the semi-Markov sources, Erlang's loss formula for limited flows.
describe.each([
  [
    'markov',
    create('markov', {
      rates: [0, 4],
      generator: [
        [-1, 1],
        [3, -3],
      ],
    }),
    1,
    2,
  ],
  [
    'slotted markov',
    create(
      'markov',
      {
        rates: [0, 3],
        counts: [
          [3, 1],
          [1, 1],
        ],
      },
      { time: 'slotted' },
    ),
    1,
    2,
  ],
  ['on-off', create('on-off', { rate: 3, onTime: timeOf(fixed), offTime: timeOf(erlang) }), 1],
  ['semi-markov', semiMarkov('continuous', 2), 1, 5],
  ['slotted semi-markov', semiMarkov('slotted', fixed), 1, 6],
  ['limited flows', flows(2, { maxFlows: 2 }), 3.6, 3],
  ['limited flows in phases', flows(mixed, { maxFlows: 2 }), 3.6, 6],
  ['limited flows in stages', flows({ ...erlang, mean: 2 }, { maxFlows: 2 }), 3.6, 6],
  ['flows of one duration', flows(fixed), 6],
  ['many heavy-tailed flows', flows({ type: 'pareto', mean: 12, shape: 1.5 }), 36],
  ['limited elastic flows', elastic(2, { peakRate: 2, maxFlows: 2 }), 1.6, 3],
  ['elastic flows of mixed sizes', elastic(mixed), 2],
  ['replay', replaySource([0, 1, 5], 2, 'continuous'), 2],
])('%s', (_, source, meanRate, states) => {
  test('knows its mean rate, as does its chain', () => {
    expectRelative(source.meanRate, meanRate, 1e-12);
    expect(source.chain?.rates.length).toBe(states);
    if (states) expectRelative(meanRateOf(source.chain), meanRate, 1e-12);
  });

  test.each([0, 1, 5])('is in steady state at time %d', (t) => {
    expectMean((random) => rateAt(source, t, random), meanRate);
  });
});

test('the chain of any phase-type ON-OFF source has its mean rate', () => {
  const mean = fc.double({ min: 4, max: 1e4, noNaN: true });
  const stages = fc.record({ type: fc.constant('erlang'), mean, shape: fc.integer({ min: 1, max: 4 }) });
  const mixture = fc.record({
    type: fc.constant('hyperexponential'),
    means: fc.tuple(mean, mean),
    probabilities: fc.constant([0.3, 0.7]),
  });
  const spec = fc.oneof(mean, stages, mixture);
  holds(
    fc.property(spec, spec, fc.constantFrom('continuous', 'slotted'), (on, off, time) => {
      const [onTime, offTime] = [timeOf(on, time), timeOf(off, time)];
      const { chain } = create('on-off', { rate: 1, onTime, offTime }, { time });
      expectRelative(meanRateOf(chain), onTime.mean / (onTime.mean + offTime.mean), 1e-9);
    }),
  );
});

test('flows of any duration have the covariance of M/G/∞: λ·E[(duration − t)⁺]', () => {
  const source = flows({ type: 'uniform', min: 0, max: 20 }, { rate: 1 });
  const seeds = createStream('pairs');
  const product = () => {
    const key = seeds.bits();
    return (rateAt(source, 0, createStream(key)) - 10) * (rateAt(source, 8, createStream(key)) - 10);
  };
  expectMean(product, 12 ** 2 / 40);
});

test('clones of flows with general durations end their flows at other times', () => {
  const source = flows({ type: 'weibull', mean: 4, shape: 2 });
  const state = [1e-6, 0.5, 3, 1, 2];
  const [first, second] = ['one', 'two'].map((key) => {
    const clone = [...state];
    source.flows.redraw(clone, createStream(key));
    return clone;
  });
  expect(first[1]).toBe(second[1]);
  expect(first[2]).not.toBe(second[2]);
});

test('flows without a limit get a chain only if it can be cut far out, and have no peak', () => {
  const source = flows(1, { arrivalRate: 10, rate: 1 });
  expect(source.peakRate).toBeUndefined();
  expect(source.chain.rates.length).toBeGreaterThan(60);
  expectRelative(meanRateOf(source.chain), 10, 1e-12);
  expect(flows(1, { arrivalRate: 2000 }).chain).toBeUndefined();
  expect(elastic(3.9).chain).toBeUndefined();
});

describe('feedback', () => {
  const base = {
    rates: [0, 2],
    generator: [
      [-1, 1],
      [1, -1],
    ],
  };
  const ratesByRegime = (source, count) =>
    Array.from({ length: count }, (_, regime) => source.rate([1], { regime }));

  test('sorts its regimes, and has the load of the top one', () => {
    const above = [
      {
        level: 9,
        generator: [
          [-1, 1],
          [3, -3],
        ],
      },
      { level: 4, rates: [0, 1] },
    ];
    const source = create('feedback', { ...base, whenEmpty: { rates: [0, 5] }, above });
    expect([source.thresholds, source.peakRate, source.chain]).toEqual([[4, 9], 5, undefined]);
    expect(ratesByRegime(source, 4)).toEqual([5, 2, 1, 2]);
    expect(source.sojourn([1], undefined, { regime: 3 }).mean).toBe(1 / 3);
    expectRelative(source.meanRate, 0.5, 1e-12);
  });

  test('a regime above 0 holds whenever the queue is not empty', () => {
    const source = create('feedback', { ...base, above: [{ level: 0, rates: [0, 1] }] });
    expect([source.thresholds, ratesByRegime(source, 2)]).toEqual([[], [2, 1]]);
  });

  test('may fall silent above a level', () => {
    const source = create('feedback', {
      ...base,
      above: [
        {
          level: 1,
          generator: [
            [0, 0],
            [1, -1],
          ],
        },
      ],
    });
    expect([source.meanRate, source.sojourn([0], undefined, { regime: 2 })]).toEqual([0, Infinity]);
  });
});
