import { groupBy, type Method, type Model, type Plan, type Question, watchedQueue } from '@spillway/core';
import { isCommonPacketLoss } from '../common-loss.ts';
import { estimateFrom } from './estimate.ts';
import { fluidRefusal, fluidReversal } from './fluid.ts';
import { type SteeredData, steeredPlans, steeredSampler } from './on-off/plans.ts';
import { packetRefusal, packetReversal } from './packets/reversal.ts';
import {
  type MixtureData,
  mixtureEstimates,
  mixturePlans,
  mixtureSampler,
  type Reversal,
  refinementRefusal,
} from './plans.ts';

function hasPackets(model: Model): boolean {
  return watchedQueue(model).server.kind === 'packet';
}

/** Questions that get the same object share their paths. */
function reversalOf(model: Model, question: Question): Reversal {
  return hasPackets(model) ? packetReversal(model, question) : fluidReversal(model);
}

function isSteered(plan: Plan<MixtureData | SteeredData>): plan is Plan<SteeredData> {
  return plan.data !== null && 'farthest' in plan.data;
}

/** Importance sampling of Markov input to one queue, by time reversal. */
export const timeReversal: Method<MixtureData | SteeredData> = {
  name: 'importance',
  measures: ['wait', 'wait-mean'],

  refusal: (model, question, refinements) =>
    (hasPackets(model) ? packetRefusal : fluidRefusal)(model, question) ?? refinementRefusal(refinements),

  merit: (model, question) => (isCommonPacketLoss(model, question) ? 0.5 : 10),

  plan(model, questions, random) {
    const steered = hasPackets(model) ? [] : steeredPlans(model, questions, random);
    const rest = questions.filter((question) => !steered.some((plan) => plan.questions.includes(question)));
    const groups = groupBy(rest, (question) => reversalOf(model, question));
    return [...steered, ...[...groups].flatMap(([reversal, some]) => mixturePlans(reversal, some, random))];
  },

  sampler: (plan, model) =>
    isSteered(plan)
      ? steeredSampler(plan, model)
      : mixtureSampler(plan as Plan<MixtureData>, reversalOf(model, plan.questions[0])),

  estimate: (plan, tallies) =>
    isSteered(plan)
      ? tallies.map((tally) => estimateFrom(tally, 0))
      : mixtureEstimates(plan as Plan<MixtureData>, tallies),
};
