import {
  type Estimate,
  loadOf,
  type Measure,
  type Model,
  type Plan,
  type Question,
  type Random,
  sum,
  summarize,
  type Tally,
  watchedQueue,
} from '@spillway/core';
import type { Sampling } from '../routed.ts';
import { basicRefusal, batchSizeFor, meritWith, sampleCostOf, spreadDoubt, spreadRefusal } from '../trust.ts';
import { type CycleDesign, CycleSampler } from './cycle-sampler.ts';
import { fluidCourse } from './fluid-course.ts';
import { packetCourse } from './packet-course.ts';
import { designCycles, homeBandOf, knownStart, type Survey, surveyEntries } from './pilot.ts';
import type { Course, Tuning } from './walk.ts';

interface CyclePlan extends CycleDesign {
  passageSpread: number;
  startSpread: number;
  tuning?: Tuning;
}

/** What sets apart the methods that share these cycles. */
interface Variant {
  merit: number;
  refusal?(model: Model, question: Question): string | undefined;
  /** Finds twists to use in place of the fixed ones. */
  tune?(model: Model, question: Question, homeBand: number, starts: number[][], random: Random): Tuning;
}

const SERVED: readonly Measure[] = ['overflow', 'loss', 'cycle-overflow', 'mean'];
const RAREST_BUSY = Math.log(1e-6);
const MOST_START_STATES = Math.log(3e4);
const HEAVIEST_LOAD = 0.999;
const COCHRAN = 120;
/** A plain run often gets this high, so climbs only add to its cost. */
const EASY_HEIGHT = 2;

function courseOf(model: Model, question: Question): Course | string {
  return (watchedQueue(model).server.kind === 'packet' ? packetCourse : fluidCourse)(model, question);
}

/** About −log of the chance of the likeliest counts, by Stirling's formula. */
function startStates({ idleLaws }: Course): number {
  const width = (copies: number): number => Math.log1p(2 * Math.PI * copies) / 2;
  return sum(idleLaws.map(({ count, chances }) => sum(chances.map((p) => width(count * p))) - width(count)));
}

function courseRefusal(model: Model, course: Course): string | undefined {
  if (course.onlyStart) return spreadRefusal(course.passageSpread);
  if (course.busyChance < RAREST_BUSY)
    return 'busy periods are too rare for a plain run to find their starts';
  if (loadOf(model) > HEAVIEST_LOAD) return 'at this load busy periods are too long to sample';
  if (startStates(course) > MOST_START_STATES) {
    return 'the sources have so many joint states that busy periods hardly ever start in the same one twice';
  }
  return spreadRefusal(Math.max(course.passageSpread, course.startSpread));
}

/** Rare busy periods cost as much as uneven weights do. */
function difficulty({ passageSpread, startSpread, busyChance, onlyStart }: Course): number {
  return onlyStart ? passageSpread : Math.max(passageSpread, startSpread, -busyChance);
}

function planCycles(
  variant: Variant,
  model: Model,
  questions: Question[],
  random: Random,
): Plan<CyclePlan>[] {
  const surveys = new Map<string, Survey>();
  return questions.map((question) => {
    const { measure, level } = question;
    const course = courseOf(model, question) as Course;
    const { lastBand, onlyStart, passageSpread } = course;
    // Whether a busy period has reached the level is remembered at a threshold, so that is no regeneration.
    const highest = measure === 'cycle-overflow' ? 1 : Infinity;
    const key = measure === 'loss' ? `buffer ${level}` : `bands ${highest}`;
    const seen =
      surveys.get(key) ?? (onlyStart ? knownStart(onlyStart) : surveyEntries(course, highest, random));
    surveys.set(key, seen);
    const homeBand = measure === 'mean' ? 0 : homeBandOf(seen, lastBand);
    const starts = seen.entries[homeBand].examples;
    const tuning = homeBand > 0 ? variant.tune?.(model, question, homeBand, starts, random) : undefined;
    const { design, stepsPerCycle } = designCycles(seen, homeBand, lastBand, course.walker(tuning), random);
    return {
      questions: [question],
      batchSize: batchSizeFor(stepsPerCycle),
      sampleCost: sampleCostOf(model, stepsPerCycle),
      data: { ...design, passageSpread, startSpread: course.startSpread, ...(tuning && { tuning }) },
    };
  });
}

/**
 * Long cycles raise both sides of the ratio, so what is left over is more skewed than the numerator that a
 * tally describes. Cochran's rule therefore gets a wider margin here.
 */
function skewDoubt({ squares, cubes }: Tally): string | undefined {
  return cubes > 0 && COCHRAN * cubes ** 2 > squares ** 3 ? 'a few cycles carry the estimate' : undefined;
}

function estimateCycles({ data }: Plan<CyclePlan>, [measure, effort, abandoned]: Tally[]): Estimate[] {
  const estimate = summarize(measure);
  if (abandoned.hits > 0) {
    return [{ ...estimate, doubt: 'some cycles were too long to finish', doubtIsFinal: true }];
  }
  if (data.homeBand === 0) return [estimate];
  const passages = effort.count * effort.mean * effort.scale;
  const starts = data.climbsOnly ? Infinity : effort.count * effort.denominatorMean;
  const doubt =
    (data.climbsOnly ? undefined : skewDoubt(measure)) ??
    spreadDoubt(data.passageSpread, passages, 'paths that reach the level') ??
    spreadDoubt(data.startSpread, starts, 'busy periods');
  return [{ ...estimate, doubt: estimate.doubt ?? doubt }];
}

/** Forward importance sampling over regenerative cycles. */
export function cycleSampling(variant: Variant): Sampling<CyclePlan> {
  return {
    refusal(model, question, refinements) {
      if (!SERVED.includes(question.measure)) return `it does not estimate ${question.measure}`;
      const reason = basicRefusal(model, refinements) ?? variant.refusal?.(model, question);
      if (reason) return reason;
      const course = courseOf(model, question);
      return typeof course === 'string' ? course : courseRefusal(model, course);
    },
    merit(model, question) {
      const course = courseOf(model, question);
      // The mean comes from the plain run alone, which is direct simulation by another name.
      if (question.measure === 'mean' || typeof course === 'string') return 0.5;
      if (course.height < EASY_HEIGHT && question.measure !== 'cycle-overflow') return 0.5;
      return meritWith(variant.merit, difficulty(course));
    },
    plan: (model, questions, random) => planCycles(variant, model, questions, random),
    sampler({ questions: [question], data }, model) {
      const course = courseOf(model, question) as Course;
      const sampler = new CycleSampler(data, course.lastBand, course.walker(data.tuning));
      return (size, random) => sampler.batch(size, random);
    },
    estimate: estimateCycles,
  };
}
