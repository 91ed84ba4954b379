import { createStream, emptyTally, record, runUntil, Snapshot, sum, summarize } from '@spillway/core';
import { describe, expect, test } from 'vitest';
import { expectNear } from '../../../test/support/statistics.ts';
import { simulableOfNetwork } from '../src/index.ts';
import { expectExactly, expectSteady, measured, networkOf, shortest, started } from './networks.ts';
import { fixed } from './support.ts';

const poisson = (rate, more) => [{ rate, ...more }];
const uniform = (mean) => ({ type: 'uniform', min: 0, max: 2 * mean });
const twoClasses = (high, low) => ({
  classes: ['high', 'low'],
  sources: [{ rate: high }, { rate: low, class: 1 }],
});

/** The stationary law of a birth and death chain on 0 to `last`. */
function birthDeath(birth, death, last) {
  const weights = [1];
  for (let n = 1; n <= last; n++) weights.push((weights[n - 1] * birth(n - 1)) / death(n));
  return weights.map((weight) => weight / sum(weights));
}
const meanOf = (law, f = (n) => n) => sum(law.map((chance, n) => chance * f(n)));

/** A source that sends nothing but single packets at given times. */
function at(times, more) {
  const source = {
    meanRate: 0,
    start: () => [0],
    // Each pulse brings exactly one packet, whatever the phase of even spacing, within a billionth of its time.
    rate: ([k]) => (k % 2) * 2 ** 34,
    sojourn: ([k]) =>
      k % 2 ? 2 ** -34 : (times[k / 2] ?? Infinity) - (k > 0 ? times[k / 2 - 1] + 2 ** -34 : 0),
    change: (state) => state[0]++,
  };
  return { source, ...more };
}
const even = (queue) => ({ arrivals: 'even', ...queue });

