import {
  type Chain,
  createDistribution,
  type Distribution,
  type Dynamics,
  dot,
  normalized,
  pickIndex,
  type Random,
  type Source,
  sum,
  type TimeKind,
} from '@spillway/core';
import { stationaryLaw } from '@spillway/markov';

/** How a chain leaves one of its states. */
export interface Departure {
  sojourn: Distribution | number;
  next(random: Random): number;
}

export function departuresOf({ time, matrix }: Chain): Departure[] {
  return matrix.map((row, state) => {
    const targets = [...row.keys()].filter((target) => target !== state && row[target] > 0);
    if (targets.length === 0) return { sojourn: Infinity, next: () => state };
    const weights = targets.map((target) => row[target]);
    const chances = normalized(weights);
    const mean = 1 / sum(weights);
    return {
      sojourn: createDistribution(time === 'slotted' ? Math.max(1, mean) : mean, time),
      next: (random) => targets[targets.length === 1 ? 0 : pickIndex(chances, random.uniform())],
    };
  });
}

/** The source that follows an irreducible chain. Its state is the chain's. */
export function chainSource(chain: Chain): Source & Dynamics {
  const { rates } = chain;
  const law = rates.length === 1 ? [1] : stationaryLaw(chain);
  const departures = departuresOf(chain);
  return {
    meanRate: dot(law, rates),
    peakRate: Math.max(...rates),
    chain,
    start: (random) => [pickIndex(law, random.uniform())],
    rate: (state) => rates[state[0]],
    sojourn: (state) => departures[state[0]].sojourn,
    change(state, random) {
      state[0] = departures[state[0]].next(random);
    },
  };
}

export function constantSource(rate: number, time: TimeKind): Source & Dynamics {
  return chainSource({ time, rates: [rate], matrix: [[time === 'slotted' ? 1 : 0]] });
}
