import {
  type Plan,
  type Question,
  type Random,
  type RareCause,
  type Simulable,
  storableCauses,
} from '@spillway/core';
import { runPilot } from '../runs/pilot.ts';
import { inWholeSlots } from '../runs/run-plan.ts';
import { HAZARD_BATCHES, hazardDoubt } from './hazard.ts';
import { Path } from './path.ts';
import { climbOf, type Search, search } from './search.ts';
import type { Ground } from './searcher.ts';
import { thinning } from './split-run.ts';
import { allowingForTilt, type Choice, choiceOf, describe } from './steering.ts';
import { LEAST_STEPS, survey, surveySteps } from './survey.ts';

export interface Passages {
  choice: Choice;
  /** Whether the time to the level is asked, or the chance of reaching it. */
  timed: boolean;
  /** JSON has no Infinity. */
  within: number | null;
  /** With no usual states: the trials from each start. */
  copies: number;
  /** With them: the share of the launches that are made. */
  share: number;
  /** Where paths are too long to follow to their end: the periods in which their hazard is measured. */
  ends: number[] | null;
  doubt: string | null;
  causes: RareCause[];
  /** The mean length of a plain path, as far as the survey followed it. */
  pathTime: number;
}

const PILOT_STEPS = 1_000_000;
const BATCH_STEPS = 100_000;
/** A sample is about this many steps, so that starting its path costs little, and the fewest samples outlast the pilots. */
const SAMPLE_STEPS = 4000;
/** Paths of fewer steps than this are split from their start. */
const SHORT_PATH = 200;
/** So are those whose horizon is within this many times the climb to the level, as the time left then matters. */
const FEW_CLIMBS = 2;
/** A horizon is followed to its end if it is no longer than this many of the runs that would measure the hazard. */
const FEW_RUNS = 8;
/** A period is this many times the climb, or the length of a rare mode, which leaves under 1% of their hazard to come. */
const SETTLING = 5;
/** It does not wait for a mode of more steps than this, nor for one that begins at less than this share of the hazard. */
const LONGEST_WAIT = 20_000;
const NEGLIGIBLE = 1e-3;

function planOf(
  ground: Ground,
  found: Search,
  data: Omit<Passages, 'choice' | 'timed' | 'causes' | 'pathTime'>,
  steps: number,
): Plan<Passages> {
  const { model, aim } = ground;
  const { kind, doubt, splittingDoubt } = model.traits(aim.questions[0]);
  const covered = data.ends ? data.share * (data.ends[HAZARD_BATCHES] - data.ends[0]) : 0;
  return {
    questions: aim.questions,
    batchSize: Math.ceil(BATCH_STEPS / steps),
    sampleCost: Math.max(1, steps / ground.survey.pathSteps),
    note: describe(ground, found.candidates[0]),
    warnings: model.warnings(true),
    data: {
      ...data,
      choice: choiceOf(ground, found),
      causes: storableCauses(
        model.rareCauses(aim.questions[0]).map((cause) => allowingForTilt(cause, found, covered)),
      ),
      pathTime: ground.survey.pathTime,
      timed: kind === 'time-to',
      doubt: doubt ?? splittingDoubt ?? data.doubt,
    },
  };
}

function planFromStart(ground: Ground, random: Random): Plan<Passages> {
  const found = search(ground, random);
  const { steps, exposure } = found.candidates[0].round;
  const copies = Math.ceil((SAMPLE_STEPS * exposure) / steps);
  return planOf(
    ground,
    found,
    { within: null, copies, share: 1, ends: null, doubt: null },
    (copies * steps) / exposure,
  );
}

export function planPassage(model: Simulable, question: Question, random: Random): Plan<Passages> {
  const aim = { questions: [question], usual: null };
  const { within = Infinity, mayStop = true } = new Path(model, aim, random.substream('probe')).passage ?? {};
  const timed = model.traits(question).kind === 'time-to';
  const whole = {
    model,
    aim,
    survey: survey(model, question, true, LEAST_STEPS, random.substream('whole')),
    relaxation: 0,
  };
  if (!timed && whole.survey.pathSteps < SHORT_PATH) return planFromStart(whole, random);

  const pilot = runPilot(model, [question], random.substream('pilot'), PILOT_STEPS);
  const { relaxation, stepTime } = pilot;
  const seen = survey(model, question, false, surveySteps(pilot), random.substream('survey'));
  if (!timed && mayStop && seen.pathTime < 2 * relaxation && seen.paths > 1)
    return planFromStart(whole, random);
  const ground = { model, aim: { ...aim, usual: seen.usual }, survey: seen, relaxation };
  const found = search(ground, random.substream('usual'));
  const { round } = found.candidates[0];
  if (within < FEW_CLIMBS * round.climb) return planFromStart(whole, random);

  const { climb, doubt: tooSlow } = climbOf(ground, found);
  const slow = model
    .rareCauses(question)
    .filter(
      ({ frequency, lasts }) => frequency > NEGLIGIBLE * round.value && lasts < LONGEST_WAIT * stepTime,
    );
  const period = inWholeSlots(
    model,
    relaxation + Math.max(relaxation / 2, SETTLING * Math.max(climb, ...slow.map(({ lasts }) => lasts))),
  );
  const batch = inWholeSlots(model, period / 2);
  const ends = Array.from({ length: 1 + HAZARD_BATCHES }, (_, k) => period + k * batch);
  const follows = !timed && (mayStop || within <= FEW_RUNS * ends[HAZARD_BATCHES]);
  const stops = seen.paths > 1 ? seen.pathTime : Infinity;
  const plainSteps = Math.min(
    PILOT_STEPS,
    (follows ? Math.min(within, stops) : ends[HAZARD_BATCHES]) / stepTime,
  );
  const { share, effort } = thinning(round, plainSteps, follows ? 1 : HAZARD_BATCHES);
  const data = {
    within: within < Infinity ? within : null,
    copies: 1,
    share,
    ends: follows ? null : ends,
    doubt: follows ? null : (hazardDoubt(seen, found) ?? tooSlow ?? null),
  };
  return planOf(ground, found, data, effort * plainSteps);
}
