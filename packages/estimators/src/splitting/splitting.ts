import {
  groupBy,
  type Method,
  type Model,
  type Plan,
  type Question,
  type Random,
  takesLevel,
} from '@spillway/core';
import { calendarRefusal } from '../runs/cautions.ts';
import { runPilot } from '../runs/pilot.ts';
import { estimateRuns } from '../runs/run-estimates.ts';
import { byBuffer, planRuns, type Runs } from '../runs/run-plan.ts';
import { runSampler } from '../runs/run-sampler.ts';
import { systemStarter } from '../runs/start.ts';
import { chooseThresholds, warmUpFor } from './calibrate.ts';
import { type Aim, importanceFor, steeringOf } from './importance.ts';
import { distrust, splittingMerit } from './merit.ts';
import { Restart } from './restart.ts';
import { storedTimeWarnings } from './stored-times.ts';

interface SplitRuns extends Runs {
  aim: Aim;
  thresholds: number[];
  mostSteps: number;
}

/** Work grows as the square of the level, so levels this far below the highest gain by a plan of their own. */
const LEVEL_RATIO = 3;
const PILOT_STEPS = 1_000_000;
/** A run stops splitting once it has taken this many times the steps expected of it. */
const RUNAWAY = 100;

/** Groups of questions that one set of thresholds serves, each with its highest level first. */
function bands(questions: Question[]): Question[][] {
  const groups: Question[][] = [];
  for (const question of questions.toSorted((a, b) => (b.level ?? 0) - (a.level ?? 0))) {
    const group = groups.at(-1);
    if (group && LEVEL_RATIO * (question.level ?? 0) >= (group[0].level ?? 0)) group.push(question);
    else groups.push([question]);
  }
  return groups;
}

function planGroup(model: Model, questions: Question[], random: Random): Plan<SplitRuns> {
  const question = { level: 0, ...questions[0] };
  const pilot = runPilot(model, [question], random.substream('pilot'), PILOT_STEPS);
  const aim = { question, stepTime: pilot.stepTime, spellTime: pilot.spellTime };
  const importance = importanceFor(model, aim);
  const thresholds = chooseThresholds({ model, question, importance, pilot }, random);
  const warmUp = warmUpFor(pilot, thresholds);
  const effort = 1 + thresholds.length / 3;
  const plan = planRuns(model, questions, { pilot, warmUp, batch: warmUp / 2, effort });
  const mostSteps = (RUNAWAY * effort * 5 * warmUp) / pilot.stepTime;
  const doubts = plan.data.doubts.map((doubt) => doubt ?? distrust(model) ?? null);
  const warnings = [...(plan.warnings ?? []), ...storedTimeWarnings(model)];
  return { ...plan, warnings, data: { ...plan.data, doubts, aim, thresholds, mostSteps } };
}

/** RESTART on any model that runs on the calendar, with thresholds from a pilot. */
export const splitting: Method<SplitRuns> = {
  name: 'splitting',
  refusal(model, { measure }, { antithetic, controlVariates }) {
    if (!takesLevel(measure) && measure !== 'mean')
      return 'it serves the mean content, and measures that take a level';
    if (antithetic || controlVariates) return 'trials that split have no antithetic twin or control variate';
    return calendarRefusal(model);
  },
  merit: splittingMerit,
  plan: (model, questions, random) =>
    byBuffer(model, questions)
      .flatMap((group) => [...groupBy(group, ({ measure }) => steeringOf(measure)).values()])
      .flatMap(bands)
      .map((group, k) => planGroup(model, group, random.substream(k))),
  sampler({ data }, model) {
    const { thresholds, mostSteps } = data;
    const start = systemStarter(model, data.metered);
    const settings = { importance: importanceFor(model, data.aim), slotted: model.time === 'slotted' };
    return runSampler(data, model, (random, into) => {
      const { ends, meters } = into;
      const system = start(random);
      const observe = (batch: number, weight: number) => meters[batch].observe(system, weight);
      const restart = new Restart(system, { ...settings, thresholds, ends, mostSteps, observe });
      restart.run();
      into.unsettled = restart.unsettled;
    });
  },
  estimate: estimateRuns,
};
