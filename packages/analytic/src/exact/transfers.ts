import type { FlowPopulation, Measure, Model } from '@spillway/core';

/** The number of flows has the law of a birth-death process, whatever the law of their sizes. */
function meanFlows({ arrivalRate, demand, maxFlows, flowRate }: FlowPopulation): number {
  let [weight, total, moment] = [1, 1, 0];
  for (let flows = 1; flows <= maxFlows && flows * weight > 1e-20 * moment; flows++) {
    weight *= (arrivalRate * demand.mean) / (flows * flowRate(flows) * total);
    moment = moment / total + flows * weight;
    total = 1 + weight;
  }
  return moment / total;
}

/** By Little's law: the mean time that an admitted flow takes, or its mean size over that time. */
export function transferMeasure(model: Model, measure: Measure): number {
  let [flows, admitted, sent] = [0, 0, 0];
  for (const { source, count } of model.sources) {
    if (!source.flows?.elastic) continue;
    flows += count * meanFlows(source.flows);
    admitted += (count * source.meanRate) / source.flows.demand.mean;
    sent += count * source.meanRate;
  }
  return measure === 'transfer-time' ? flows / admitted : sent / flows;
}
