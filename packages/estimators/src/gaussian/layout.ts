import {
  findUpcrossing,
  type Model,
  meanCapacity,
  offeredRate,
  type Question,
  type Random,
} from '@spillway/core';
import { gaussianQueueOf, roughness, summedVariance } from '@spillway/sources';
import { pilotOf } from './pilot.ts';
import { type Scales, scalesOf } from './scales.ts';

/** One replication: a power of two of steps, each a power of two long, so that the clock does not round. */
export interface Layout {
  step: number;
  steps: number;
  /** Why no number of such replications can be trusted. */
  doubt?: string;
}

/** The warm-up is this share of a replication. */
export const WARM_UP = 1 / 4;
const [LEAST_STEPS, MOST_STEPS] = [2 ** 12, 2 ** 18];
/** A step's roughness beside the amount that matters: what is sought, and the most that can be corrected. */
const [FINE, COARSE] = [0.06, 0.3];
/** How many times shorter than the memory a warm-up may be. Its bias is measured in any case. */
const LARGEST_CUT = 4;

function powerOfTwo(round: (x: number) => number, value: number): number {
  return 2 ** round(Math.log2(value));
}

function feeds(model: Model, queue: number | undefined, target: number): boolean {
  return queue !== undefined && (queue === target || feeds(model, model.queues[queue].next, target));
}

/**
 * The scales of every queue that Gaussian input reaches, as if that input came to it directly and alone.
 * Where other input makes its usual content larger, given in `contents`, finer detail no longer matters.
 */
function allScales(model: Model, questions: Question[], contents: number[] = []): Scales[] {
  return model.queues.flatMap(({ server, buffer }, index) => {
    const classes = model.sources.filter(
      ({ source, queue }) => source.gaussian && feeds(model, queue, index),
    );
    if (classes.length === 0) return [];
    const [meanRate, capacity] = [offeredRate(model, index), meanCapacity(server)];
    const queue = {
      time: model.time,
      meanRate,
      spare: capacity - meanRate,
      variance: summedVariance(classes),
    };
    const upstream: Question = buffer < Infinity ? { measure: 'loss', level: buffer } : { measure: 'mean' };
    return (index === model.queues.length - 1 ? questions : [upstream]).map((question) => {
      const { time, amount, memory } = scalesOf(queue, question);
      const usual = Math.min(contents[index] ?? 0, question.level ?? Infinity) / 2;
      return { time: Math.max(time, usual / capacity), amount: Math.max(amount, usual), memory };
    });
  });
}

/** The usual length of the stretch of Gaussian input that decides a question. */
export function usualTime(model: Model, question: Question): number {
  return Math.max(...allScales(model, [question]).map(({ time }) => time));
}

/** The longest step whose roughness is at most `share` of every amount, and that resolves every time. */
function stepFor(model: Model, scales: Scales[], share: number): number {
  const amount = Math.min(...scales.map((each) => each.amount));
  const limit = Math.min(...scales.map((each) => each.time)) * share;
  const variance = summedVariance(model.sources);
  return (
    findUpcrossing((step) => roughness(variance, step) - share * amount, limit, limit, 1e-3) ||
    limit * 2 ** -100
  );
}

export function layoutOf(model: Model, questions: Question[], random: Random): Layout {
  const memoryAlone = Math.max(...allScales(model, questions).map((each) => each.memory));
  const mixed = typeof gaussianQueueOf(model) === 'string';
  const pilot = mixed ? pilotOf(model, questions, memoryAlone, random) : undefined;
  const scales = allScales(model, questions, pilot?.contents);
  const memory = Math.max(memoryAlone, 2 * (pilot?.longest ?? 0));
  const duration = memory / WARM_UP;
  const [fine, coarse] = [FINE, COARSE].map((share) =>
    model.time === 'slotted' ? 1 : stepFor(model, scales, share),
  );
  // Where the steps do not suffice for both, the grid gives way first, then the warm-up, then trust.
  const sought = Math.max(fine, Math.min(coarse, duration / MOST_STEPS));
  const shortest = duration / MOST_STEPS / LARGEST_CUT;
  const step = model.time === 'slotted' ? 1 : powerOfTwo(Math.round, Math.max(sought, shortest));
  const steps = Math.min(MOST_STEPS, Math.max(LEAST_STEPS, powerOfTwo(Math.ceil, duration / step)));
  if (shortest <= coarse) return { step, steps };
  const cause =
    model.time === 'slotted' ? 'the memory is too long' : 'the memory is too long, or the paths too rough,';
  return { step, steps, doubt: `${cause} for replications of ${steps} steps` };
}