describe('the steady state of', () => {
  test('M/M/3 is that of Erlang C', () => {
    const waits = 4 / 9;
    expectSteady({ sources: poisson(2), queues: [{ service: 1, servers: 3 }] }, 3e4, {
      'wait 0': waits,
      'wait 0.5': waits * Math.exp(-0.5),
      'response-mean': 1 + waits,
      'delay 1': Math.exp(-1) * (1 + waits),
      utilisation: 2 / 3,
      throughput: 2,
    });
  });

  test('a pool whose buffer is below its servers is that of Erlang B, whatever the law', () =>
    expectSteady({ sources: poisson(2), queues: [{ service: fixed(1), servers: 5, buffer: 2 }] }, 5e3, {
      blocking: 2 / 5,
      utilisation: 1.2 / 5,
    }));

  test('an impatient pool is that of Erlang A', () => {
    const law = birthDeath(
      () => 3,
      (n) => Math.min(n, 2) + Math.max(0, n - 2) / 2,
      60,
    );
    const waiting = meanOf(law, (n) => Math.max(0, n - 2));
    expectSteady({ sources: poisson(3), queues: [{ service: 1, servers: 2, patience: 2 }] }, 1e4, {
      'length-mean': meanOf(law),
      abandonment: waiting / 2 / 3,
      'wait-mean': waiting / 3,
    });
  });

  test('M/M/1 with a fixed patience is that of Barrer', () =>
    // At load 1 the virtual wait has an atom p at 0, the density p up to the patience, and the mass p beyond.
    expectSteady({ sources: poisson(1), queues: [{ service: 1, patience: fixed(2) }] }, 2e4, {
      abandonment: 1 / 4,
      'wait-mean': 1,
      'delay-mean': 1 + 2 / 3,
    }));

  test.each([1, uniform(1)])('priority classes is that of Cobham, with service %j', (service) => {
    const residual = (0.3 * (service === 1 ? 2 : 4 / 3) + 0.1 * 8) / 2;
    const spec = (discipline) => ({
      ...twoClasses(0.3, 0.1),
      queues: [{ services: [service, 2], discipline }],
    });
    expectSteady({ ...spec('priority'), watchClass: 0 }, 1e5, {
      'wait-mean': residual / 0.7,
      utilisation: 0.3,
    });
    expectSteady({ ...spec('preemptive'), watchClass: 1 }, 2e5, {
      'wait-mean': residual / 0.7 / 0.5,
      'delay-mean': residual / 0.7 / 0.5 + 2 / 0.7,
    });
  });

  test('a displaced service that is seldom long resumes in its phase', () => {
    const long = { type: 'hyperexponential', means: [1, 11], probabilities: [0.9, 0.1] };
    const residual = (0.3 * 2 + 0.1 * 26) / 2;
    const queues = [{ services: [1, long], discipline: 'preemptive' }];
    expectSteady({ ...twoClasses(0.3, 0.1), queues, watchClass: 1 }, 1.2e6, {
      'wait-mean': residual / 0.7 / 0.5,
      'delay-mean': residual / 0.7 / 0.5 + 2 / 0.7,
    });
  });

  test('sharing on two servers is that of M/M/2, whatever the law, and none waits', () => {
    const spec = { sources: poisson(1), queues: [{ service: fixed(1), servers: 2, discipline: 'sharing' }] };
    expectSteady(spec, 2e4, {
      'length-mean': 4 / 3,
      'length 2': 1 / 6,
      'response-mean': 4 / 3,
      utilisation: 0.5,
    });
    expectExactly(spec, 100, { 'wait 0': 0 });
  });

  test('a server that breaks down is that of White and Christie', () =>
    // Breakdowns act as a class with pre-emptive priority, of which there is at most one.
    expectSteady({ sources: poisson(0.4), queues: [{ service: 1, breakdowns: [4, 1] }] }, 6e4, {
      'length-mean': (0.4 + 0.4 * 0.2 * 0.8) / (0.8 - 0.4),
      utilisation: 0.4,
    }));

  test('D/M/1 has the root of σ = e^(−2(1 − σ))', () =>
    expectSteady({ sources: [{ gap: fixed(2) }], queues: [{ service: 1 }] }, 4e4, {
      'wait 0': 0.2031878699,
    }));

  test('MAP/M/1 is that of its chain', () => {
    const source = {
      d0: [
        [-2, 0.1],
        [0.05, -0.25],
      ],
      d1: [
        [1.5, 0.4],
        [0.1, 0.1],
      ],
      meanRate: 0.6,
    };
    expectSteady({ sources: [source], queues: [{ service: 1 }] }, 2e5, { 'length 4': 0.2340654325 });
  });

  test('a network with loops is that of Jackson', () => {
    const queues = [
      { service: 0.1, to: { 1: 0.5, 2: 0.25 } },
      { service: 0.15, to: 0 },
      { service: 0.5, to: 0 },
    ];
    const mean = 0.4 / 0.6 + 0.3 / 0.7 + 1;
    expectSteady({ sources: poisson(1), queues, watch: [0, 1, 2] }, 2e4, {
      'length-mean': mean,
      'response-mean': mean,
    });
  });

  test('a closed loop is that of the machine repairman', () => {
    const law = birthDeath(
      (n) => (5 - n) / 4,
      () => 1,
      5,
    );
    const queues = [
      { service: 1, to: 1 },
      { service: fixed(4), servers: Infinity, start: 5, to: 0 },
    ];
    expectSteady({ queues }, 1e4, { 'length-mean': meanOf(law), throughput: 1 - law[0] });
  });

  test('the shortest of two single places is a pool of two, with ties at random', () => {
    const queues = [0, 1].map(() => ({ service: 1, buffer: 1 }));
    expectSteady({ sources: poisson(1, { to: shortest([0, 1]) }), queues }, 1e4, {
      'length-mean': 0.4,
      blocking: 0.2,
    });
  });

  test('the shorter of two of three queues is that of its chain', () => {
    const queues = [0, 1, 2].map(() => ({ service: 1, buffer: 12 }));
    expectSteady({ sources: poisson(1.8, { to: shortest([0, 1, 2], 2) }), queues }, 1e4, {
      'response-mean': 1.555989546,
    });
  });

  test('two queues that take each other’s overflow counts a packet once at each', () => {
    const queues = [1, 0].map((lostTo) => ({ service: 1, buffer: 1, lostTo }));
    expectSteady({ sources: poisson(1), queues, watch: [1] }, 2e4, { blocking: 0.2 / 0.5, throughput: 0.3 });
    expectSteady({ sources: poisson(1), queues }, 1e4, { blocking: 0.5 });
  });
});

