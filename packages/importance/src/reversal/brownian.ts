import { excess, groupBy, type Model, oncePer, type Question, sum } from '@spillway/core';
import { type NetInput, netInputOf } from '@spillway/markov';
import { brownianVariance, summedVariance } from '@spillway/sources';
import type { Sampling } from '../forward/routed.ts';
import { reversalOfInput } from './fluid.ts';
import {
  type MixtureData,
  mixtureEstimates,
  mixturePlans,
  mixtureSampler,
  type Reversal,
  refinementRefusal,
} from './plans.ts';

/** The net input, if it is Brownian motion whose drift some chains set, in continuous time. */
export const modulatedInputOf = oncePer((model: Model): NetInput | undefined => {
  const variance = model.time === 'continuous' && brownianVariance(summedVariance(model.sources));
  const net = netInputOf({ ...model, sources: model.sources.filter(({ source }) => !source.gaussian) });
  if (!variance || typeof net === 'string' || net.classes.length === 0) return undefined;
  const mean = sum(model.sources.map(({ source, count }) => (source.gaussian ? count * source.meanRate : 0)));
  return { ...net, variance, constant: excess(mean, -net.constant), meanOffered: net.meanOffered + mean };
});

/** Hardly any path stays above its start, and a small buffer takes small steps, so each loss has paths of its own. */
const reversalsOf = oncePer((model: Model) => {
  const reversal = reversalOfInput(modulatedInputOf(model) as NetInput);
  return { full: reversal, loss: { ...reversal, oneLevelAPath: true } };
});

function reversalOf(model: Model, { measure }: Question): Reversal {
  return reversalsOf(model)[measure === 'loss' ? 'loss' : 'full'];
}

/** Time reversal of Brownian input together with chains. */
export const modulatedBrownian: Sampling<MixtureData> = {
  refusal(model, { measure, level }, refinements) {
    if (!['overflow', 'loss', 'mean'].includes(measure))
      return 'on Brownian input with chains it gives only overflow, loss and mean';
    if (measure === 'loss' && level === 0) return 'Brownian input with no buffer loses without limit';
    if (measure === 'loss' && (modulatedInputOf(model) as NetInput).meanOffered <= 0)
      return 'loss is a share of the mean input, which is 0';
    return refinementRefusal(refinements);
  },
  merit: () => 10,
  plan: (model, questions, random) =>
    [...groupBy(questions, (question) => reversalOf(model, question))].flatMap(([reversal, some]) =>
      mixturePlans(reversal, some, random),
    ),
  sampler: (plan, model) => mixtureSampler(plan, reversalOf(model, plan.questions[0])),
  estimate: mixtureEstimates,
};
