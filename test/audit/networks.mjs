// Awkward random packet networks, small or regular enough to solve.
import { asking, clockOf, loadOf } from './one-queue.mjs';
import { meanOf, phaseTime } from './sources.mjs';

const LIFTED = ['overflow', 'loss', 'mean'];

function sourceOf(dice, rate) {
  const kind = dice.weighted([
    [6, 'constant'],
    [2, 'on-off'],
    [1, 'map'],
    [1, 'renewal'],
  ]);
  if (kind === 'constant') return { type: kind, rate };
  if (kind === 'renewal')
    return { type: kind, gap: { type: 'erlang', mean: 1 / rate, shape: dice.whole(2, 3) } };
  const [peak, on] = [dice.between(1.5, 4), dice.scale(1, 30) / rate];
  if (kind === 'on-off') return { type: kind, rate: peak * rate, onTime: on, offTime: (peak - 1) * on };
  const [down, up] = [1 / on, 1 / on / (peak - 1)];
  return {
    type: kind,
    d0: [
      [-up, up],
      [down / 2, -peak * rate - down / 2],
    ],
    d1: [
      [0, 0],
      [down / 2, peak * rate - down / 2],
    ],
  };
}

/** A station with some of the features, at a load for a flow of one packet in a unit of time. */
function stationOf(dice, clock, load, classes) {
  const servers = dice.weighted([
    [5, 1],
    [3, dice.whole(2, 4)],
    [1, dice.whole(5, 30)],
  ]);
  const shape = servers > 4 ? 1 : phaseTime(dice, 1, { ...clock, unit: 1 });
  const mean = load * servers * clock.unit;
  const service = shape.means
    ? { ...shape, means: shape.means.map((each) => (each * mean) / meanOf(shape)) }
    : shape.type
      ? { ...shape, mean }
      : mean;
  const station = { service, servers };
  if (classes)
    Object.assign(station, {
      discipline: dice.pick(['priority', 'preemptive']),
      serviceOf: { high: mean * dice.between(0.3, 1) },
    });
  else if (dice.chance(0.1)) station.discipline = 'sharing';
  else if (dice.chance(0.2)) station.patience = dice.scale(0.5, 30) * mean;
  if (dice.chance(0.15)) {
    const downTime = dice.scale(0.5, 30) * clock.unit;
    station.breakdowns = { upTime: (downTime * dice.scale(3, 1e5)) / (1 - load), downTime };
  }
  return station;
}

function measured(dice, clock, measures) {
  const asked = asking(dice, dice.pick(measures), clock, true);
  const [measure] = asked.measures;
  if (['length', 'wait'].includes(measure) && dice.chance(0.2))
    return { measures: [measure], quantiles: [1 - dice.scale(1e-7, 0.3)] };
  return measure === 'reach' ? { ...asked, within: dice.scale(1, 1e4) * clock.unit } : asked;
}

export function station(dice) {
  const clock = clockOf(dice);
  const classes = dice.chance(0.25);
  const queue = stationOf(dice, clock, loadOf(dice), classes);
  if (classes || dice.chance(0.4)) queue.buffer = queue.servers + dice.whole(0, 25);
  const sources = classes
    ? ['high', 'low'].map((name) => ({ type: 'constant', rate: 0.5 / clock.unit, class: name }))
    : [sourceOf(dice, 1 / clock.unit)];
  const measures = [
    'length',
    'length',
    'length-mean',
    'wait',
    'wait-mean',
    'response-mean',
    'utilisation',
    'throughput',
    'reach',
    'time-to-reach',
  ];
  if (queue.buffer) measures.push('blocking', 'blocking');
  if (queue.patience) measures.push('abandonment', 'abandonment');
  return {
    ...(classes && { classes: ['high', 'low'], watchClass: dice.pick(['high', 'low']) }),
    sources,
    queue,
    ...measured(dice, clock, measures),
  };
}

const LAYOUTS = {
  line: (a, b) => [{ ...a, to: 'b' }, b],
  blocked: (a, b, dice) => [
    { ...a, to: 'b' },
    { ...b, buffer: b.servers + dice.whole(0, 3), whenFull: 'block' },
  ],
  loop: (a, b, dice) => [
    { ...a, to: 'b' },
    { ...b, to: [{ queue: 'a', share: dice.between(0.02, 0.15) }] },
  ],
  spill: (a, b, dice) => [{ ...a, buffer: a.servers + dice.whole(0, 5), lostTo: 'b' }, b],
  retries: (a, b, dice, unit) => [
    { ...a, buffer: a.servers + dice.whole(0, 3), lostTo: 'b' },
    { name: 'b', service: dice.scale(0.5, 10) * unit, servers: 'infinite', buffer: b.buffer, to: 'a' },
  ],
};

export function network(dice) {
  const clock = clockOf(dice);
  const layout = dice.pick([...Object.keys(LAYOUTS), 'line', 'closed', 'shortest']);
  const [a, b] = ['a', 'b'].map((name) => {
    const queue = { name, ...stationOf(dice, clock, 0.85 * loadOf(dice), false) };
    return { ...queue, buffer: queue.servers + dice.whole(8, 30) };
  });
  const sources = [sourceOf(dice, 1 / clock.unit)];
  const measures = [
    'length',
    'length',
    'length',
    'length-mean',
    'blocking',
    'response-mean',
    'reach',
    'time-to-reach',
  ];
  const watch = dice.pick(['a', 'b', 'b', ['a', 'b']]);
  if (layout === 'closed') {
    const queues = [
      { service: a.service, servers: a.servers, name: 'a', start: dice.whole(3, 30), to: 'b' },
      { service: b.service, servers: b.servers, name: 'b', to: 'a' },
    ];
    return {
      queues,
      watch: 'b',
      ...measured(dice, clock, ['length', 'length', 'throughput', 'utilisation', 'time-to-reach']),
    };
  }
  if (layout === 'shortest') {
    const count = dice.whole(2, 3);
    const queues = [
      { name: 'a', count, service: count * loadOf(dice) * clock.unit, buffer: dice.whole(4, 14) },
    ];
    return {
      sources: [{ ...sources[0], to: { shortest: 'a', choices: dice.whole(1, count) } }],
      queues,
      ...measured(dice, clock, measures),
    };
  }
  const asked = measured(
    dice,
    clock,
    Array.isArray(watch)
      ? ['length', 'length-mean', 'reach']
      : [...measures, ...(layout === 'line' ? LIFTED : [])],
  );
  return { sources, queues: LAYOUTS[layout](a, b, dice, clock.unit), watch, ...asked };
}

/** Up to eight unlimited queues in line, asked about any but the first. The slowest may be anywhere. */
export function line(dice) {
  const clock = clockOf(dice);
  const length = dice.whole(2, 8);
  const queues = Array.from({ length }, (_, k) => {
    const servers = dice.chance(0.15) ? dice.whole(2, 4) : 1;
    const service = 0.85 * loadOf(dice) * servers * clock.unit;
    return { name: `q${k}`, service, servers, ...(k + 1 < length && { to: `q${k + 1}` }) };
  });
  const measures = ['overflow', 'overflow', 'overflow', 'delay', 'delay', 'wait', 'response', 'mean'];
  return {
    sources: [{ type: 'constant', rate: 1 / clock.unit }],
    queues,
    watch: `q${dice.chance(0.6) ? length - 1 : dice.whole(1, length - 1)}`,
    ...asking(dice, dice.pick(measures), clock, true),
  };
}
