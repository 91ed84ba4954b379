import { checkDeadline, sum } from '@spillway/core';
import { Basis, type Layout } from './basis.ts';
import { LeastSquares } from './least-squares.ts';
import type { Round } from './round.ts';
import { type Score, scoreAt } from './score.ts';
import type { TraceNode } from './trace.ts';

/** Returns are noisy and neighbours share them, so this many nodes tell about as much as one exact value. */
const NODES_PER_OBSERVATION = 20;
/** Only keeps the arithmetic finite: a rare mode may be worth 1e15 times what the first score says. */
const LARGEST_RATIO = 1e100;
/** A fit ends once a pass moves the score by less than this, as a root mean square. */
const SETTLED = 0.12;
/** A pass moves it by at most about 2. */
const MOST_PASSES = 30;

/**
 * A mode that the score undervalues seems not to matter. Those of its nodes that did better than their score count this
 * much, or the prior would keep it so. The others must not: states that are truly hopeless, as when time is nearly
 * up, would drag the score down without end, and with it that of their neighbours on the way to the event.
 */
const LEAST_RELEVANCE = 0.03;
/** All the nodes that matter less than this tell less than one exact value between them, so a fit skips them. */
const NEGLIGIBLE = 5e-4;
/** The prior's strength while a score is only copied. */
const COPYING = 1e-3;

/** What a fit learns from. */
export interface Evidence {
  rounds: Round[];
  /** The gain that counts as 1: about what a usual state is worth. */
  unit: number;
  /** The steps over which a trial's own future is trusted, before the score stands in for the rest. */
  horizon: number;
}

/**
 * How much each node of a round matters, from its share of the paths to the event, weight × worth. Nodes that were
 * sampled as often as they deserve count fully, and those that only exploring would visit count for little.
 */
export function relevances(nodes: TraceNode[], worths: Float64Array): Float64Array {
  const shares = new Float64Array(nodes.length);
  for (let n = 0; n < nodes.length; n++) shares[n] = nodes[n].weight * worths[n];
  const sample = new Float64Array(Math.ceil(nodes.length / 16)).map((_, k) => shares[16 * k]).sort();
  const ample = sample[Math.floor(0.75 * sample.length)];
  let [total, effective] = [0, 0];
  for (let n = 0; n < nodes.length; n++) {
    total += shares[n];
    effective += Math.min(1, shares[n] / ample);
  }
  for (let n = 0; n < nodes.length; n++) shares[n] = (shares[n] / total) * effective || 0;
  return shares;
}

/**
 * What each node turned out to be worth, over what the score says. This is the λ-return (Sutton 1988) on a tree:
 * a child passes up λ times its own return, and 1 − λ times its score's. A usual state is worth 1.
 */
function returnRatios(
  { nodes, spacing }: Round,
  worths: Float64Array,
  { unit, horizon }: Evidence,
): Float64Array {
  const lambda = Math.max(0, 1 - spacing / horizon);
  const returns = new Float64Array(nodes.length);
  for (let n = nodes.length - 1; n >= 0; n--) {
    const { gain, returned, parent, weight } = nodes[n];
    const [own, scored] = [returns[n] + gain / unit + returned, weight * worths[n]];
    if (parent >= 0) returns[parent] += lambda * own + (1 - lambda) * scored;
    returns[n] = Math.min(LARGEST_RATIO, own / scored) || 0;
  }
  return returns;
}

/**
 * Fits e^score to the expected future gain of a state, by fitted value iteration. Each pass takes a damped Newton
 * step on Σ relevance·(return ÷ e^score − 1)·row = 0. That matches means and not logarithms, so a state that
 * seldom leads to the event, but then richly, keeps its worth.
 */
export function fitScore(evidence: Evidence, layouts: Layout[], from: Score): Score {
  const { rounds } = evidence;
  const bases = rounds.map(({ nodes }) => new Basis(layouts, nodes));
  const unknowns = new Float64Array(bases[0].size);
  for (let pass = 0; pass <= MOST_PASSES; pass++) {
    const squares = new LeastSquares(unknowns.length);
    for (const [r, round] of rounds.entries()) {
      const [basis, { nodes }] = [bases[r], round];
      const scores = new Float64Array(nodes.length);
      for (let n = 0; n < nodes.length; n++)
        scores[n] = pass === 0 ? scoreAt(from, nodes[n].values) : basis.scoreOf(n, unknowns);
      const worths = new Float64Array(nodes.length);
      for (let n = 0; n < nodes.length; n++) worths[n] = Math.exp(scores[n]);
      const weights = relevances(nodes, worths);
      // The first pass only copies the old score onto the new knots.
      const ratios = pass === 0 ? undefined : returnRatios(round, worths, evidence);
      for (let n = 0; n < nodes.length; n++) {
        const curvature = ratios ? (1 + ratios[n]) / 2 : 1;
        const target = ratios ? (ratios[n] - 1) / curvature : scores[n];
        const relevance = Math.max(weights[n], ratios && ratios[n] <= 1 ? 0 : LEAST_RELEVANCE);
        if (relevance < NEGLIGIBLE) continue;
        squares.add(
          basis,
          basis.starts[n],
          basis.starts[n + 1],
          target,
          (curvature * relevance) / NODES_PER_OBSERVATION,
        );
      }
      checkDeadline();
    }
    bases[0].addPrior(squares, unknowns, pass === 0 ? COPYING : 1);
    const step = squares.solve();
    if (!Number.isFinite(sum(step))) return from;
    for (let i = 0; i < step.length; i++) unknowns[i] += step[i];
    if (pass > 0 && squares.movement < SETTLED) break;
  }
  return bases[0].score(unknowns);
}
