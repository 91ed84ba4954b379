import { excess, type Model, type Source, watchedQueue } from '@spillway/core';
import { generatorOf } from '@spillway/markov';

/** Copies of a source, or the capacity, as a term of the net input. */
export interface Term {
  type: string;
  source: Source;
  count: number;
  /** −1 for the capacity. */
  sign: 1 | -1;
}

/** The terms of a single fluid or slotted queue, or why the model is not one. */
export function termsOf(model: Model): Term[] | string {
  const { server } = watchedQueue(model);
  if (model.queues.length > 1) return 'it serves a single queue, not a network';
  if (server.kind !== 'fluid') return 'it serves fluid and slotted queues, not packet queues';
  return [
    ...model.sources.map(({ type, source, count }): Term => ({ type, source, count, sign: 1 })),
    { type: 'capacity', source: server.capacity, count: 1, sign: -1 },
  ];
}

/** A source by the first two moments of its sojourns. */
export interface Moments {
  rates: number[];
  /** The generator of the Markov chain with the same mean sojourns, and so the same stationary law. */
  matrix: number[][];
  /** For each state: variance ÷ mean − mean, which is 0 for an exponential sojourn. */
  irregularity: number[];
}

export function momentsOf({ semiMarkov, chain }: Source): Moments | undefined {
  if (semiMarkov) {
    const { rates, transitions, sojourns } = semiMarkov;
    const matrix = transitions.map((row, i) => row.map((chance) => chance / sojourns[i].mean));
    return {
      rates,
      matrix: generatorOf({ matrix }),
      irregularity: sojourns.map(({ mean, variance }) => excess(variance / mean, mean)),
    };
  }
  // A slotted chain stays exactly one slot between jumps, some of which lead back to the same state.
  const irregularity = chain?.rates.map(() => (chain.time === 'slotted' ? -1 : 0));
  return chain && irregularity && { rates: chain.rates, matrix: generatorOf(chain), irregularity };
}

/** The terms, if each is a Markov or semi-Markov process; or why not. */
export function semiMarkovTermsOf(model: Model): Term[] | string {
  const terms = termsOf(model);
  if (typeof terms === 'string') return terms;
  const other = terms.find(({ source }) => !source.semiMarkov && !source.chain);
  return other ? `it needs Markov or semi-Markov sources, and this ${other.type} source is neither` : terms;
}
