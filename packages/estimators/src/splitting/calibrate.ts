import type { Model, Question, Random } from '@spillway/core';
import { Meter, type System } from '@spillway/queues';
import type { Pilot } from '../runs/pilot.ts';
import { inWholeSlots } from '../runs/run-plan.ts';
import { singleCopies, systemStarter } from '../runs/start.ts';
import type { Importance } from './importance.ts';
import { Restart } from './restart.ts';
import { ScoreProfile } from './score-profile.ts';

const MOST_STEPS = 4_000_000;
/** A step costs about twice as much with this many sources that run copy by copy. */
const COPIES_PER_STEP = 10;
const GUESSED_PER_STAGE = 8;
const ENOUGH_HITS = 100;
const USUAL_STEPS = 500;
/** The pilot's time to forget covers a climb of about this many levels. */
const LEVELS_PER_FORGETTING = 12;

/** A warm-up in which the system can climb through all the thresholds. */
export function warmUpFor(pilot: Pilot, thresholds: readonly number[]): number {
  return pilot.forgetting * Math.max(1, thresholds.length / LEVELS_PER_FORGETTING);
}

function usualScore(system: System, importance: Importance): number {
  let total = importance.score(system);
  while (system.steps < USUAL_STEPS && !system.atRest) {
    system.step(Infinity);
    total += importance.score(system);
  }
  return total / (system.steps + 1);
}

interface Calibration {
  model: Model;
  question: Question;
  importance: Importance;
  pilot: Pilot;
}

/** Short runs with some thresholds, for about `steps` steps. Stops at `mostSteps`; gives the steps taken. */
function runStage(
  { model, question, importance, pilot }: Calibration,
  profile: ScoreProfile,
  stage: { thresholds: number[]; steps: number; mostSteps: number },
  random: Random,
): number {
  const start = systemStarter(model, [question]);
  const warmUp = inWholeSlots(model, warmUpFor(pilot, stage.thresholds));
  const meter = new Meter([question]);
  let steps = 0;
  for (let run = 0; steps < Math.min(stage.steps, stage.mostSteps); run++) {
    const system = start(random.substream(run));
    new Restart(system, {
      importance,
      thresholds: stage.thresholds,
      slotted: model.time === 'slotted',
      ends: [warmUp, 3 * warmUp],
      mostSteps: stage.mostSteps - steps,
      observe(_batch, weight, score) {
        meter.reset();
        meter.observe(system, weight);
        profile.visit(score, weight, meter.numerators[0]);
      },
    }).run();
    steps += Math.max(system.steps, USUAL_STEPS);
  }
  return steps;
}

/** Chooses thresholds in stages: each splits at those of the last, and so measures the score further out. */
export function chooseThresholds(calibration: Calibration, random: Random): number[] {
  const { model, question, importance, pilot } = calibration;
  const usual = usualScore(systemStarter(model, [question])(random.substream('usual')), importance);
  const profile = new ScoreProfile(usual);
  const leastSteps = Math.max(100, (3 * pilot.busyTime) / pilot.stepTime);
  const top = () => (profile.hits >= ENOUGH_HITS ? profile.eventScore() : Infinity);
  let thresholds: number[] = [];
  let left = MOST_STEPS / (1 + singleCopies(model) / COPIES_PER_STEP);
  for (let stage = 0; profile.measuredTo(leastSteps) < top(); stage++) {
    const steps = 20_000 + 100 * thresholds.length ** 2;
    left -= runStage(calibration, profile, { thresholds, steps, mostSteps: left }, random.substream(stage));
    if (left <= 0) break;
    profile.endStage(thresholds);
    thresholds = profile.thresholds(leastSteps, top(), GUESSED_PER_STAGE);
  }
  const unmet = Math.max(usual + importance.span, profile.measuredTo(leastSteps));
  return profile.thresholds(leastSteps, profile.hits > 0 ? profile.eventScore() : unmet, Infinity);
}
