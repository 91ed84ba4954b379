import { type Chain, normalized, sum } from '@spillway/core';
import { isIrreducible } from '@spillway/markov';
import type { Trace } from '../read/read-trace.ts';
import { histogramOf, quantisers, type States, statePath } from './states.ts';

export type Series = Pick<Trace, 'amounts' | 'resumes'>;

/** A slotted Markov chain fitted to a trace. */
export interface ChainFit {
  type: 'markov';
  rates: number[];
  counts: number[][];
  /** False if the states are the trace's own values. */
  quantised: boolean;
  /** The share of the trace's variance that the states keep. */
  varianceKept: number;
}

/** So many distinct values are states as they stand. */
const FEW_VALUES = 20;
export const MOST_STATES = 200;
const SIZES = [2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32];
/** A queue feels the variance that quantising loses, although the information criterion does not. */
const VARIANCE_TO_KEEP = 0.98;

/**
 * The transitions seen. A state met only at an end of the record would have no way in or out, so then the
 * record is closed into a loop, across its gaps and from its last slot to its first.
 */
function countTransitions({ amounts, resumes }: Series, states: States): number[][] {
  const path = statePath(amounts, states);
  const counts = states.rates.map(() => states.rates.map(() => 0));
  for (let slot = 1; slot < path.length; slot++) counts[path[slot - 1]][path[slot]]++;
  for (const slot of resumes) counts[path[slot - 1]][path[slot]]--;
  if (isIrreducible(counts) && sum(counts[0]) > 0) return counts;
  for (const slot of [0, ...resumes]) counts[path.at(slot - 1) as number][path[slot]]++;
  return counts;
}

/**
 * Schwarz's criterion, less a constant. Given its state, an amount is taken to follow its observed law,
 * which puts chains of all sizes on one scale: the likelihood is that of the transitions against independence.
 */
function informationCriterion(counts: number[][]): number {
  const leaving = counts.map(sum);
  const entering = counts.map((_, j) => sum(counts.map((row) => row[j])));
  const total = sum(leaving);
  const terms = counts.flatMap((row, i) =>
    row.map((count, j) => (count > 0 ? count * Math.log((count * total) / (leaving[i] * entering[j])) : 0)),
  );
  return (counts.length - 1) ** 2 * Math.log(total) - 2 * sum(terms);
}

function candidatesFor(
  amounts: Float64Array,
  states: number | undefined,
): { candidates: States[]; quantised: boolean } {
  const histogram = histogramOf(amounts);
  const { values } = histogram;
  if (values.length <= (states ?? FEW_VALUES)) {
    return { candidates: [{ rates: values, tops: values, varianceKept: 1 }], quantised: false };
  }
  if (states !== undefined) return { candidates: quantisers(histogram, states).slice(-1), quantised: true };
  // Ten transitions to a cell of the matrix, on average.
  const most = Math.min(Math.max(...SIZES), Math.max(3, Math.floor(Math.sqrt(amounts.length / 10))));
  const all = quantisers(histogram, most);
  const faithful = all.filter(
    ({ rates, varianceKept }) => SIZES.includes(rates.length) && varianceKept >= VARIANCE_TO_KEEP,
  );
  return { candidates: faithful.length > 0 ? faithful : all.slice(-1), quantised: true };
}

/** A first-order chain with at most `states` states; by default the information criterion chooses. */
export function fitChain(series: Series, states?: number): ChainFit {
  const { candidates, quantised } = candidatesFor(series.amounts, states);
  const fits = candidates.map((candidate): ChainFit => {
    // Ten digits keep the mean far better than any trace pins it down, and drop the noise of sums.
    const rates = candidate.rates.map((rate) => Number(rate.toPrecision(quantised ? 10 : 15)));
    return {
      type: 'markov',
      rates,
      counts: countTransitions(series, candidate),
      quantised,
      varianceKept: candidate.varianceKept,
    };
  });
  return fits.reduce((best, fit) =>
    informationCriterion(fit.counts) < informationCriterion(best.counts) ? fit : best,
  );
}

export function chainOf({ rates, counts }: ChainFit): Chain {
  return { time: 'slotted', rates, matrix: counts.map(normalized) };
}
