// Awkward random models of one queue. Each has one measure, and candidate levels of which the audit takes one.
import { chainOf, chainSources, constant, generalTime, meanOf, phaseTime } from './sources.mjs';

const TIME_LEVELS = ['congestion-duration', 'delay', 'wait', 'response'];

export const clockOf = (dice, time = 'continuous') => ({
  time,
  unit: time === 'slotted' || dice.chance(0.5) ? 1 : dice.scale(1e-3, 1e12),
});

export const loadOf = (dice) => (dice.chance(0.15) ? dice.between(0.9, 0.98) : dice.between(0.15, 0.9));

export function asking(dice, measure, { unit }, whole) {
  const first = dice.scale(0.3, 1);
  const levels = dice.chance(0.1) ? [0] : [1, 3, 10, 30, 100, 300].map((level) => first * level);
  const inUnits = (level) =>
    TIME_LEVELS.includes(measure) ? level * unit : whole ? Math.round(level) : level;
  return { measures: [measure], levels: levels.map(inUnits) };
}

/** At a load, or just below the peak. */
export function capacityFor(dice, { mean, peak }, { time }) {
  const wanted = Math.min(
    dice.chance(0.2) ? Infinity : mean / loadOf(dice),
    mean + dice.between(0.85, 0.99) * (peak - mean),
  );
  return time === 'slotted'
    ? Math.max(Math.floor(wanted), Math.ceil(mean / 0.98))
    : Math.max(wanted, mean / 0.98);
}

function rateQueue(dice, time) {
  const clock = clockOf(dice, time);
  const input = chainSources(dice, clock);
  let capacity = capacityFor(dice, input, clock);
  if (dice.chance(0.12)) {
    const { matrix, law } = chainOf(dice, 2, clock, dice.chance(0.5));
    const high = capacity / law[0];
    capacity = { rates: [time === 'slotted' ? Math.ceil(high) : high, 0], ...matrix };
  }
  const measure = dice.weighted([
    [6, 'overflow'],
    [5, 'loss'],
    [2, 'mean'],
    [2, 'cycle-overflow'],
    [1, 'congestion-duration'],
    [1, 'congestion-area'],
  ]);
  return {
    time,
    sources: input.sources,
    queue: { capacity },
    ...asking(dice, measure, clock, time === 'slotted'),
  };
}

export const fluid = (dice) => rateQueue(dice, 'continuous');
export const slotted = (dice) => rateQueue(dice, 'slotted');

function serviceFor(dice, mean, clock) {
  const shape = phaseTime(dice, 1, { ...clock, unit: 1 });
  const factor = mean / meanOf(shape);
  if (typeof shape === 'number') return mean;
  return shape.means ? { ...shape, means: shape.means.map((each) => each * factor) } : { ...shape, mean };
}

export function packets(dice) {
  const clock = clockOf(dice);
  const { sources, mean } = chainSources(dice, clock, dice.chance(0.4) ? [[1, constant]] : undefined);
  const measure = dice.pick([
    'overflow',
    'overflow',
    'loss',
    'loss',
    'mean',
    'cycle-overflow',
    'delay',
    'wait',
    'delay-mean',
    'delay-sd',
  ]);
  return {
    sources,
    queue: { service: serviceFor(dice, loadOf(dice) / mean, clock) },
    ...asking(dice, measure, clock, true),
  };
}

/** Sources that slow down or speed up with the queue. A middle regime may be overloaded. */
export function feedback(dice) {
  const kind = dice.pick(['fluid', 'fluid', 'slotted', 'packets']);
  const clock = clockOf(dice, kind === 'slotted' ? kind : 'continuous');
  const [states, count] = [dice.whole(2, 3), dice.whole(1, 4)];
  const { matrix, law } = chainOf(dice, states, clock);
  const rates = [0, 2, 1].slice(0, states).map((rate) => rate / clock.unit);
  const mean = count * rates.reduce((sum, rate, state) => sum + rate * law[state], 0);
  const level = dice.whole(1, 10);
  const scaled = (factor) => rates.map((rate) => rate * factor);
  const above = dice.pick([
    [],
    [{ level, rates: scaled(0.5) }],
    [
      { level, rates: scaled(2) },
      { level: level + dice.whole(2, 20), rates },
    ],
  ]);
  const whenEmpty = (above.length === 0 || dice.chance(0.3)) && chainOf(dice, states, clock).matrix;
  const source = {
    type: 'feedback',
    count,
    rates,
    ...matrix,
    ...(above.length > 0 && { above }),
    ...(whenEmpty && { whenEmpty }),
  };
  const queue =
    kind === 'packets'
      ? { service: loadOf(dice) / mean }
      : { capacity: capacityFor(dice, { mean, peak: count * rates[1] }, clock) };
  const measure = dice.pick(['overflow', 'loss', 'mean', 'cycle-overflow']);
  return { time: clock.time, sources: [source], queue, ...asking(dice, measure, clock, kind !== 'fluid') };
}

export function generalOnTime(dice) {
  const clock = clockOf(dice);
  const [on, idle] = [clock.unit, dice.scale(1, 20)];
  const source = { type: 'on-off', rate: 1 / on, onTime: generalTime(dice, on), offTime: idle * on };
  const capacity = capacityFor(dice, { mean: 1 / on / (1 + idle), peak: 1 / on }, clock);
  return {
    sources: [source],
    queue: { capacity },
    ...asking(dice, dice.pick(['overflow', 'overflow', 'mean']), clock),
  };
}

export function generalService(dice) {
  const clock = clockOf(dice);
  const measure = dice.pick(['wait', 'delay', 'wait-mean', 'delay-mean', 'mean']);
  const source = { type: 'constant', rate: loadOf(dice) / clock.unit };
  return {
    sources: [source],
    queue: { service: generalTime(dice, clock.unit) },
    ...asking(dice, measure, clock, true),
  };
}

export function periodic(dice) {
  const clock = clockOf(dice);
  const count = dice.whole(3, 80);
  const source = { type: 'constant', count, rate: loadOf(dice) / count / clock.unit };
  const queue = { service: { type: 'deterministic', mean: clock.unit }, arrivals: 'even' };
  return { sources: [source], queue, ...asking(dice, 'overflow', clock, true) };
}

export function elastic(dice) {
  const { unit } = clockOf(dice);
  const size = dice.chance(0.5) ? phaseTime(dice, 1, { time: 'continuous', unit: 1 }) : generalTime(dice, 1);
  const source = {
    type: 'elastic',
    arrivalRate: loadOf(dice) / meanOf(size) / unit,
    size,
    linkRate: 1 / unit,
    peakRate: dice.scale(0.1, 1) / unit,
  };
  return {
    sources: [source],
    queue: { capacity: 1 / unit },
    measures: [dice.pick(['transfer-time', 'throughput'])],
  };
}

export function brownian(dice) {
  const clock = clockOf(dice);
  const source = {
    type: 'gaussian',
    process: 'brownian',
    mean: loadOf(dice) / clock.unit,
    variance: dice.scale(0.1, 10) / clock.unit,
  };
  return {
    sources: [source],
    queue: { capacity: 1 / clock.unit },
    ...asking(dice, dice.pick(['overflow', 'loss', 'mean']), clock),
  };
}
