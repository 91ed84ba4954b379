import {
  type Chain,
  excess,
  type Model,
  type Source,
  sum,
  type TimeKind,
  watchedQueue,
} from '@spillway/core';
import {
  type ChainClass,
  generatorOf,
  stationaryLaw,
  strongComponents,
  superpose,
  superposedSize,
} from '@spillway/markov';
import { latticeUnit } from './lattice.ts';
import { checkWork } from './work.ts';

const MOST_STATES = 1500;
const QUICKLY_JOINED = 200;

/** All the sources and the capacity as one chain, as it moves while the content is in some range. */
export interface Regime {
  /** It holds above this content. −Infinity for the empty queue. */
  above: number;
  matrix: number[][];
  offered: number[];
  /** Input minus capacity. */
  drift: number[];
}

/** The regime of the empty queue, then the others by rising content. */
export type Regimes = [empty: Regime, base: Regime, ...above: Regime[]];

function chainAbove({ chain, feedback }: Source, content: number): Chain {
  if (!feedback) return chain as Chain;
  if (content < 0) return feedback.whenEmpty ?? feedback.base;
  return feedback.above.findLast(({ level }) => level <= content)?.chain ?? feedback.base;
}

export function hasRegimes(model: Model): boolean {
  return model.sources.some(({ source }) => source.feedback);
}

/** The model as it behaves just above a content, or while empty if that is negative, with no feedback. */
export function frozenAbove(model: Model, content: number): Model {
  const sources = model.sources.map((each) =>
    each.source.feedback
      ? { ...each, source: { meanRate: each.source.meanRate, chain: chainAbove(each.source, content) } }
      : each,
  );
  return { ...model, sources };
}

/** Why the model is not one queue with chains for input, if so. They may react to the queue. */
export function regimesRefusal(model: Model): string | undefined {
  if (model.queues.length > 1) return 'it serves a single queue, not a network';
  const other = model.sources.find(({ source }) => !source.chain && !source.feedback);
  if (other) return `it needs Markov chains, and this ${other.type} source is not one`;
  const { server } = watchedQueue(model);
  return server.kind === 'fluid' && !server.capacity.chain
    ? 'it needs a capacity that is constant or a Markov chain'
    : undefined;
}

/** The sources with more than one state, in order. */
function inputClasses(model: Model, content: number): ChainClass[] {
  return model.sources
    .map(({ source, count }) => ({ chain: chainAbove(source, content), count }))
    .filter(({ chain }) => chain.rates.length > 1);
}

/** The fluid server's chain. A packet server has no part in the regimes. */
export function capacityChain(model: Model): Chain {
  const { server } = watchedQueue(model);
  return server.kind === 'fluid' ? (server.capacity.chain as Chain) : superpose([], model.time);
}

function classesOf(model: Model, content: number): ChainClass[] {
  const capacity = capacityChain(model);
  return [
    ...inputClasses(model, content),
    { chain: { ...capacity, rates: capacity.rates.map(() => 0) }, count: 1 },
  ];
}

function regimeAbove(model: Model, above: number, classes = classesOf(model, above)): Regime {
  const { rates, matrix } = superpose(classes, classes[0].chain.time);
  const steady = sum(
    model.sources.map(({ source, count }) => {
      const chain = chainAbove(source, above);
      return chain.rates.length === 1 ? count * chain.rates[0] : 0;
    }),
  );
  const offered = rates.map((rate) => rate + steady);
  const capacities = capacityChain(model).rates;
  return {
    above,
    matrix,
    offered,
    drift: offered.map((rate, i) => excess(rate, capacities[i % capacities.length])),
  };
}

/** Joining many slotted sources is slow in itself, so the cost of a hundred levels is judged from the steps alone. */
function checkSteps(model: Model): void {
  const sparse = classesOf(model, 0).map(
    ({ chain, count }): ChainClass => ({
      chain: { ...chain, time: 'continuous', matrix: generatorOf(chain) },
      count,
    }),
  );
  const { drift } = regimeAbove(model, 0, sparse);
  const unit = latticeUnit(drift);
  const falls = drift.filter((step) => step < 0);
  const [up, down] = [sum(drift.filter((step) => step > 0)) / unit, -sum(falls) / unit];
  checkWork(
    Math.min(100 * up * down * falls.length, (up + down) ** 3),
    `${drift.length.toLocaleString('en')} joint states in slotted time`,
  );
}

export function regimesOf(model: Model): Regimes {
  const size = superposedSize(classesOf(model, 0));
  checkWork(size > MOST_STATES ? Infinity : 0, `${size.toLocaleString('en')} joint states`);
  if (model.time === 'slotted' && size > QUICKLY_JOINED) checkSteps(model);
  const base = regimeAbove(model, 0);
  const empty = hasRegimes(model) ? regimeAbove(model, -Infinity) : { ...base, above: -Infinity };
  const levels = model.sources.flatMap(
    ({ source }) => source.feedback?.above.map(({ level }) => level) ?? [],
  );
  const thresholds = [...new Set(levels)].filter((level) => level > 0).sort((a, b) => a - b);
  return [empty, base, ...thresholds.map((level) => regimeAbove(model, level))];
}

/** True if a fluid or slotted queue, once empty, stays so. A fluid rises only if both regimes push it up. */
export function staysEmpty([empty, base]: Regimes, time: TimeKind): boolean {
  return empty.drift.every((drift, i) => drift <= 0 || (time === 'continuous' && base.drift[i] <= 0));
}

/** A set of states that the joint chain never leaves, with the chance of starting in it. */
export interface Orbit {
  states: number[];
  weight: number;
  regimes: Regimes;
}

/** There is one orbit unless periodic slotted sources, which never change their relative phase, are combined. */
export function orbitsOf(model: Model, regimes: Regimes): Orbit[] {
  const { matrix, drift } = regimes[1];
  const components = model.time === 'slotted' && !hasRegimes(model) ? strongComponents(matrix) : [];
  if (components.length <= 1) return [{ states: drift.map((_, i) => i), weight: 1, regimes }];
  // Each row of a chain that forgets its state is the stationary law.
  const forgetful = classesOf(model, 0).map(({ chain, count }) => ({
    chain: { ...chain, matrix: chain.matrix.map(() => stationaryLaw(chain)) },
    count,
  }));
  const [law] = superpose(forgetful, 'slotted').matrix;
  return components.map((states) => {
    const within = <T>(values: T[]): T[] => states.map((state) => values[state]);
    const base = {
      above: 0,
      matrix: within(matrix).map(within),
      offered: within(regimes[1].offered),
      drift: within(drift),
    };
    return { states, weight: sum(within(law)), regimes: [{ ...base, above: -Infinity }, base] };
  });
}
