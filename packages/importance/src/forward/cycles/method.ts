import {
  allowingForSkew,
  type Estimate,
  type Measure,
  type Model,
  meritWith,
  type Plan,
  type Question,
  type Random,
  summarize,
  type Tally,
} from '@spillway/core';
import { suitsDirect } from '@spillway/estimators';
import { simulableOf } from '@spillway/queues';
import { isCommonPacketLoss } from '../../common-loss.ts';
import type { Sampling } from '../routed.ts';
import { basicRefusal, batchSizeFor, sampleCostOf } from '../work.ts';
import { layoutOf, type Tuning } from './bands.ts';
import { FluidWalk } from './fluid-walk.ts';
import { onlyStartOf } from './only-start.ts';
import { PacketWalk } from './packet-walk.ts';
import { type Design, designSweeps, explore } from './pilot.ts';
import { cycleRefusal, difficultyOf, isSmall } from './reach.ts';
import { type Regime, regimesOf, serviceOf } from './regimes.ts';
import { SlottedWalk } from './slotted-walk.ts';
import type { Survey } from './survey.ts';
import { Sweeps } from './sweeps.ts';
import type { Walk } from './walk.ts';

interface CyclePlan extends Design {
  tuning?: Tuning;
}

/** What sets apart the methods that share these cycles. */
interface Variant {
  merit: number;
  refusal?(model: Model, question: Question): string | undefined;
  /** Finds twists to use in place of the fixed ones. */
  tune?(walk: Walk, seen: Survey, random: Random): Tuning;
}

const SERVED: readonly Measure[] = ['overflow', 'loss', 'cycle-overflow', 'mean'];
/** A sweep that takes more steps than this is given up, and the answer is marked unreliable. */
const MOST_STEPS = 1e8;
/** A plain run often gets to this many times 1/θ*. */
const EASY_HEIGHT = 2;
/** Where this share of the busy periods overflows, plain ones take less work than sweeps. */
const EASY_CHANCE = 0.015;
/** With more joint states than this, a sweep takes several times the work. */
const FEW_STATES = 20;
/** Elimination does about this many multiplications in the time of a step, allowing for zeros. */
const PRODUCTS_A_STEP = 300;

function walkOf(model: Model, question: Question, tuning?: Tuning): Walk {
  const layout = layoutOf(model, question, tuning);
  const service = serviceOf(model);
  if (service) return new PacketWalk(layout, service);
  return model.time === 'slotted' ? new SlottedWalk(layout) : new FluidWalk(layout);
}

/** Whether a plain run gets to the level, and to every regime, all the time. */
function isEasy(model: Model, question: Question): boolean {
  const { measure, level = 0 } = question;
  if (measure === 'cycle-overflow') {
    const chance = isSmall(model, FEW_STATES) ? EASY_CHANCE : EASY_CHANCE / 5;
    return !onlyStartOf(model, question) && suitsDirect(simulableOf(model), question, chance);
  }
  if (isCommonPacketLoss(model, question)) return true;
  if (isSmall(model)) return false;
  const twists = (regimesOf(model) as Regime[]).map(({ twist }) => twist);
  if (twists.some(({ heading }) => heading < 0)) return false;
  return twists.every(({ contentTilt }) => contentTilt * level < EASY_HEIGHT);
}

function planCycles({ tune }: Variant, model: Model, question: Question, random: Random): Plan<CyclePlan> {
  let walk = walkOf(model, question);
  const seen = explore(walk, random);
  const tuning = tune?.(walk, seen, random);
  if (tuning) walk = walkOf(model, question, tuning);
  const design = designSweeps(walk, seen, random);
  const size = design.regenerations.length;
  const work = design.steps + (size * size * size) / PRODUCTS_A_STEP + size;
  return {
    questions: [question],
    batchSize: batchSizeFor(work),
    sampleCost: sampleCostOf(model, work),
    data: { ...design, ...(tuning && { tuning }) },
  };
}

function estimateCycles(_plan: Plan<CyclePlan>, [measure, abandoned]: Tally[]): Estimate[] {
  const estimate = allowingForSkew(summarize(measure));
  if (abandoned.hits === 0) return [estimate];
  return [{ ...estimate, doubt: 'some cycles were too long to finish', doubtIsFinal: true }];
}

/** Forward importance sampling between regenerations. */
export function cycleSampling(variant: Variant): Sampling<CyclePlan> {
  return {
    refusal(model, question, refinements) {
      if (!SERVED.includes(question.measure)) return `it does not estimate ${question.measure}`;
      return (
        basicRefusal(model, refinements) ??
        cycleRefusal(model, question) ??
        variant.refusal?.(model, question)
      );
    },
    merit: (model, question) =>
      isEasy(model, question) ? 0.5 : meritWith(variant.merit, difficultyOf(model, question)),
    plan: (model, questions, random) =>
      questions.map((question) => planCycles(variant, model, question, random)),
    sampler({ questions: [question], data }, model) {
      const sweeps = new Sweeps(walkOf(model, question, data.tuning), data);
      return (size, random) => sweeps.batch(size, data.logUnit, MOST_STEPS, random);
    },
    estimate: estimateCycles,
  };
}
