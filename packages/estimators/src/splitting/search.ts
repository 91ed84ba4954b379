import type { Random } from '@spillway/core';
import { liftingRare } from '../rates/tilts.ts';
import { withDepths } from './depths.ts';
import { factorsFor, improveScore, leadingScore } from './learn.ts';
import { atLeast, type Round } from './round.ts';
import { type Candidate, FIRST_STEPS, type Ground, Searcher, SLIGHT } from './searcher.ts';

const MOST_STEPS = 8_000_000;
/** Exploring ends with its first round if this many launches met the event, and else with the next in which one does. */
const ENOUGH_HITS = 200;
const INFORMED_HITS = 3;
/** With the ideal function, M/M/1 costs 10 to 25 times the square of −log of the answer, taken as at least 5. */
const IDEAL_COST = 25;
const LEAST_DEPTH = 5;
/** A round is long enough to judge a candidate by once its gain rests on this many launches. */
const ENOUGH_FAMILIES = 20;
const MOST_ROUNDS = 7;
/** A fit that costs this many times the last is not within the noise. */
const SURPRISE = 2.5;
/** A further round must promise to bring the work down to this share. */
const PROGRESS = 0.7;
/** A run to ±5% takes 1,537 times a candidate's cost. Searching stops at about a fifth of that. */
const SEARCH_BUDGET = 300;
/** Fitting a function twice and trying it is about as much work as so many steps. */
const FIT_STEPS = 250_000;
/** The part of the climb, and the least steps, over which a fit trusts a trial's own future. */
const HORIZON = 0.5;
const LEAST_HORIZON = 8;

export interface Search {
  /** The best first. */
  candidates: Candidate[];
  explored: Round;
}

/** A run cannot wait for a climb of more plain steps than this. */
const LONGEST_CLIMB = 200_000;

/** The mean time from the usual states to the event, as far as a run can wait for it. */
export function climbOf({ survey }: Ground, { candidates }: Search): { climb: number; doubt?: string } {
  const { climb } = candidates[0].round;
  const longest = (LONGEST_CLIMB * survey.pathTime) / survey.pathSteps;
  return climb > longest
    ? { climb: longest / 10, doubt: 'the way to the event takes longer than a run can last' }
    : { climb };
}

/**
 * Explores, and then in turn fits an importance function to the pilots so far and tries it, while that pays.
 * The leading feature alone is the first candidate.
 */
export function search(ground: Ground, random: Random): Search {
  const searcher = new Searcher(ground, random);
  const { habits } = ground.survey;
  const events = searcher.probe.simulator.race?.names.length ?? 0;
  // With no rates to change, a fit seldom betters what the model's structure says.
  const informed = events === 0 && searcher.probe.features[habits[0].feature].role === 'log-chance';
  const explored = searcher.explore(informed ? INFORMED_HITS : ENOUGH_HITS);
  let score = leadingScore(habits[0], explored);
  let steps = FIRST_STEPS;
  const { pathSteps, pathTime } = ground.survey;
  const stepsOf = ({ climb }: Round) => (climb * pathSteps) / pathTime || 0;
  const hasRareEvent = ground.model
    .rareCauses(ground.aim.questions[0])
    .some(({ racer }) => racer !== undefined);
  const lifted = hasRareEvent ? liftingRare(events, stepsOf(explored)) : null;
  const plain = searcher.try({ importance: withDepths(score, [explored]), factors: lifted }, steps, explored);
  const depth = Math.max(LEAST_DEPTH, ...plain.importance.depths);
  const goodEnough = Math.max(
    Math.min(searcher.spent, FIT_STEPS) / SEARCH_BUDGET,
    informed ? IDEAL_COST * depth ** 2 : 0,
  );
  const suffices =
    plain.round.families >= ENOUGH_FAMILIES / 2 &&
    plain.seldom < SLIGHT / 4 &&
    searcher.cost(plain) < goodEnough;
  for (let k = 0, last = Infinity; !suffices && k < MOST_ROUNDS && searcher.spent < MOST_STEPS; k++) {
    const rounds = [explored, ...searcher.candidates.slice(-2).map(({ round }) => round)].filter(
      ({ nodes }) => nodes.length > 0,
    );
    const trusted = rounds.reduce((a, b) => (atLeast(b) > atLeast(a) ? b : a), explored);
    if (!(trusted.gain > 0) || rounds.length === 0) break;
    const horizon = Math.max(LEAST_HORIZON, HORIZON * stepsOf(trusted));
    const evidence = { rounds, unit: trusted.gain / trusted.exposure, horizon };
    score = improveScore(evidence, habits, score);
    const importance = withDepths(score, rounds);
    const factors = events > 0 ? factorsFor(evidence, score, events, stepsOf(trusted)) : null;
    const latest = searcher.try({ importance, factors }, steps, explored);
    const { round } = latest;
    const cost = searcher.cost(searcher.ranked()[0]);
    // A fit that did far worse than the last has met something new, which the next one will allow for.
    const surprised = searcher.cost(latest) > SURPRISE * searcher.cost(searcher.candidates[k]);
    const settled =
      latest.seldom < SLIGHT / 4 || (k > 1 && latest.seldom > PROGRESS * searcher.candidates[k].seldom);
    // The first fit has seen the far states only through exploring, which is too thin to rest on.
    const judged = k > 0 && round.families >= ENOUGH_FAMILIES && !surprised && settled;
    if (judged && (searcher.spent > SEARCH_BUDGET * cost || cost > PROGRESS * last)) break;
    last = cost;
    if (round.families < ENOUGH_FAMILIES) steps *= 2;
  }
  return { candidates: searcher.ranked(), explored };
}
