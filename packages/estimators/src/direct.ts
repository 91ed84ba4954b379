import {
  groupBy,
  isPassage,
  type Method,
  type Plan,
  type Question,
  type Random,
  runUntil,
  type Sampler,
  type Simulable,
  type Simulator,
  type Totals,
} from '@spillway/core';
import { runPilot } from './runs/pilot.ts';
import { estimateRuns } from './runs/run-estimates.ts';
import { byPath, planRuns, type Runs } from './runs/run-plan.ts';
import { runSampler } from './runs/run-sampler.ts';

export interface DirectRuns extends Runs {
  antithetic: boolean;
}

/** A batch this long makes the cost of starting a run small. */
const LEAST_BATCH_STEPS = 1000;

/** A deviation is metered as the mean square about the pilot's mean, and that mean is metered last. */
function meteredFor(model: Simulable, questions: Question[], centre: number): Question[] {
  const means = questions.map((question) => model.traits(question).mean);
  const mean = means.find(Boolean);
  if (!mean) return questions;
  return [...questions.map((question, i) => (means[i] ? { ...question, level: centre } : question)), mean];
}

/** Events that the pilot never met get a plan of their own, so that the others can stop without them. */
function planPath(
  model: Simulable,
  questions: Question[],
  random: Random,
  antithetic: boolean,
): Plan<DirectRuns>[] {
  const piloted = meteredFor(model, questions, 0);
  const pilot = runPilot(model, piloted, random);
  const time = Math.max(pilot.relaxation, LEAST_BATCH_STEPS * pilot.stepTime);
  const groups = groupBy(questions, (question) => pilot.shares[questions.indexOf(question)] > 0);
  return [...groups.values()].map((group) => {
    const metered = meteredFor(model, group, pilot.values[piloted.length - 1]);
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

export function planDirect(
  model: Simulable,
  questions: Question[],
  random: Random,
  antithetic: boolean,
): Plan<DirectRuns>[] {
  return byPath(model, questions).flatMap((group, k) =>
    planPath(model, group, random.substream(k), antithetic),
  );
}

type RunBatch = (simulator: Simulator, end: number, totals: Totals) => void;

export function directSampler(runs: DirectRuns, model: Simulable, runBatch: RunBatch = runUntil): Sampler {
  return runSampler(runs, model, (random, into) => {
    for (const stream of runs.antithetic ? [random, random.mirrored()] : [random]) {
      const simulator = model.start(runs.metered, stream);
      runUntil(simulator, into.ends[0]);
      for (const [batch, totals] of into.totals.entries()) {
        runBatch(simulator, into.ends[batch + 1], totals);
        if ((simulator.sinceBarrier?.() ?? 0) > into.ends[0]) into.unsettled++;
      }
    }
  });
}

/** Plain simulation of the steady state, with batch means. An antithetic pair of runs is one observation. */
export const direct: Method<DirectRuns, 'simulation'> = {
  name: 'direct',
  shape: 'simulation',
  refusal(model, question, { controlVariates }) {
    if (isPassage(model.traits(question).kind)) return 'it serves the steady state';
    return controlVariates ? 'a control variate needs a single queue with no feedback' : undefined;
  },
  merit: () => 1,
  plan: (model, questions, random, { antithetic }) => planDirect(model, questions, random, antithetic),
  sampler: ({ data }, model) => directSampler(data, model),
  estimate: estimateRuns,
};
