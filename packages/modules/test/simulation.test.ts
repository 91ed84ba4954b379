import { createStream, emptyTotals, isPassage, runUntil, Snapshot } from '@spillway/core';
import fc from 'fast-check';
import { mean, standardDeviation } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { expectContract } from '../../../test/support/contract.ts';
import { randomModule } from '../../../test/support/random-modules.mjs';
import { expectNear, expectRelative, holds } from '../../../test/support/statistics.ts';
import { ListTape, StateCodec } from '../src/process/state-codec.ts';
import { LAWS, server, sessions } from './clocked-modules.ts';
import { exponential, fixed, open, queue, simulated, started } from './support.ts';

const ticks = {
  state: { jobs: [], mode: 'slow' },
  events: {
    tick: {
      after: fixed(1),
      fire(s, sim) {
        s.mode = sim.random.uniform() < 0.5 ? 'slow' : 'fast';
        if (s.jobs.length < 4) s.jobs.push({ size: sim.random.exponential() });
      },
    },
    done: {
      when: (s) => s.jobs.length > 0,
      after: { type: 'empirical', values: [1, 2] },
      fire: (s) => s.jobs.pop(),
    },
  },
  measures: { jobs: { timeAverage: (s) => s.jobs.length } },
};

describe('a module that is simulated', () => {
  // The standard errors are 2% at most, so an error of 9% is caught.
  it.each(LAWS)('has the mean stay of Pollaczek and Khinchine with the service %j', (law, secondMoment) => {
    const [stay, busy] = simulated(server(law), 4000);
    expectNear(...stay, 1 + secondMoment / 2);
    expectNear(...busy, 0.5);
  });

  it.each([LAWS[2], LAWS[4], LAWS[5]])(
    'has the mean of infinitely many servers with scheduled times %j',
    (law) => {
      expectNear(...simulated(sessions(law), 300)[0], 1.5);
    },
  );

  it('reads a law that depends on the state when the clock starts', () => {
    const events = { flip: { after: (s) => fixed(s.on ? 1 : 3), fire: (s) => (s.on = !s.on) } };
    const [[share]] = simulated(
      { state: { on: false }, events, measures: { on: { timeAverage: (s) => s.on } } },
      40,
    );
    expect(share).toBe(0.25);
  });

  it('fires events of one instant in the order scheduled, and drops a clock whose when turns false', () => {
    const note = (number) => ({ fire: (s) => s.log.push(number) });
    const simulator = started({
      state: { log: [] },
      start: (_, { schedule }) => ['c', 'a', 'b'].map((name) => schedule(name, 2)),
      events: {
        a: note(1),
        b: note(2),
        c: note(3),
        dropped: { ...note(4), when: (s) => s.log.length === 0, after: fixed(2) },
        again: { ...note(5), when: (s) => s.log.length > 0 && s.log.length < 5, after: fixed(1) },
      },
      measures: { length: { timeAverage: (s) => s.log.length } },
    });
    runUntil(simulator, 10);
    expect([simulator.process.state.log, simulator.atRest]).toEqual([[3, 1, 2, 5, 5], true]);
  });

  it('takes a rate of −0 for 0', () => {
    const leave = { rate: (s) => (s.length > 0 ? 1 : -0), fire: (s) => s.length-- };
    expectNear(...simulated(queue({ events: { leave } }), 2000)[0], 1);
  });

  it('keeps a repair of a thousandth exact after lives of 1e15', () => {
    const events = {
      fail: { when: (s) => s.up, rate: () => 1e-15, fire: (s) => (s.up = false) },
      mend: { when: (s) => !s.up, after: fixed(1e-3), fire: (s) => (s.up = true) },
    };
    const simulator = started({
      state: { up: true },
      events,
      measures: { down: { timeAverage: (s) => !s.up } },
    });
    const totals = emptyTotals(1);
    while (simulator.steps < 2000) {
      simulator.step(Infinity);
      simulator.observe(totals, 1);
    }
    expectRelative(totals.numerators[0], 1, 1e-9);
  });

  it('does not count a stay as above a level that it equals but for the rounding of the clock', () => {
    const body = { ...server(fixed(0.1), 5), measures: { waits: { observed: 'stay', levels: [0.1] } } };
    expectNear(...simulated(body, 100)[0], 0.5);
  });

  it('looks at before only after an event, and draws a random start afresh', () => {
    const measures = { fills: { reaches: (s) => s.length, levels: [9], before: (s) => s.length === 0 } };
    const start = (s, sim) => (s.length = sim.choose([1, 1]));
    const simulator = started(queue({ measures, start }));
    const passage = simulator.passage({ measure: 'fills', level: 9 });
    const starts = Array.from({ length: 60 }, () => {
      simulator.restart();
      return `${passage.value()} ${passage.stopped()}`;
    });
    expect(new Set(starts)).toEqual(new Set(['0 false', '1 false']));
  });

  it('gives the nth customer the same arrival whatever the service, for common random numbers', () => {
    const arrivals = [1, 0.5].map((mean) => {
      const { events, ...body } = server(exponential(mean));
      const arrive = {
        ...events.arrive,
        fire: (s, sim) => {
          s.latest = sim.now;
          s.line.push(sim.now);
        },
      };
      const simulator = started({ ...body, state: { line: [], latest: 0 }, events: { ...events, arrive } });
      runUntil(simulator, 500);
      return simulator.process.state.latest;
    });
    expectRelative(arrivals[0], arrivals[1], 1e-10);
  });
});

