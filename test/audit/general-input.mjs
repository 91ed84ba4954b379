// Awkward random input that `solve` does not take, each kind with another way to its answer.
import { createDistribution } from 'spillway';
import { generator } from '../support/forward-models.mjs';
import { asking, capacityFor, clockOf, loadOf } from './one-queue.mjs';
import { solved } from './solved.mjs';
import { chainSources, generalTime, rareGiant } from './sources.mjs';

/** Exponential to within a millionth, and yet no chain, so it is sampled as any general time is. */
const nearlyExponential = (mean) => ({ type: 'weibull', mean, shape: 1.000001 });

export function manyGeneral(dice) {
  const clock = clockOf(dice);
  const { unit } = clock;
  const [count, idle] = [Math.round(dice.scale(30, 600)), dice.scale(0.5, 50)];
  const [onTime, offTime] = [unit, idle * unit].map(nearlyExponential);
  const sources = [{ type: 'on-off', count, rate: 1 / unit, onTime, offTime }];
  // Among so many sources, a load would put nearly every answer out of range. Their standard deviation does not.
  const [mean, sd] = [count / (1 + idle), Math.sqrt(count * idle) / (1 + idle)];
  const capacity = Math.min(0.98 * count, Math.max(mean / 0.98, mean + dice.between(0.5, 7) * sd)) / unit;
  if (count < 100 && dice.chance(0.4)) {
    const { spec } = rareGiant(dice, clock);
    sources.push({ ...spec, count: 1, rate: spec.rate * sd });
  }
  const measure = dice.pick(['overflow', 'overflow', 'overflow', 'loss', 'loss', 'mean']);
  return { sources, queue: { capacity }, ...asking(dice, measure, clock) };
}

export function withExponentialTimes({ sources: [first, ...others], ...model }, maxTime) {
  const { onTime, offTime } = first;
  const sources = [{ ...first, onTime: onTime.mean, offTime: offTime.mean }, ...others];
  return solved({ ...model, sources }, maxTime);
}

/** Many sources with any ON time, each of which overloads the queue by itself. */
export function manyBursts(dice) {
  const { unit } = clockOf(dice);
  const [count, capacity] = [Math.round(dice.scale(10, 600)), dice.between(0.2, 1)];
  const offTime = (count / (loadOf(dice) * capacity) - 1) * unit;
  return {
    sources: [{ type: 'on-off', count, rate: 1 / unit, onTime: generalTime(dice, unit), offTime }],
    queue: { capacity: capacity / unit },
    measures: ['mean'],
  };
}

/**
 * Q² has no drift, so c·E Q = N·r·p·E[Q | ON] of any one source. Its OFF time is exponential, so a burst finds
 * E[Q | OFF]. The queue never empties during the burst, and gains (r − c + (N − 1)·r·p) for each unit of its age.
 */
export function meanOfBursts({ sources: [{ count, rate, onTime, offTime }], queue: { capacity } }) {
  const { mean, variance } = createDistribution(onTime);
  const on = mean / (mean + offTime);
  const gain = ((rate - capacity + (count - 1) * rate * on) * (variance + mean * mean)) / (2 * mean);
  const offered = count * rate * on;
  return [{ estimate: (offered * (1 - on) * gain) / (capacity - offered) }];
}

export function mixedGaussian(dice) {
  const clock = clockOf(dice);
  const chains = chainSources(dice, clock);
  const [mean, variance] = [dice.scale(0.1, 3) / clock.unit, dice.scale(0.03, 10) / clock.unit];
  const capacity = mean + capacityFor(dice, chains, clock);
  return {
    sources: [{ type: 'gaussian', process: 'brownian', mean, variance }, ...chains.sources],
    queue: { capacity },
    ...asking(dice, dice.pick(['overflow', 'overflow', 'overflow', 'overflow', 'loss', 'mean']), clock),
  };
}

/**
 * A rate of ±a that changes sign a² ÷ variance times in a unit of time tends to Brownian motion, with an error of
 * about capacity ÷ a at any level but 0. No rate may be negative, so input and capacity are both raised by a.
 */
export async function withFastChain({ sources: [{ mean, variance }, ...chains], queue, ...model }, maxTime) {
  const swing = 1e4 * Math.max(queue.capacity, variance);
  const changes = swing ** 2 / variance;
  const sources = [
    { type: 'markov', rates: [mean, mean + 2 * swing], generator: generator(changes, changes) },
    ...chains,
  ];
  const capacity = queue.capacity + swing;
  const rows = await solved({ ...model, sources, queue: { capacity } }, maxTime);
  // Loss is a share of the input, of which the raise is no part.
  const factor = (load) => (model.measures[0] === 'loss' ? 1 / (1 - swing / (load * capacity)) : 1);
  return rows
    .filter(({ level }) => level !== 0)
    .map(({ level, estimate, load }) => ({ level, estimate: factor(load) * estimate }));
}