describe('on a path that is known by hand', () => {
  test('a blocked packet counts where it waits, and is neither served nor turned away', () => {
    const queues = [
      { service: fixed(1), start: 2, to: 1 },
      { service: fixed(3), buffer: 1, whenFull: 'block' },
    ];
    // The second is served from 1 to 2, and moves on at 4.
    expectExactly({ queues }, 10, {
      'length-mean': 0.5,
      utilisation: 0.2,
      'delay-mean': 2.5,
      'response-mean': 5.5,
    });
    expectExactly({ queues, watch: [1] }, 10, { blocking: 0, 'delay-mean': 3 });
  });

  test('the first blocked is the first freed, and one from a source is lost', () => {
    const queues = [
      { service: fixed(2), start: 1, to: 2 },
      { service: fixed(1), start: 1, to: 2 },
      even({ service: fixed(3), start: 1, buffer: 1, whenFull: 'block' }),
    ];
    const sources = [at([2.5], { to: 2 })];
    expectExactly({ sources, queues }, 10, { 'delay-mean': 6 });
    expectExactly({ sources, queues, watch: [2] }, 10, { blocking: 1 / 3 });
  });

  test('a deadlock is an error that names the queues, and a queue never blocks itself', () => {
    const queue = { service: 1, start: 1, buffer: 1, whenFull: 'block' };
    const simulator = started(
      {
        queues: [
          { ...queue, to: 1 },
          { ...queue, to: 0 },
        ],
      },
      ['length-mean'],
    );
    expect(() => runUntil(simulator, 1000)).toThrow(/Deadlock: "q0" and "q1"/);
    expectExactly({ queues: [{ ...queue, service: fixed(1), to: 0 }] }, 10, { throughput: 1, blocking: 0 });
  });

  test('one who gives up keeps the time of entry, and is in the waits but not the delays', () => {
    const queues = [{ service: fixed(5), start: 2, patience: fixed(2), lostTo: 1 }, { service: fixed(1) }];
    // The first packet's service begins before the first step, so only the second one's wait is observed.
    expectExactly({ queues }, 10, { 'wait-mean': 2, 'delay-mean': 5, 'response-mean': 4 });
  });

  test('a service that begins at the deadline has begun in time', () =>
    expectExactly({ queues: [{ service: fixed(0.1), start: 4, patience: fixed(0.3) }] }, 1, {
      throughput: 4,
    }));

  test('the latest starter of the lowest class is displaced, and resumes before its class', () => {
    const queues = [even({ services: [fixed(1), fixed(4)], servers: 2, discipline: 'preemptive' })];
    const spec = {
      classes: ['high', 'low'],
      sources: [at([3]), at([1, 2, 2.5], { class: 1 })],
      queues,
      watchClass: 1,
    };
    // They leave at 5, 7 and 9.
    expectExactly(spec, 10, { 'delay-mean': (4 + 5 + 6.5) / 3, 'delay 4.5': 2 / 3, 'wait-mean': 2.5 / 3 });
  });

  test('a high class pushes nothing out of a full buffer', () => {
    const queues = [even({ service: fixed(4), buffer: 1, discipline: 'preemptive' })];
    const spec = {
      classes: ['high', 'low'],
      sources: [at([2]), at([1], { class: 1 })],
      queues,
      watchClass: 0,
    };
    expectExactly(spec, 10, { blocking: 1 });
  });

  test('in a breakdown service pauses, none begins, and patience runs on', () => {
    const queue = even({
      service: fixed(3),
      servers: 2,
      start: 1,
      breakdowns: [fixed(2), fixed(2)],
      patience: fixed(1.25),
    });
    // The first leaves at 5. The second gives up at 3.75; the third begins at 4, and leaves at 9.
    expectExactly({ sources: [at([2.5, 3])], queues: [queue] }, 10, {
      abandonment: 1 / 2,
      'wait-mean': (1.25 + 1) / 2,
      'delay-mean': (5 + 6) / 2,
      utilisation: 6 / 20,
    });
  });

  test('100,000 services that end together in a loop do not exhaust the stack', () => {
    const queues = [1, 0].map((to) => ({ service: fixed(1), servers: Infinity, start: 50_000, to }));
    expectExactly({ queues }, 2, { throughput: 50_000 });
  });
});

describe('a run starts', () => {
  test('a renewal source in steady state', () => {
    const spec = {
      sources: [{ gap: fixed(2), count: 2000 }],
      queues: [{ service: fixed(9), servers: Infinity }],
    };
    const simulator = started(spec, ['time-to-reach']);
    runUntil(simulator, 1);
    expectNear(simulator.watched.content, Math.sqrt(500), 1000);
  });

  test('a large pool at its offered load, with its services under way', () => {
    const spec = { sources: poisson(2000), queues: [{ service: fixed(1), servers: 3000 }] };
    const [length, throughput] = measured(started(spec, ['length-mean', 'throughput']), 2, 0.5);
    expectNear(length, 30, 2000);
    expectNear(throughput, 45, 2000);
  });

  test('an overloaded queue full, but a passage as the model says', () => {
    const spec = { sources: poisson(2), queues: [{ service: 1, buffer: 1e10, start: 3 }] };
    expect(['blocking', 'reach 9'].map((name) => started(spec, [name]).watched.content)).toEqual([1e10, 3]);
    const simulator = started(spec, ['blocking']);
    simulator.restore(simulator.save());
    expect(simulator.watched.content).toBe(1e10);
  });

  test('congested only where retries or feedback can keep it so', () => {
    const queues = [
      { service: 1, buffer: 4, servers: 4, lostTo: 1 },
      { service: 2, servers: Infinity },
    ];
    const modelWith = (to) =>
      simulableOfNetwork(networkOf({ sources: poisson(2), queues: [queues[0], { ...queues[1], to }] }));
    expect(modelWith(undefined).startCongested).toBeUndefined();
    const { stations } = modelWith(0).startCongested([{ measure: 'blocking' }], createStream());
    expect(stations[0].content).toBe(4);
    expect(stations[1].content).toBeGreaterThan(30);
  });
});

