import { type Chain, checkDeadline, excess, TIE } from '@spillway/core';
import { sparseRows } from './graph.ts';
import { type NetInput, netRate, peakDrift } from './net-input.ts';
import { superpose, superposedSize } from './superpose.ts';

const MOST_SLOTS = 5000;
const MOST_JOINT_STATES = 200;

/** For t = 1, 2, …: the most that a slotted chain can send in t slots, by the state that it starts in. */
function* heaviestRuns({ rates, matrix }: Chain): Generator<number[], never> {
  const { first, column } = sparseRows(matrix, true);
  for (let most = rates; ; ) {
    checkDeadline();
    yield most;
    const last = most;
    most = rates.map((rate, i) => {
      let best = -Infinity;
      for (let edge = first[i]; edge < first[i + 1]; edge++) best = Math.max(best, last[column[edge]]);
      return rate + best;
    });
  }
}

/** The least line slope·t + burst that no run of t slots exceeds. Its slope is Karp's largest cycle mean. */
function envelope(chain: Chain): { slope: number; burst: number } {
  const { rates, matrix } = chain;
  const peak = Math.max(...rates);
  if (rates.some((rate, i) => rate === peak && matrix[i][i] > 0)) return { slope: peak, burst: 0 };
  const size = rates.length;
  const next = heaviestRuns(chain);
  const runs = [rates.map(() => 0), ...rates.map(() => next.next().value)];
  const means = rates.map((_, i) =>
    runs.slice(0, size).map((run, t) => (runs[size][i] - run[i]) / (size - t)),
  );
  const slope = Math.max(...means.map((list) => Math.min(...list)));
  return { slope, burst: Math.max(...runs.map((run, t) => Math.max(...run) - slope * t)) };
}

/** A rate that a slotted chain can keep up for ever. */
function steadiest({ rates, matrix }: Chain): number {
  return Math.max(Math.min(...rates), ...rates.filter((_, i) => matrix[i][i] > 0));
}

/**
 * The most that the queue can ever hold, or Infinity. It is finite and positive when the input can beat the
 * capacity only for a few slots at a time. Where long periods hide the exact figure, this is an upper bound.
 */
export function largestContent(net: NetInput): number {
  if (net.variance) return Infinity;
  if (peakDrift(net) <= 0) return 0;
  if (net.time === 'continuous') return Infinity;
  if (netRate(net, steadiest) > 0) return Infinity;
  const envelopes = new Map(net.classes.map(({ chain }) => [chain, envelope(chain)]));
  const slope = netRate(net, (chain) => envelopes.get(chain)?.slope ?? 0);
  if (slope > 0) return Infinity;
  const burst = net.classes.reduce(
    (total, { chain, count }) => total + count * (envelopes.get(chain)?.burst ?? 0),
    0,
  );
  const runs = net.classes.map(({ chain }) => heaviestRuns(chain));
  let largest = 0;
  for (let slots = 1; slots <= MOST_SLOTS; slots++) {
    if (burst + slope * slots <= largest * (1 + TIE)) return largest;
    const sent = net.classes.reduce(
      (total, { count }, i) => total + count * Math.max(...runs[i].next().value),
      0,
    );
    largest = Math.max(largest, sent + net.constant * slots);
  }
  return Math.max(largest, burst + slope * MOST_SLOTS);
}

/**
 * The most slots that a spell above capacity can last, and the most that it can bring. Infinity where spells
 * have no bound, or the joint chain is too large to tell.
 */
export function largestSpell(net: NetInput): { duration: number; area: number } {
  const unbounded = { duration: Infinity, area: Infinity };
  if (net.time === 'continuous' || netRate(net, steadiest) > 0) return unbounded;
  if (superposedSize(net.classes) > MOST_JOINT_STATES) return unbounded;
  const { rates, matrix } = superpose(net.classes, net.time);
  const steps = rates.map((rate) => excess(rate, -net.constant));
  // Only runs of congested slots have a finite weight.
  const runs = heaviestRuns({
    time: net.time,
    rates: steps.map((step) => (step > 0 ? step : -Infinity)),
    matrix,
  });
  let area = 0;
  for (let duration = 0; duration <= steps.length; duration++) {
    const heaviest = Math.max(...runs.next().value);
    if (heaviest === -Infinity) return { duration, area };
    area = Math.max(area, heaviest);
  }
  return unbounded;
}
