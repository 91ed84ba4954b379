// Modules with rare events, each hard for splitting in its own way.

/** Queues in line with exponential service, at an arrival rate of 1. In the steady state they are independent. */
export function line(rates, measures, { room = Infinity, start = rates.map(() => 0) } = {}) {
  const join = (s, i) => {
    if (i < rates.length && s.queues[i] < room) s.queues[i]++;
  };
  const serve = (rate, i) => ({
    rate: (s) => (s.queues[i] > 0 ? rate : 0),
    fire(s) {
      s.queues[i]--;
      join(s, i + 1);
    },
  });
  const events = Object.fromEntries(rates.map((rate, i) => [`serve${i}`, serve(rate, i)]));
  return {
    name: 'Line',
    create: () => ({
      state: { queues: [...start] },
      events: { arrive: { rate: () => 1, fire: (s) => join(s, 0) }, ...events },
      measures,
    }),
  };
}

/** A queue that fills by ordinary bad luck, or in a storm that begins at the rate `onset`. */
export function stormy({ onset, calm = 0.4, storm = 0.9, lasts = 40, room = 30 }, measures) {
  return {
    name: 'Storms',
    create: () => ({
      state: { jobs: 0, storm: false },
      events: {
        arrive: {
          rate: (s) => (s.storm ? storm : calm),
          fire(s) {
            s.jobs = Math.min(room, s.jobs + 1);
          },
        },
        serve: { rate: (s) => (s.jobs > 0 ? 1 : 0), fire: (s) => s.jobs-- },
        turn: {
          rate: (s) => (s.storm ? 1 / lasts : onset),
          fire(s) {
            s.storm = !s.storm;
          },
        },
      },
      measures,
    }),
  };
}

/** Two unlike queues side by side, either of which may be the long one. */
export function sideBySide(level) {
  const queue = (name, load, pace) => ({
    [`${name}In`]: { rate: () => load * pace, fire: (s) => s[name]++ },
    [`${name}Out`]: { rate: (s) => (s[name] > 0 ? pace : 0), fire: (s) => s[name]-- },
  });
  const [a, b] = [0.5 ** (level + 1), 0.25 ** (Math.floor(level / 2) + 1)];
  return {
    exact: a + b - a * b,
    name: 'Side by side',
    create: () => ({
      state: { a: 0, b: 0 },
      events: { ...queue('a', 0.5, 1), ...queue('b', 0.25, 0.2) },
      measures: { long: { timeAbove: (s) => Math.max(s.a, 2 * s.b), levels: [level] } },
    }),
  };
}

/** Units that fail seldom and are mended each by itself, so that the number down is binomial whatever the law. */
export function units({ count, life, mending, level }) {
  const down = mending.mean / (life + mending.mean);
  let exact = 0;
  for (let k = 0, ways = 1; k <= count; ways *= (count - k) / ++k)
    if (k > level) exact += ways * down ** k * (1 - down) ** (count - k);
  return {
    exact,
    name: 'Units',
    create: () => ({
      state: { down: 0 },
      events: {
        fail: {
          rate: (s) => (count - s.down) / life,
          fire(s, sim) {
            s.down++;
            sim.schedule('mend', mending);
          },
        },
        mend: { fire: (s) => s.down-- },
      },
      measures: { outage: { timeAbove: (s) => s.down, levels: [level] } },
    }),
  };
}

/** Four units that seldom fail, and then now and again two at once. Each is mended by itself. */
export function commonCause({ failure, common, repair }) {
  return {
    name: 'Common cause',
    create: () => ({
      state: { down: 0 },
      events: {
        fail: {
          rate: (s) => (4 - s.down) * failure,
          fire(s, sim) {
            for (let left = 1 + sim.choose([1 - common, common]); left > 0 && s.down < 4; left--) {
              s.down++;
              sim.schedule('mend', repair);
            }
          },
        },
        mend: { fire: (s) => s.down-- },
      },
      measures: { outage: { timeAbove: (s) => s.down, levels: [2] } },
    }),
  };
}

/** Two classes share a link's circuits. The loss of the wide one is a 0/1 observation, by Kaufman and Roberts. */
export function circuits({ size, narrow, wide, width }) {
  const weights = [1];
  for (let n = 1; n <= size; n++)
    weights.push((narrow * weights[n - 1] + wide * width * (weights[n - width] ?? 0)) / n);
  const total = (list) => list.reduce((sum, weight) => sum + weight, 0);
  const used = (s) => s.narrow + width * s.wide;
  return {
    exact: total(weights.slice(size - width + 1)) / total(weights),
    name: 'Circuits',
    create: () => ({
      state: { narrow: 0, wide: 0 },
      events: {
        narrowCall: {
          rate: () => narrow,
          fire(s) {
            s.narrow += used(s) < size ? 1 : 0;
          },
        },
        wideCall: {
          rate: () => wide,
          fire(s, sim) {
            const lost = used(s) + width > size;
            sim.observe('lost', lost ? 1 : 0);
            if (!lost) s.wide++;
          },
        },
        narrowEnd: { rate: (s) => s.narrow, fire: (s) => s.narrow-- },
        wideEnd: { rate: (s) => s.wide, fire: (s) => s.wide-- },
      },
      measures: { loss: { observed: 'lost' } },
      importance: used,
    }),
  };
}

/** The waits of M/M/1 from one customer to the next: a state that is a real number, and no rate to change. */
export function waits(load, levels) {
  return {
    exactAt: (level) => load * Math.exp(-(1 - load) * level),
    name: 'Waits',
    create: () => ({
      state: { wait: 0 },
      events: {
        customer: {
          after: { type: 'deterministic', mean: 1 },
          fire(s, { random }) {
            s.wait = Math.max(0, s.wait + random.exponential() - random.exponential() / load);
          },
        },
      },
      measures: { long: { timeAbove: (s) => s.wait, levels } },
    }),
  };
}

/** Units that are never mended, beside a busy flag: the hazard of losing them all rises for ever. */
export function wearingOut({ count, life }) {
  return {
    name: 'Wearing out',
    create: () => ({
      state: { down: 0, busy: false },
      events: {
        fail: { rate: (s) => (count - s.down) / life, fire: (s) => s.down++ },
        toggle: {
          rate: () => 1,
          fire(s) {
            s.busy = !s.busy;
          },
        },
      },
      measures: { lifetime: { timeTo: (s) => s.down, levels: [count] } },
    }),
  };
}

/** A queue with one job at the start, whose server fails at the rate `breaks` and stays down for an `outage`. */
export function failing(
  { load, breaks, outage, service = { type: 'exponential', mean: 1 }, room = 40 },
  measures,
) {
  return {
    name: 'Failing',
    create: () => ({
      state: { jobs: 1, up: true },
      events: {
        arrive: { rate: (s) => (s.jobs < room ? load : 0), fire: (s) => s.jobs++ },
        serve: { when: (s) => s.up && s.jobs > 0, after: service, fire: (s) => s.jobs-- },
        fail: { when: (s) => s.up, rate: () => breaks, fire: (s) => (s.up = false) },
        recover: { when: (s) => !s.up, after: outage, fire: (s) => (s.up = true) },
      },
      measures,
    }),
  };
}