test('a busy pool, an impatient queue and a closed loop need never empty', () => {
  const specs = [
    { sources: poisson(50), queues: [{ service: 1, servers: Infinity }] },
    { sources: poisson(50), queues: [{ service: 1, patience: 1 }] },
    { queues: [{ service: 1, start: 9, to: 0 }] },
  ];
  for (const spec of specs) {
    const simulator = started(spec, ['length-mean']);
    runUntil(simulator, 10);
    expect(simulator.sinceBarrier()).toBe(0);
  }
});

test('a state has a key unless a clock remembers its age, and a long plain queue is saved as a few numbers', () => {
  const startedWith = (service) =>
    started({ sources: poisson(1), queues: [{ service, start: 1000 }] }, ['reach 9']);
  const simulator = startedWith(1);
  const keys = new Map();
  while (simulator.steps < 200) {
    simulator.step(Infinity);
    keys.set(simulator.stateKey(), simulator.watched.content);
  }
  expect(keys.size).toBe(new Set(keys.values()).size);
  expect(keys.size).toBeGreaterThan(3);
  expect(simulator.save(new Snapshot()).numbers.position).toBeLessThan(10);
  expect(startedWith(uniform(1)).stateKey()).toBeUndefined();
});

describe.each(['continuous', 'slotted'])('in %s time', (time) => {
  const steady = (rates) => ({
    time,
    classes: ['a', 'b', 'c'],
    sources: rates.map((rate, index) => ({ rate, class: index })),
  });
  const outputs = (spec, span) =>
    [0, 1, 2].map(
      (watchClass) => measured(started({ ...spec, watchClass }, ['throughput', 'time-to-reach']), 1, span)[0],
    );
  const near = (values) => values.map((value) => expect.closeTo(value, 9));

  test('priority gives each class what the higher ones leave, and weights divide what the modest ones leave', () => {
    expect(outputs({ ...steady([1, 4, 4]), queues: [{ capacity: 4, discipline: 'priority' }] }, 10)).toEqual(
      near([1, 3, 0]),
    );
    const weighted = { capacity: 4, discipline: 'weighted', weights: [3, 2, 1] };
    expect(outputs({ ...steady([1, 4, 4]), queues: [weighted] }, 10)).toEqual(near([1, 2, 1]));
  });

  test('a full buffer loses each class in proportion to its inflow', () => {
    const queues = [{ capacity: 4, buffer: 0, discipline: 'priority' }];
    expectExactly({ ...steady([1, 3, 4]), queues, watchClass: 0 }, 10, {
      blocking: 0.5,
      utilisation: 0.5 / 4,
    });
  });

  test('classes leave a FIFO queue in the order in which they came', () => {
    const burst = (from) => ({
      meanRate: 0,
      start: () => [0],
      rate: ([k]) => (k === 1 ? 3 : 0),
      sojourn: ([k]) => [from, 1, Infinity][k],
      change: (state) => state[0]++,
    });
    const sources = [2, 1].map((from, index) => ({ source: burst(from), class: index }));
    const spec = { ...steady([]), sources, queues: [{ capacity: 1 }] };
    expect(outputs(spec, 5)).toEqual(near([1 / 5, 3 / 5, 0]));
  });

  test('shares divide the output, and a step ends where the watched sum reaches a level', () => {
    const queues = [{ capacity: 1 }, { capacity: 0.5 }, { capacity: 4, to: { 0: 0.5, 1: 0.25 } }];
    const simulator = started({ time, sources: [{ rate: 5, to: 2 }], queues, watch: [0, 1] }, [
      'time-to-reach 10',
    ]);
    const passage = simulator.passage({ measure: 'time-to-reach', level: 10 });
    while (passage.value() < 10) simulator.step(Infinity);
    expect(simulator.now).toBeCloseTo(time === 'slotted' ? 7 : 10 / 1.5, 9);
  });
});

test('a pool that is found at work has its services in the phases of the steady state', () => {
  const service = { type: 'hyperexponential', means: [1, 30], probabilities: [0.9, 0.1] };
  const pool = simulableOfNetwork(
    networkOf({ sources: poisson(100), queues: [{ service, servers: Infinity }] }),
  );
  const contents = emptyTally();
  for (let k = 0; k < 100; k++) {
    const simulator = pool.start([{ measure: 'length-mean' }], createStream('phases', k));
    runUntil(simulator, 4);
    record(contents, simulator.watched.content);
  }
  const { value, stdError } = summarize(contents);
  expectNear(value, stdError, 100 * (0.9 + 0.1 * 30));
});
