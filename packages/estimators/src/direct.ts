import {
  emptyTally,
  groupBy,
  type Method,
  type Model,
  type Plan,
  type Question,
  type Random,
  type Sampler,
  type Tally,
} from '@spillway/core';
import { runUntil } from '@spillway/queues';
import {
  controlledBatches,
  controlRefusal,
  fitCoefficients,
  withControlChecked,
} from './control/regression.ts';
import { calendarRefusal } from './runs/cautions.ts';
import { runPilot } from './runs/pilot.ts';
import { estimateRuns } from './runs/run-estimates.ts';
import { byBuffer, planRuns, type Runs } from './runs/run-plan.ts';
import { runSampler } from './runs/run-sampler.ts';
import { sinceBarrier, systemStarter } from './runs/start.ts';

interface DirectRuns extends Runs {
  antithetic: boolean;
  /** Of the control variate of each metered question. A pilot fixes them, so the estimates stay unbiased. */
  coefficients?: number[];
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
  const groups = groupBy(questions, (question) => pilot.shares[questions.indexOf(question)] > 0);
  return [...groups.values()].map((group) => {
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

function withControls(plan: Plan<DirectRuns>, model: Model, random: Random): Plan<DirectRuns> {
  const coefficients = fitCoefficients(model, plan.data, random);
  const warnings = [...(plan.warnings ?? [])];
  if (coefficients.includes(0)) {
    warnings.push('A control variate was left out where the pilot met the event too seldom to fit it.');
  }
  // What a good control leaves of a batch is mostly its end less its start, which the next batch cancels.
  return { ...plan, warnings, data: { ...plan.data, coefficients, linkedBatches: true } };
}

function sampler({ data }: Plan<DirectRuns>, model: Model): Sampler {
  const start = systemStarter(model, data.metered);
  const runBatch = data.coefficients ? controlledBatches(model, data, data.coefficients) : runUntil;
  let checks: Tally[] = [];
  const sample = runSampler(data, model, (random, into) => {
    for (const stream of data.antithetic ? [random, random.mirrored()] : [random]) {
      const system = start(stream);
      runUntil(system, into.ends[0]);
      for (const [batch, meter] of into.meters.entries()) {
        runBatch(system, into.ends[batch + 1], meter, checks);
        if (sinceBarrier(system) > into.ends[0]) into.unsettled++;
      }
    }
  });
  return (size, random) => {
    checks = data.coefficients?.map(emptyTally) ?? [];
    return [...sample(size, random), ...checks];
  };
}

/** Plain simulation on the calendar, with batch means. An antithetic pair of runs is one observation. */
export const direct: Method<DirectRuns> = {
  name: 'direct',
  refusal: (model, _question, { controlVariates }) =>
    calendarRefusal(model) ?? (controlVariates ? controlRefusal(model) : undefined),
  merit: () => 1,
  plan: (model, questions, random, { antithetic, controlVariates }) =>
    byBuffer(model, questions)
      .flatMap((group, k) => planGroup(model, group, random.substream(k), antithetic))
      .map((plan, k) =>
        controlVariates ? withControls(plan, model, random.substream(`control ${k}`)) : plan,
      ),
  sampler,
  estimate(plan, tallies) {
    const estimates = estimateRuns(plan, tallies);
    if (!plan.data.coefficients) return estimates;
    const checks = tallies.slice(-plan.data.coefficients.length);
    return estimates.map((estimate, i) => withControlChecked(estimate, checks[i]));
  },
};
