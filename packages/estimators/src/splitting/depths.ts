import { sum } from '@spillway/core';
import { atLeast, type Round } from './round.ts';
import { GRID, type Importance, type Score, scoreAt } from './score.ts';

/** A state counts towards the tail above it by e^(−this × the distance), which smooths a score with few values. */
const SOFTNESS = 3;
/**
 * Splitting ends at a score that is as rare as the event, and below which this share of it is gained. The share
 * alone would end it too soon where most of the event comes in one leap from a low score.
 */
const COVERED = 0.6;
/** About 1e-130. Further out, a run takes too long to be of use. */
const MOST_POINTS = 600;

/** For each point of a grid, the total of the amounts at or above it, with those below softened. */
function softTail(amounts: Float64Array): number[] {
  const tail = Array.from(amounts);
  for (let k = tail.length - 2; k >= 0; k--) tail[k] += tail[k + 1];
  for (let k = 1, below = 0; k < tail.length; k++) {
    below = (below + amounts[k - 1]) * Math.exp(-SOFTNESS * GRID);
    tail[k] += below;
  }
  return tail;
}

/** A round's share of steps at or above each point, how many nodes that rests on, and its share of the gain at each. */
function profileOf({ nodes, spacing, exposure }: Round, points: Int32Array, size: number) {
  const [weights, counts, gains] = [0, 1, 2].map(() => new Float64Array(size));
  for (const [n, { weight, firstGain }] of nodes.entries()) {
    weights[points[n]] += (weight * spacing) / exposure;
    counts[points[n]]++;
    gains[points[n]] += firstGain;
  }
  const gained = sum(gains);
  return {
    tail: softTail(weights),
    support: softTail(counts),
    gains: gains.map((gain) => gain / gained || 0),
  };
}

/**
 * Gives a score ideal weights in proportion to how often plain paths exceed it. Every stretch of the way to the
 * event then takes about the same work, whatever the score's scale.
 */
export function withDepths(score: Score, rounds: Round[]): Importance {
  const scores = rounds.map(({ nodes }) => Float64Array.from(nodes, ({ values }) => scoreAt(score, values)));
  const lowest = Math.min(...scores.map((some) => some.reduce((a, b) => Math.min(a, b), Number.MAX_VALUE)));
  const points = scores.map((some) =>
    Int32Array.from(some, (value) => Math.min(MOST_POINTS, Math.round((value - lowest) / GRID))),
  );
  const size = 1 + Math.max(...points.map((some) => some.reduce((a, b) => Math.max(a, b), 0)));
  const profiles = rounds.map((round, r) => ({
    ...profileOf(round, points[r], size),
    trust: 1 + round.families,
  }));
  const depths: number[] = [];
  const total = sum(profiles.map(({ trust, gains }) => trust * sum(gains)));
  const trusted = rounds.reduce((a, b) => (atLeast(b) > atLeast(a) ? b : a));
  for (let k = 0, covered = 0, first = 0; k < size; k++) {
    const trusts = profiles.map(({ trust, support }) => trust * Math.min(1, support[k] / 30));
    const tail = sum(profiles.map(({ tail }, r) => trusts[r] * tail[k])) / sum(trusts);
    if (!(tail > 0)) break;
    if (k === 0) first = tail;
    depths.push(Math.max(depths[k - 1] ?? 0, Math.log(first / tail)));
    covered += sum(profiles.map(({ trust, gains }) => trust * gains[k]));
    if (covered > COVERED * total && tail < trusted.gainers / trusted.exposure) break;
  }
  return { score, lowest, depths: depths.length > 0 ? depths : [0] };
}
