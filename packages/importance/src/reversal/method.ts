import { type Method, type Model, type Plan, type Question, type Random, tallyOf } from '@spillway/core';
import {
  Horizons,
  largestContent,
  meanDrift,
  type NetInput,
  netInputOf,
  reversedInput,
} from '@spillway/markov';
import type { Design } from './design.ts';
import { designFor, groupLevels } from './designer.ts';
import { Kernel } from './kernel.ts';
import { tuneShares } from './pilot.ts';
import { bandsForMean, scorerFor } from './scorers.ts';

interface ReversalData {
  design: Design;
  /** For the mean: the rate of the exponential from which its highest level is drawn. */
  tailRate: number;
}

/** Every path weighs every component, so past this many groups a second plan is cheaper. */
const GROUPS_A_PLAN = 4;
/** Steps a batch: about 7 ms. */
const BATCH_WORK = 150_000;

function reversedInputOf(model: Model): NetInput {
  return reversedInput(netInputOf(model) as NetInput);
}

function planFor(
  horizons: Horizons,
  questions: Question[],
  groups: number[][],
  tailRate: number,
  random: Random,
): Plan<ReversalData> {
  const design = designFor(horizons, groups, {
    full: questions.some(({ measure }) => measure !== 'loss'),
    loss: questions.some(({ measure }) => measure === 'loss'),
  });
  const kernel = new Kernel(horizons.net, design);
  const scorer = scorerFor(kernel, questions, tailRate);
  const { shares, pathWork } = tuneShares(kernel, scorer, questions.length, design.shares, random);
  const batchSize = Math.ceil(BATCH_WORK / (pathWork + questions.length / 4));
  return { questions, batchSize, data: { design: { ...design, shares }, tailRate } };
}

/** Importance sampling of Markov input to one queue, by time reversal and the horizon mixture. */
export const timeReversal: Method<ReversalData> = {
  name: 'importance',

  refusal(model, { measure }, { antithetic, controlVariates }) {
    if (!['overflow', 'loss', 'mean'].includes(measure))
      return 'time reversal gives overflow, loss and mean only';
    const net = netInputOf(model);
    if (typeof net === 'string') return net;
    if (antithetic || controlVariates)
      return 'time reversal takes neither antithetic pairs nor control variates';
    if (net.classes.length === 0) return 'nothing in the model is random';
    if (meanDrift(net) >= 0 && Number.isFinite(largestContent(net)))
      return 'the content never drifts, so no path would end';
    return undefined;
  },

  merit: () => 10,

  plan(model, questions, random) {
    const horizons = new Horizons(reversedInputOf(model));
    const tails = questions.filter(({ measure }) => measure !== 'mean');
    const levels = [...new Set(tails.map(({ level }) => level as number))].sort((a, b) => a - b);
    const groups = groupLevels(horizons, levels);
    const plans: Plan<ReversalData>[] = [];
    while (groups.length > 0) {
      const some = groups.splice(0, Math.ceil(groups.length / Math.ceil(groups.length / GROUPS_A_PLAN)));
      const covered = new Set(some.flat());
      plans.push(
        planFor(
          horizons,
          tails.filter(({ level }) => covered.has(level as number)),
          some,
          0,
          random,
        ),
      );
    }
    const means = questions.filter(({ measure }) => measure === 'mean');
    if (means.length > 0) {
      const { edges, tailRate } = bandsForMean(horizons, largestContent(horizons.net));
      plans.push(planFor(horizons, means, groupLevels(horizons, edges), tailRate, random));
    }
    return plans;
  },

  sampler({ questions, data }, model) {
    const scorer = scorerFor(new Kernel(reversedInputOf(model), data.design), questions, data.tailRate);
    const scores = new Float64Array(questions.length);
    let columns = new Float64Array(0);
    return (size, random) => {
      if (columns.length < size * scores.length) columns = new Float64Array(size * scores.length);
      for (let path = 0; path < size; path++) {
        scorer(random, scores);
        for (let i = 0; i < scores.length; i++) columns[i * size + path] = scores[i];
      }
      return questions.map((_, i) => tallyOf(columns.subarray(i * size, (i + 1) * size)));
    };
  },
};
