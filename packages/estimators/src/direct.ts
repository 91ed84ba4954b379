import type { Method, Model, Plan, Question, Random } from '@spillway/core';
import { runUntil, type System } from '@spillway/queues';
import { calendarRefusal } from './runs/cautions.ts';
import { runPilot } from './runs/pilot.ts';
import { estimateRuns } from './runs/run-estimates.ts';
import { byBuffer, groupsBy, planRuns, type Runs } from './runs/run-plan.ts';
import { type RunRecord, runSampler } from './runs/run-sampler.ts';
import { sinceBarrier, systemStarter } from './runs/start.ts';

interface DirectRuns extends Runs {
  antithetic: boolean;
}

/** A batch this long makes the cost of starting a run small. */
const LEAST_BATCH_STEPS = 1000;
const MEAN_DELAY: Question = { measure: 'delay-mean' };

/** The deviation of delays is metered as their mean square about the pilot's mean, beside their mean. */
function meteredFor(questions: Question[], meanDelay: number): Question[] {
  if (!questions.some(({ measure }) => measure === 'delay-sd')) return questions;
  const centred = (question: Question) =>
    question.measure === 'delay-sd' ? { ...question, level: meanDelay } : question;
  return [...questions.map(centred), MEAN_DELAY];
}

/** Events that the pilot never met get a plan of their own, so that the others can stop without them. */
function planGroup(
  model: Model,
  questions: Question[],
  random: Random,
  antithetic: boolean,
): Plan<DirectRuns>[] {
  const piloted = meteredFor(questions, 0);
  const pilot = runPilot(model, piloted, random);
  const time = Math.max(pilot.forgetting, LEAST_BATCH_STEPS * pilot.stepTime);
  return groupsBy(questions, (question) => pilot.shares[questions.indexOf(question)] > 0).map((group) => {
    const metered = meteredFor(group, pilot.values[piloted.length - 1]);
    const plan = planRuns(model, group, {
      pilot,
      metered,
      warmUp: time,
      batch: time,
      effort: antithetic ? 2 : 1,
    });
    return { ...plan, data: { ...plan.data, antithetic } };
  });
}

function runPlainly(system: System, into: RunRecord): void {
  const { ends, meters } = into;
  runUntil(system, ends[0]);
  for (const [batch, meter] of meters.entries()) {
    runUntil(system, ends[batch + 1], meter);
    if (sinceBarrier(system) > ends[0]) into.unsettled++;
  }
}

/** Plain simulation on the calendar, with batch means. An antithetic pair of runs is one observation. */
export const direct: Method<DirectRuns> = {
  name: 'direct',
  refusal: (model, _question, { controlVariates }) =>
    calendarRefusal(model) ?? (controlVariates ? 'it has no control variate for this model' : undefined),
  merit: () => 1,
  plan: (model, questions, random, { antithetic }) =>
    byBuffer(model, questions).flatMap((group, k) =>
      planGroup(model, group, random.substream(k), antithetic),
    ),
  sampler({ data }, model) {
    const start = systemStarter(model, data.metered);
    return runSampler(data, model, (random, into) => {
      runPlainly(start(random), into);
      if (data.antithetic) runPlainly(start(random.mirrored()), into);
    });
  },
  estimate: estimateRuns,
};
