import { type Model, sum, watchedQueue } from '@spillway/core';
import { occupancies, stationaryLaw } from '@spillway/markov';
import { measureRefusal } from '@spillway/queues';
import { layeredQueue, unlimitedQueue } from './queue.ts';
import {
  capacityChain,
  frozenAbove,
  orbitsOf,
  type Regimes,
  regimesOf,
  regimesRefusal,
  staysEmpty,
} from './regimes.ts';

export interface JointState {
  /** For each source of the model, how many of its copies are in each state of its chain. */
  copies: number[][];
  /** The input rate; with feedback, that of the regime just above empty. */
  rate: number;
  capacity: number;
  probability: number;
  /** P(Q > level, and this state), for each of the levels. */
  above: number[];
}

/** The steady-state law of the content together with the state. When slotted, both are those at a slot's end. */
export interface JointLaw {
  levels: number[];
  states: JointState[];
}

/** In the order of the joint chain, where the last source varies fastest and the capacity faster still. */
function statesOf(model: Model): Pick<JointState, 'copies' | 'capacity'>[] {
  const inputs = frozenAbove(model, 0).sources.reduce<number[][][]>(
    (all, { source, count }) => {
      const own = occupancies(count, source.chain?.rates.length ?? 1);
      return all.flatMap((others) => own.map((copies) => [...others, copies]));
    },
    [[]],
  );
  return inputs.flatMap((copies) => capacityChain(model).rates.map((capacity) => ({ copies, capacity })));
}

function tailsOf(model: Model, regimes: Regimes, levels: number[], buffer: number): number[][] {
  const demand = { levels, byState: true };
  // Every content is above a negative level.
  const all = [-Number.MAX_VALUE, ...levels];
  if (buffer === Infinity) {
    const queue = unlimitedQueue(model, regimes, demand);
    return all.map((level) => queue.tail(level));
  }
  const queue = layeredQueue(model, regimes, { ...demand, buffers: [buffer] });
  return all.map((level) => queue.tail(level, buffer));
}

/** The joint law with a positive or unlimited buffer, or why the model has none that can be found. */
export function jointLawOf(model: Model, levels: number[], buffer: number): JointLaw | string {
  if (watchedQueue(model).server.kind === 'packet')
    return 'it serves fluid and slotted queues, not packet queues';
  const refusal =
    regimesRefusal(model) ?? (buffer === Infinity ? measureRefusal(model, { measure: 'mean' }) : undefined);
  if (refusal) return refusal;
  const regimes = regimesOf(model);
  const states = statesOf(model).map((state, i) => ({
    ...state,
    rate: regimes[1].offered[i],
    probability: 0,
    above: levels.map(() => 0),
  }));
  for (const orbit of orbitsOf(model, regimes)) {
    const [law, ...tails] = staysEmpty(orbit.regimes, model.time)
      ? [stationaryLaw(orbit.regimes[0])]
      : tailsOf(model, orbit.regimes, levels, buffer);
    orbit.states.forEach((state, k) => {
      // A slotted queue with feedback may have split each state by the regime of its slot.
      const share = (parts: number[]): number =>
        orbit.weight * sum(parts.filter((_, i) => i % orbit.states.length === k));
      states[state].probability = share(law);
      for (const [i, tail] of tails.entries()) states[state].above[i] = share(tail);
    });
  }
  return { levels, states };
}
