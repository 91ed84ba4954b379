import { type Chain, excess, type Model, type TimeKind, watchedQueue } from '@spillway/core';
import { meanRateOf, reversed } from './stationary.ts';

/** Independent copies of one chain. */
export interface ChainClass {
  chain: Chain;
  count: number;
  /** Its rates are those of a Markov capacity, negated. */
  isCapacity?: boolean;
}

/** Input minus capacity: the classes' rates plus `constant`. Every class has more than one rate. */
export interface NetInput {
  time: TimeKind;
  classes: ChainClass[];
  /** Constant sources minus constant capacity. */
  constant: number;
  /** The mean rate of all the sources. */
  meanOffered: number;
  /** Of Brownian motion that is added to it, in a unit of time. Only the bounds and time reversal know of it. */
  variance?: number;
}

function varies({ rates }: Chain): boolean {
  return rates.some((rate) => rate !== rates[0]);
}

/** The sum of the sources' rates. */
function inputOf(model: Model): NetInput | string {
  const all: ChainClass[] = [];
  let meanOffered = 0;
  for (const { type, source, count } of model.sources) {
    if (!source.chain) return `it needs Markov chains, and this ${type} source is not one`;
    all.push({ chain: source.chain, count });
    meanOffered += count * source.meanRate;
  }
  const constant = all.reduce(
    (total, { chain, count }) => total + (varies(chain) ? 0 : count * chain.rates[0]),
    0,
  );
  const classes = all.filter(({ chain, count }) => count > 0 && varies(chain));
  return { time: model.time, classes, constant, meanOffered };
}

/** The model's net input as Markov chains, or why it is not that. */
export function netInputOf(model: Model): NetInput | string {
  const { server } = watchedQueue(model);
  if (model.queues.length > 1) return 'it serves a single queue, not a network';
  if (server.kind !== 'fluid') return 'it serves fluid and slotted queues, not packet queues';
  const input = inputOf(model);
  if (typeof input === 'string') return input;
  const capacity = server.capacity.chain;
  if (!capacity) return 'it needs a capacity that is constant or a Markov chain';
  if (!varies(capacity)) return { ...input, constant: excess(input.constant, capacity.rates[0]) };
  const chain = { ...capacity, rates: capacity.rates.map((rate) => 0 - rate) };
  return { ...input, classes: [...input.classes, { chain, count: 1, isCapacity: true }] };
}

/** The rate of Poisson arrivals at a single packet queue as Markov chains, or why it is not that. */
export function arrivalRateOf(model: Model): NetInput | string {
  const { server } = watchedQueue(model);
  if (model.queues.length > 1) return 'it serves a single queue, not a network';
  if (server.kind !== 'packet') return 'it serves packet queues';
  return server.arrivals === 'poisson' ? inputOf(model) : 'it serves Poisson arrivals only';
}

/** The net rate when each copy of a chain gives `rateOf(chain)`; exactly 0 if only rounding is left. */
export function netRate(net: NetInput, rateOf: (chain: Chain) => number): number {
  let [gains, losses] = [Math.max(0, net.constant), Math.max(0, -net.constant)];
  for (const { chain, count } of net.classes) {
    const rate = count * rateOf(chain);
    if (rate > 0) gains += rate;
    else losses -= rate;
  }
  return excess(gains, losses);
}

export function meanDrift(net: NetInput): number {
  return netRate(net, meanRateOf);
}

/** Of the chains alone. */
export function peakDrift(net: NetInput): number {
  return netRate(net, ({ rates }) => Math.max(...rates));
}

/** No earlier can the net input be above a level. Brownian motion stays within 40 standard deviations: e^−800 is 0 to a double. */
export function soonestAt(net: NetInput, level: number): number {
  if (!net.variance) return level / peakDrift(net);
  const reach = 40 * Math.sqrt(net.variance);
  return ((2 * level) / (reach + Math.sqrt(reach ** 2 + 4 * Math.max(0, peakDrift(net)) * level))) ** 2;
}

/** The part of the effective bandwidth, log E e^(θS(t)) ÷ θt, that is not the chains'. */
export function steadyBandwidth({ constant, variance = 0 }: NetInput, theta: number): number {
  return constant + (theta * variance) / 2;
}

export function reversedInput(net: NetInput): NetInput {
  return { ...net, classes: net.classes.map((each) => ({ ...each, chain: reversed(each.chain) })) };
}
