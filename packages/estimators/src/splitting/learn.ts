import { sum } from '@spillway/core';
import { learnFactors, type RacedStep } from '../rates/learn.ts';
import type { RateFactors } from '../rates/tilts.ts';
import { knotsFor, type Layout } from './basis.ts';
import { type Evidence, fitScore, relevances } from './fit.ts';
import type { Round } from './round.ts';
import { placeAmong, progressOf, type Score, scoreAt, type Term, termAt } from './score.ts';
import type { Habit } from './survey.ts';
import type { TraceNode } from './trace.ts';

const LEAD_PIECES = 8;
const HINT_PIECES = 5;
const STATE_PIECES = 3;
/** With no more terms than this, every one has as many pieces as a hint. */
const FEW_TERMS = 3;
/** Each term is worked out at every step. */
const MOST_TERMS = 8;
/** A term whose standard deviation is less than this changes the work by about 1%. */
const LEAST_EFFECT = 0.1;

/** A feature takes the lead if its term varies this many times as much. */
const NEW_LEAD = 1.3;

const nodesOf = (rounds: Round[]) => rounds.flatMap(({ nodes }) => nodes);

/** The leading feature alone, on the scale of −log of the share of steps in which it is as large. */
export function leadingScore({ feature }: Habit, round: Round): Score {
  const found = knotsFor(round.nodes, feature, 2 * LEAD_PIECES);
  const knots = found.length > 1 ? found : [found[0], found[0] + 1];
  const tails = knots.map((knot) =>
    sum(round.nodes.map(({ values, weight }) => (values[feature] >= knot ? weight : 0))),
  );
  const values = tails.map((tail) => (tail > 0 ? Math.log(tails[0] / tail) : 0));
  return { constant: 0, terms: [{ feature, knots, values, shifts: knots.map(() => 0) }] };
}

/** How much a term varies over the nodes that matter, as a standard deviation. */
export function effectsOf(score: Score, { nodes }: Round): number[] {
  const sample = nodes.filter((_, n) => n % 8 === 0);
  const weights = relevances(
    sample,
    Float64Array.from(sample, ({ values }) => Math.exp(scoreAt(score, values))),
  );
  const effectOf = (term: Term) => {
    const at = ({ values }: TraceNode) =>
      termAt(term, placeAmong(term.knots, values[term.feature]), progressOf(score, values));
    const parts = sample.map(at);
    const mean = sum(parts.map((part, n) => weights[n] * part)) / sum(weights);
    return Math.sqrt(sum(parts.map((part, n) => weights[n] * (part - mean) ** 2)) / sum(weights)) || 0;
  };
  return score.terms.map(effectOf);
}

/** The effect of each term in the round where it is largest: a rare mode may have been seen in one alone. */
function largestEffects(score: Score, rounds: Round[]): number[] {
  const byRound = rounds.map((round) => effectsOf(score, round));
  return score.terms.map((_, i) => Math.max(...byRound.map((some) => some[i])));
}

/**
 * The features that matter, and among them `always`. The other terms change with the first, so it gives way to one
 * that matters far more, as where the watched value stays 0 for most of the way.
 */
function strongest(score: Score, rounds: Round[], always: number): number[] {
  const { terms } = score;
  const effects = largestEffects(score, rounds);
  const ranked = [...effects.keys()].sort((a, b) => effects[b] - effects[a]);
  const lead = ranked.find((i) => terms[i].knots.length > 2 && effects[i] > NEW_LEAD * effects[0]) ?? 0;
  const features = [lead, ...ranked.filter((i) => effects[i] >= LEAST_EFFECT)].map((i) => terms[i].feature);
  return [...new Set(features.toSpliced(1, 0, always))].slice(0, MOST_TERMS);
}

/** Those that vary, and are not the same as one before them. */
function distinct(habits: Habit[], nodes: TraceNode[]): Habit[] {
  const same = (a: Habit, b: Habit) => nodes.every(({ values }) => values[a.feature] === values[b.feature]);
  const varies = ({ feature }: Habit) =>
    nodes.some(({ values }) => values[feature] !== nodes[0].values[feature]);
  return habits.filter(
    (habit, k) => varies(habit) && !habits.slice(0, k).some((other) => same(habit, other)),
  );
}

/** A better score than `from`. Among many features, a fit with a straight line for each picks the few that matter. */
export function improveScore(evidence: Evidence, habits: Habit[], from: Score): Score {
  const nodes = nodesOf(evidence.rounds);
  const varied = distinct(habits, nodes);
  if (varied.length === 0) return from;
  const layoutsOf = (chosen: Habit[], straight: boolean) =>
    chosen
      .map(({ feature, rises }, k): Layout => {
        const pieces =
          k === 0
            ? LEAD_PIECES
            : straight
              ? 1
              : rises || chosen.length <= FEW_TERMS
                ? HINT_PIECES
                : STATE_PIECES;
        return { feature, knots: knotsFor(nodes, feature, pieces, !rises), shifting: k > 0 && !straight };
      })
      .filter(({ knots }) => knots.length > 1);
  const ledBy = (lead: number, some: Habit[]) =>
    some.toSorted((a, b) => Number(b.feature === lead) - Number(a.feature === lead));
  const many = varied.length > MOST_TERMS;
  const layouts = layoutsOf(ledBy(from.terms[0].feature, varied), many);
  if (layouts.length === 0) return from;
  const score = fitScore(evidence, layouts, from);
  const features = strongest(score, evidence.rounds, varied[0].feature);
  const kept = varied.filter(({ feature }) => features.includes(feature));
  if (!many && kept.length === varied.length && features[0] === layouts[0].feature) return score;
  return fitScore(evidence, layoutsOf(ledBy(features[0], kept), false), score);
}

/** Factors that take each step to a state in proportion to its worth, as far as factors can. */
export function factorsFor(
  { rounds, unit }: Evidence,
  score: Score,
  events: number,
  climbSteps: number,
): RateFactors {
  const worthOf = (values: number[]) => Math.exp(scoreAt(score, values));
  const steps: RacedStep[] = [];
  for (const { nodes } of rounds) {
    const worths = Float64Array.from(nodes, ({ values }) => worthOf(values));
    const weights = relevances(nodes, worths);
    for (let n = 0; n < nodes.length; n++) {
      const { step, values, firstGain, weight: before } = nodes[n];
      if (!step || !(worths[n] > 0 && worths[n] < Infinity)) continue;
      const { rates, event, duration, next, returned, likelihood } = step;
      const after = firstGain / (unit * before * likelihood) + (next ? worthOf(next) : Number(returned));
      const [weight, ratio] = [weights[n] * likelihood, after / worths[n] || 0];
      const inputs = [Math.log(worths[n])];
      for (const { feature } of score.terms) inputs.push(values[feature]);
      steps.push({ rates, event, duration, weight, ratio, inputs });
    }
  }
  return learnFactors(steps, events, climbSteps);
}