const steadyModules = Array.from({ length: 30 }, (_, seed) => {
  const random = createStream('module', seed);
  return randomModule(() => random.uniform());
}).filter((module) => /time(Above|Average)|observed/.test(module.name));

const BODIES = [
  ['clock readings', server(LAWS[5][0])],
  ['ids of scheduled events', sessions({ type: 'weibull', mean: 1, shape: 3 })],
  ['staged clocks', sessions(LAWS[4][0])],
  ['ties and deep data', ticks],
  ...steadyModules.slice(0, 3).map((module) => [module.name, module]),
];

describe.each(BODIES)('a module with %s', (_, body) => {
  const { simulable, questions, model } = open(body);

  it('meets the simulation contract', () => {
    expect(questions.some(({ measure }) => isPassage(model.kindOf(measure)))).toBe(false);
    expectContract(simulable, questions, 600);
  });

  it('takes the same steps in its compiled loop', () => {
    const [plain, compiled] = [0, 1].map(() => simulable.start(questions, createStream(3)));
    const [stepped, looped] = [0, 1].map(() => emptyTotals(questions.length));
    const pace = simulable.start(questions, createStream(4));
    while (pace.steps < 1000) pace.step(Infinity);
    for (const until of [pace.now, 2 * pace.now]) {
      while (plain.now < until) {
        plain.step(until);
        plain.observe(stepped, 1);
      }
      compiled.runUntil(until, looped);
    }
    expect([looped, compiled.steps, compiled.process.state]).toEqual([
      stepped,
      plain.steps,
      plain.process.state,
    ]);
  });
});

it('shows rare branches as entries of the race, which keep their law under changed rates', () => {
  function roll(s, sim) {
    s.outcome = sim.choose([1, 2e-3, 1e-9]) || 3 * sim.choose([1, 1e-3]);
  }
  const events = { roll: { rate: () => 1, fire: roll } };
  const simulator = started({
    state: { outcome: 0 },
    events,
    measures: { last: { timeAverage: (s) => s.outcome } },
  });
  const { race, process } = simulator;
  expect(race.names).toHaveLength(3);
  const shares = Array.from(race.rates());
  const draws = Array.from({ length: 30_000 }, () => [
    3 * shares[race.step(Infinity, [1, 1, 1])],
    process.state.outcome,
  ]);
  // The standard errors are 2% at most.
  for (const [outcome, chance] of [0.997, 2e-3 / 1.002, 1e-9 / 1.002, 1e-3 / 1.001 / 1.002].entries()) {
    const scores = draws.map(([weight, drawn]) => (drawn === outcome ? weight : 0));
    expectNear(mean(scores), standardDeviation(scores) / Math.sqrt(scores.length), chance);
  }
});

describe('a copy of a state', () => {
  it('can cancel by an id from before it was made', () => {
    const body = {
      state: { alarm: 0, rang: false },
      start(s, sim) {
        s.alarm = sim.schedule('ring', 5);
        sim.schedule('wake', 2);
      },
      events: { ring: { fire: (s) => (s.rang = true) }, wake: { fire: (s, sim) => sim.cancel(s.alarm) } },
      measures: { rang: { timeAverage: (s) => s.rang } },
    };
    const [simulator, copy] = [started(body), started(body)];
    const snapshot = new Snapshot();
    simulator.step(1);
    simulator.save(snapshot);
    runUntil(copy, 10);
    copy.restore(snapshot);
    runUntil(copy, 10);
    expect([copy.process.state.rang, copy.steps]).toEqual([false, 4]);
  });

  it('equals any plain data', () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        fc.double(),
        fc.constantFrom(true, false, null, undefined, 'up', Number.MAX_VALUE),
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(fc.constantFrom('a', 'b'), tie('value'), { noNullPrototype: true }),
      ),
    }));
    const state = { x: 0, y: [] };
    const codec = new StateCodec(state);
    holds(
      fc.property(value, value, (x, y) => {
        codec.read(state, new ListTape().rewind(codec.encode({ x, y })));
        expect(state).toEqual({ x, y });
      }),
      200,
    );
  });
});
