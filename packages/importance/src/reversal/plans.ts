import {
  type Estimate,
  emptyTally,
  type Plan,
  type Question,
  type Random,
  type Refinements,
  rootOf,
  type Sampler,
  type Tally,
} from '@spillway/core';
import { blockSampler } from './blocks.ts';
import type { Bounds } from './bounds.ts';
import { roughLikeliest } from './cover.ts';
import type { Design, Shares } from './design.ts';
import { designFor } from './designer.ts';
import { estimateFrom, OUT_OF_RANGE } from './estimate.ts';
import type { Kernel } from './kernel.ts';
import { bandsForMean, boundAt, groupLevels } from './levels.ts';
import { tuneShares } from './pilot.ts';
import type { Scorer } from './scorers.ts';

/** A reversed walk, whose passages answer some questions. */
export interface Reversal {
  /** Only planning needs these. */
  bounds(): Bounds;
  kindOf(question: Question): keyof Shares;
  /** The level that the walk must exceed. */
  levelOf(question: Question): number;
  /** True if a path can serve only one level. */
  oneLevelAPath?: boolean;
  kernel(design: Design): Kernel;
  scorer(kernel: Kernel, questions: Question[], tailRate: number): Scorer;
}

/** Null for answers too small to be held in a double. */
export type MixtureData = {
  design: Design;
  /** For a mean: the rate of the exponential from which its highest level is drawn. */
  tailRate: number;
  /** For each question: Chernoff's bound if it is a tail, and otherwise 0. */
  bounds: number[];
} | null;

/** Every path weighs every component, so past this many groups a second plan is cheaper. */
const GROUPS_A_PLAN = 4;
/** Steps a batch: about 7 ms. */
const BATCH_WORK = 150_000;
/** A Chernoff bound below e^−this puts an answer below the limit in `OUT_OF_RANGE`, where likelihood ratios underflow. */
const LARGEST_COST = 675;

export function refinementRefusal({ antithetic, controlVariates }: Refinements): string | undefined {
  return antithetic || controlVariates
    ? 'time reversal takes neither antithetic pairs nor control variates'
    : undefined;
}

function tunedPlan(
  reversal: Reversal,
  questions: Question[],
  groups: number[][],
  tailRate: number,
  random: Random,
): Plan<MixtureData> {
  const kinds = questions.map(reversal.kindOf);
  const design = designFor(reversal.bounds(), groups, {
    full: kinds.includes('full'),
    loss: kinds.includes('loss'),
    mean: tailRate > 0,
  });
  const kernel = reversal.kernel(design);
  const scorer = reversal.scorer(kernel, questions, tailRate);
  const { shares, pathWork } = tuneShares(kernel, scorer, questions.length, design.shares, random);
  const batchSize = Math.ceil(BATCH_WORK / (pathWork + questions.length / 4));
  const bounds = questions.map((question) =>
    question.measure !== 'loss' && tailRate === 0 && design.components.length > 0
      ? boundAt(reversal.bounds(), groups, reversal.levelOf(question))
      : 0,
  );
  return { questions, batchSize, data: { design: { ...design, shares }, tailRate, bounds } };
}

function inRange(bounds: Bounds, level: number): boolean {
  return bounds.decayRate === 0 || roughLikeliest(bounds, level).cost < LARGEST_COST;
}

function tailPlans(reversal: Reversal, questions: Question[], random: Random): Plan<MixtureData>[] {
  const bounds = reversal.bounds();
  const asked = (levels: number[]): Question[] => {
    const wanted = new Set(levels);
    return questions.filter((question) => wanted.has(reversal.levelOf(question)));
  };
  const levels = [...new Set(questions.map(reversal.levelOf))].sort((a, b) => a - b);
  const beyond = levels.splice(levels.findLastIndex((level) => inRange(bounds, level)) + 1);
  const groups = reversal.oneLevelAPath ? levels.map((level) => [level]) : groupLevels(bounds, levels);
  const plans: Plan<MixtureData>[] = [];
  for (let left = Math.ceil(groups.length / (reversal.oneLevelAPath ? 1 : GROUPS_A_PLAN)); left > 0; left--) {
    const some = groups.splice(0, Math.ceil(groups.length / left));
    plans.push(tunedPlan(reversal, asked(some.flat()), some, 0, random));
  }
  return beyond.length > 0 ? [...plans, { questions: asked(beyond), batchSize: 1e6, data: null }] : plans;
}

/** Its tally holds the variance. */
export function isDeviation({ measure }: Question): boolean {
  return measure === 'delay-sd';
}

function meanPlan(reversal: Reversal, questions: Question[], random: Random): Plan<MixtureData> {
  const bounds = reversal.bounds();
  if (!inRange(bounds, 0)) return { questions, batchSize: 1e6, data: null };
  const { edges, tailRate } = bandsForMean(bounds, questions.some(isDeviation));
  return tunedPlan(reversal, questions, groupLevels(bounds, edges), tailRate, random);
}

/** Plans for questions that one reversed walk answers. */
export function mixturePlans(reversal: Reversal, questions: Question[], random: Random): Plan<MixtureData>[] {
  const tails = questions.filter(({ level }) => level !== undefined);
  const means = questions.filter(({ level }) => level === undefined);
  const plans = tailPlans(reversal, tails, random);
  return means.length > 0 ? [...plans, meanPlan(reversal, means, random)] : plans;
}

export function mixtureSampler({ questions, data }: Plan<MixtureData>, reversal: Reversal): Sampler {
  if (!data) return () => questions.map(emptyTally);
  const kernel = reversal.kernel(data.design);
  const scorer = reversal.scorer(kernel, questions, data.tailRate);
  return blockSampler(questions.length, (paths, random, scores) =>
    kernel.mixture.forBlock(paths, random, (choice) => scorer(choice, random, scores)),
  );
}

export function mixtureEstimates({ questions, data }: Plan<MixtureData>, tallies: Tally[]): Estimate[] {
  return tallies.map((tally, i) => {
    const estimate = data ? estimateFrom(tally, data.bounds[i]) : OUT_OF_RANGE;
    return isDeviation(questions[i]) ? rootOf(estimate) : estimate;
  });
}
