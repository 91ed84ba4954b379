import { exponential, fixed } from './support.ts';

/** One server, with the time of each arrival in the state. */
export const server = (service, load = 0.5) => ({
  state: { line: [] },
  events: {
    arrive: { rate: () => load, fire: (s, sim) => s.line.push(sim.now) },
    leave: {
      when: (s) => s.line.length > 0,
      after: service,
      fire: (s, sim) => sim.observe('stay', sim.now - s.line.shift()),
    },
  },
  measures: { stay: { observed: 'stay' }, busy: { timeAbove: (s) => s.line.length, levels: [0] } },
});

/** Sessions that end on their own clocks, or when a watchdog that each new one resets runs out. */
export const sessions = (length) => ({
  state: { open: [0, 0], watchdog: -1 },
  events: {
    begin: {
      rate: () => 2,
      fire(s, sim) {
        const kind = sim.choose([1, 3]);
        s.open[kind]++;
        sim.schedule('end', length, kind);
        sim.cancel(s.watchdog);
        s.watchdog = sim.schedule('bark', 1);
      },
    },
    end: { fire: (s, _, kind) => s.open[kind]-- },
    bark: { fire: (_, sim) => sim.observe('barks', 1) },
  },
  measures: { second: { timeAverage: (s) => s.open[1] } },
});

/** Each with its second moment. */
export const LAWS = [
  [exponential(1), 2],
  [fixed(1), 1],
  [{ type: 'erlang', mean: 1, shape: 3 }, 4 / 3],
  [{ type: 'erlang', mean: 1, shape: 10 }, 1.1],
  [{ type: 'hyperexponential', means: [0.5, 3], probabilities: [0.8, 0.2] }, 4],
  [{ type: 'lognormal', mean: 1, sd: 1 }, 2],
];
