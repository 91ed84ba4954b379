import type { CaseModel, Estimate, Measure, Plan, Random, Refinements, Sampler, Tally } from '@spillway/core';
import type { CaseMethod } from '../case-method.ts';

/** A method's plans for the tail at several levels, which are sampled as one. */
export interface TailGrid {
  /** Each plan, and how many tallies it keeps. */
  parts: { plan: Plan; tallies: number }[];
  /** The levels whose tail needs no sampling. */
  known: { level: number; chance: number }[];
  batchSize: number;
}

export interface TailEstimate extends Estimate {
  level: number;
  chance: number;
}

/** Enough for any rule on the number of observations. */
const CERTAIN = { stdError: 0, degreesOfFreedom: 1e9, hits: 1e9 };

/** `earlier` are plans that have served nearby levels well. */
export function planGrid(
  method: CaseMethod,
  model: CaseModel,
  measure: Measure,
  levels: number[],
  random: Random,
  refinements: Refinements,
  earlier: Plan[] = [],
): TailGrid {
  const questions = [...new Set(levels)].sort((a, b) => a - b).map((level) => ({ measure, level }));
  const known = questions.flatMap((question) => {
    const answer = model.knownAnswer(question);
    return answer ? { level: question.level, chance: answer.value } : [];
  });
  const open = questions.filter(
    (question) => !model.knownAnswer(question) && !method.refusal(model, question, refinements),
  );
  const reused = earlier.flatMap((plan) => method.reuse(plan, model, open) ?? []).slice(-1);
  const plans =
    reused.length > 0 || open.length === 0 ? reused : method.plan(model, open, random, refinements);
  const parts = plans.map((plan) => ({
    plan,
    tallies: method.sampler(plan, model)(1, random.substream('count')).length,
  }));
  return { parts, known, batchSize: plans[0]?.batchSize ?? 1 };
}

/** A batch of the grid is a batch of each of its plans. */
export function gridSampler(method: CaseMethod, model: CaseModel, { parts, batchSize }: TailGrid): Sampler {
  const samplers = parts.map(({ plan }) => method.sampler(plan, model));
  return (size, random) =>
    parts.flatMap(({ plan }, k) =>
      samplers[k](Math.ceil((size * plan.batchSize) / batchSize), random.substream(k)),
    );
}

export function estimateGrid(
  method: CaseMethod,
  { parts, known }: TailGrid,
  tallies: Tally[],
): TailEstimate[] {
  let read = 0;
  const sampled = parts.flatMap(({ plan, tallies: count }) => {
    read += count;
    return method.estimate(plan, tallies.slice(read - count, read)).map((estimate, i) => ({
      ...estimate,
      level: plan.questions[i].level as number,
      chance: estimate.value,
    }));
  });
  return [...sampled, ...known.map((point) => ({ ...point, ...CERTAIN, value: point.chance }))];
}
