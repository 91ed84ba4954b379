import {
  allowingForRareWays,
  type Estimate,
  type Random,
  type RareCause,
  type Simulable,
} from '@spillway/core';
import { learnedTilt } from '../rates/tilts.ts';
import { effectsOf } from './learn.ts';
import { type Aim, Path } from './path.ts';
import { atLeast } from './round.ts';
import { ScoreGuide } from './score.ts';
import type { Search } from './search.ts';
import { type Candidate, type Ground, hasRareCause, type Steering } from './searcher.ts';
import { missedAfter, type SeldomWay } from './seldom-ways.ts';
import { Trials } from './trials.ts';

/** Trials from one launch stop splitting after this many times the steps of a unit of relative variance. */
const RUNAWAY = 100;
const LEAST_RUNAWAY = 200_000;
/** Some seconds' work. */
const LAST_STEP = 30_000_000;
/** A pilot speaks against an answer if it is this many standard errors higher, and so many times as high. */
const PILOT_ERRORS = 4;
const PILOT_MARGIN = 1.3;
/** A run is many times as long as a pilot. */
const LEAST_FOLLOWED = 8;
const MOST_NAMED = 3;
const SELDOM_TAKEN = 'the run has seen too little of a way to the event that exploring found';

/** What a plan holds of the search. */
export interface Choice extends Steering {
  aim: Aim;
  mostSteps: number;
  /** What the pilots show the answer to be at least. */
  atLeast: number;
  ways: SeldomWay[];
  hasRareCause: boolean;
}

export function choiceOf(ground: Ground, { candidates, explored }: Search): Choice {
  const { aim } = ground;
  const [{ importance, factors, round, ways }] = candidates;
  const bounds = [explored, ...candidates.map(({ round }) => round)].map(
    (pilot) => atLeast(pilot, PILOT_ERRORS) / PILOT_MARGIN,
  );
  const mostSteps = Math.min(
    LAST_STEP / 4,
    Math.max(LEAST_RUNAWAY, (RUNAWAY * round.steps) / round.families),
  );
  return {
    aim,
    importance,
    factors,
    mostSteps,
    ways,
    atLeast: Math.max(...bounds),
    hasRareCause: hasRareCause(ground),
  };
}

/**
 * Every pilot is unbiased, so one that found much more than the run has found a way that the run misses. `found` times
 * `scale` is what the run makes of the number that the pilots estimated, and `covered` is its denominator in their terms.
 */
export function allowingForPilots(
  { atLeast, ways, hasRareCause: rare }: Choice,
  sampled: Estimate,
  found: Estimate,
  { covered, scale = 1 }: { covered: number; scale?: number },
): Estimate {
  const estimate = rare ? allowingForRareWays(sampled) : sampled;
  if (found.hits > 0 && scale * (Math.abs(found.value) + 3 * found.stdError) < atLeast)
    return {
      ...estimate,
      doubt:
        'a pilot run with another importance function found much more, so this one misses a way to the event',
    };
  const missed = Math.abs((estimate.value * missedAfter(ways, covered)) / (scale * found.value)) || 0;
  const unseen = missed > estimate.stdError ? SELDOM_TAKEN : estimate.unseen;
  return { ...estimate, stdError: estimate.stdError + missed, ...(unseen && { unseen }) };
}

/**
 * A rare event of the race is met by the runs if the chosen trials follow it up often. It is also allowed for if
 * exploring has often followed it to its end, for what it found there counts among the seldom `ways`. A run meets
 * it at least once, and more often if its launches cover a long time.
 */
export function allowingForTilt(
  cause: RareCause,
  { candidates: [best], explored }: Search,
  covered: number,
): RareCause {
  const { racer, lasts } = cause;
  if (racer === undefined || !best.factors) return cause;
  const rounds = 2 * lasts < explored.life ? [best.round, explored] : [best.round];
  if (!rounds.some(({ followed }) => followed[racer] >= LEAST_FOLLOWED)) return cause;
  const { followed, denominator } = best.round;
  return { ...cause, atStart: Math.max(1, (covered * followed[racer]) / denominator || 0) };
}

export function trialsFor(
  model: Simulable,
  choice: Choice,
  random: Random,
): { trials: Trials; guide: ScoreGuide } {
  const { aim, importance, factors, mostSteps } = choice;
  const path = new Path(model, aim, random.substream('trials'));
  const guide = new ScoreGuide(importance, path.features);
  const settings = {
    guide,
    tilt: factors ? learnedTilt(factors, guide.inputs) : undefined,
    slotted: model.time === 'slotted',
    mostSteps,
    lastStep: path.passage ? LAST_STEP : Infinity,
  };
  return { trials: new Trials(path, settings, random.substream('roulette')), guide };
}

function listed(names: string[]): string {
  const shown =
    names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED), `${names.length - MOST_NAMED} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown[0];
}

/** What was chosen, in words: the features that weigh most first. */
export function describe({ survey }: Ground, { importance: { score }, factors, round }: Candidate): string {
  const effects = effectsOf(score, round);
  const names = [...effects.keys()]
    .sort((a, b) => effects[b] - effects[a])
    .flatMap((i) => survey.habits.filter(({ feature }) => feature === score.terms[i].feature))
    .map(({ name }) => name);
  return `split on ${listed(names)}${factors ? ', with changed rates' : ''}`;
}
