import {
  type Estimate,
  emptyTally,
  type Method,
  type Model,
  type Random,
  record,
  type Sampler,
  summarize,
} from '@spillway/core';
import { brownianVariance, checkVariances, type GaussianQueue, gaussianQueueOf } from '@spillway/sources';
import { brownianScore } from './brownian.ts';
import { type Design, outlineOf, samplingOf, withGrid } from './design.ts';
import { extrapolated } from './extrapolation.ts';

type Data = { design: Design } | { brownianHeight: number };

/** A path costs far more to draw than to score, so each is scored at several anchors, and mirrored. */
const SCORES_A_PATH = 16;
const POINTS_A_BATCH = 20_000;

function dataOf(queue: GaussianQueue, level: number): Data | string {
  const variance = queue.time === 'continuous' ? brownianVariance(queue.variance) : undefined;
  const brownianHeight = variance === undefined ? Infinity : (2 * queue.spare * level) / variance;
  if (brownianHeight < 660) return { brownianHeight };
  const design = outlineOf(queue, level);
  return typeof design === 'string' ? design : { design };
}

function queueOf(model: Model): GaussianQueue {
  return gaussianQueueOf(model) as GaussianQueue;
}

function pointsOf(data: Data): number {
  if ('brownianHeight' in data) return 10 + 4 * data.brownianHeight;
  return data.design.graded?.grid.times.length ?? data.design.horizon + 20;
}

function brownianSampler(height: number): Sampler {
  return (size, random) => {
    const tally = emptyTally();
    for (let i = 0; i < size; i++) record(tally, brownianScore(height, random));
    return [tally];
  };
}

function gridSampler(queue: GaussianQueue, design: Design): Sampler {
  const { paths, sampler } = samplingOf(queue, design);
  const scores = new Float64Array(3);
  const scoreAll = (path: Float64Array, random: Random) => {
    scores.fill(0);
    for (let k = 0; k < SCORES_A_PATH; k++) {
      const stratified = (k + random.uniform()) / SCORES_A_PATH;
      sampler.score(path, k % 2 === 0 ? 1 : -1, [stratified, random.uniform()], scores);
    }
    return scores.map((total) => total / SCORES_A_PATH);
  };
  return (size, random) => {
    const tallies = Array.from({ length: design.graded ? 3 : 1 }, emptyTally);
    while (tallies[0].count < size) {
      for (const path of paths.draw(random).slice(0, size - tallies[0].count)) {
        const means = scoreAll(path, random);
        record(tallies[0], means[0]);
        for (let depth = 1; depth < tallies.length; depth++)
          record(tallies[depth], means[depth - 1], means[depth]);
      }
    }
    return tallies;
  };
}

function inTrueUnits(estimate: Estimate, { lowerBound, beyond }: Design): Estimate {
  const { value, stdError, bias = 0 } = estimate;
  return {
    ...estimate,
    value: Math.min(1, value * lowerBound),
    stdError: stdError * lowerBound,
    bias: bias * lowerBound + beyond,
  };
}

/** Overflow of Gaussian input, as the chance that the net input S ever exceeds the level. */
export const gaussianImportance: Method<Data> = {
  name: 'importance',
  refusal(model, { measure, level = 0 }, { antithetic, controlVariates }) {
    const queue = gaussianQueueOf(model);
    if (typeof queue === 'string') return queue;
    if (measure !== 'overflow') return 'on Gaussian input it gives only overflow';
    if (antithetic || controlVariates) return 'on Gaussian input it takes no further variance reduction';
    const data = dataOf(queue, level);
    return typeof data === 'string' ? data : undefined;
  },
  merit: () => 10,
  plan(model, questions) {
    checkVariances(model);
    const queue = queueOf(model);
    return questions.map((question) => {
      const outline = dataOf(queue, question.level ?? 0) as Data;
      const data = 'design' in outline ? { design: withGrid(queue, outline.design) } : outline;
      const points = pointsOf(data);
      return { questions: [question], batchSize: 2 * Math.ceil(POINTS_A_BATCH / points / 2), data };
    });
  },
  sampler: ({ data }, model) =>
    'design' in data ? gridSampler(queueOf(model), data.design) : brownianSampler(data.brownianHeight),
  estimate({ data }, tallies) {
    if (!('design' in data)) return [summarize(tallies[0])];
    const { graded } = data.design;
    return [
      inTrueUnits(graded ? extrapolated(tallies, graded.coarseness) : summarize(tallies[0]), data.design),
    ];
  },
};
