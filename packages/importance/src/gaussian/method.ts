import { rateVariance } from '@spillway/analytic';
import { type Estimate, type Method, type Model, type Question, summarize, type Tally } from '@spillway/core';
import {
  brownianVariance,
  checkVariances,
  type GaussianQueue,
  gaussianQueueOf,
  hasGaussianSource,
} from '@spillway/sources';
import { routed, type Sampling } from '../forward/routed.ts';
import { modulatedBrownian, modulatedInputOf } from '../reversal/brownian.ts';
import { type BrownianDesign, brownianSampler } from './brownian.ts';
import { type Design, outlineOf, rateDeviation, withGrid } from './design.ts';
import { scaledEstimate } from './extrapolation.ts';
import { gridSampler } from './grid-sampler.ts';
import { mixedGaussian } from './mixed-method.ts';

type Data = Design | BrownianDesign;

const POINTS_A_BATCH = 20_000;
/** e^−660 is near the smallest double. */
const HIGHEST = 660;

/** The design but for any grid, or why there is none, as a clause. */
function dataOf(queue: GaussianQueue, { measure, level = 0 }: Question, antithetic = false): Data | string {
  const loss = measure === 'loss';
  if (!loss && measure !== 'overflow') return 'on Gaussian input it gives only overflow and loss';
  if (queue.spare <= 0) return 'on Gaussian input it needs a load below 1';
  if (loss && queue.meanRate <= 0) return 'loss is a share of the mean input, which is 0';
  if (queue.time === 'slotted') return outlineOf(queue, measure, level);
  const height = (2 * queue.spare * level) / (brownianVariance(queue.variance) ?? NaN);
  if (height > 0 && height < HIGHEST) {
    return { height, antithetic, ...(loss && { lossScale: queue.spare / queue.meanRate }) };
  }
  if (loss && !(height > 0) && rateVariance(queue.variance) === undefined) {
    return 'in continuous time it gives loss only for Brownian input with a buffer, or input that has a rate';
  }
  return outlineOf(queue, measure, level);
}

function queueOf(model: Model): GaussianQueue {
  return gaussianQueueOf(model) as GaussianQueue;
}

function pointsOf(data: Data): number {
  if ('height' in data) return 10 + 2 * data.height;
  return data.graded?.grid.times.length ?? data.horizon + 20;
}

function estimateOf(data: Data, tallies: Tally[]): Estimate {
  if ('height' in data) return summarize(tallies[0]);
  return scaledEstimate(tallies, data.graded, data.lowerBound, data.beyond);
}

/** Overflow and loss of Gaussian input, from paths of the net input S that are made to exceed the level. */
const gaussianAlone: Sampling<Data> = {
  refusal(model, question, { controlVariates }) {
    const queue = gaussianQueueOf(model);
    if (typeof queue === 'string') return queue;
    if (controlVariates) return 'it has no control variates for Gaussian input';
    const data = dataOf(queue, question);
    return typeof data === 'string' ? data : undefined;
  },
  merit(model, question) {
    const queue = queueOf(model);
    const data = dataOf(queue, question) as Data;
    if (question.measure === 'overflow' || 'height' in data) return 10;
    // About this share of overflow paths loses anything. Where overflow is commoner, direct simulation wins.
    const losing = Math.min(1, queue.spare / rateDeviation(queue, data.likeliest));
    return data.lowerBound < 0.2 * losing ? 10 : 0.5;
  },
  plan(model, questions, _, { antithetic }) {
    checkVariances(model);
    const queue = queueOf(model);
    return questions.map((question) => {
      const outline = dataOf(queue, question, antithetic) as Data;
      const data = 'height' in outline ? outline : withGrid(queue, outline);
      return { questions: [question], batchSize: 2 * Math.ceil(POINTS_A_BATCH / pointsOf(data) / 2), data };
    });
  },
  sampler: ({ data }, model) =>
    'height' in data ? brownianSampler(data) : gridSampler(queueOf(model), data),
  estimate({ questions, data }, tallies) {
    const estimate = estimateOf(data, tallies);
    return [
      questions[0].measure === 'overflow' ? { ...estimate, value: Math.min(1, estimate.value) } : estimate,
    ];
  },
};

export const gaussianImportance: Method = routed(
  'importance',
  { alone: gaussianAlone, modulated: modulatedBrownian, mixed: mixedGaussian },
  (model) => {
    if (!hasGaussianSource(model) || typeof gaussianQueueOf(model) !== 'string') return 'alone';
    return modulatedInputOf(model) ? 'modulated' : 'mixed';
  },
);
