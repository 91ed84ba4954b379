import { type FlowPopulation, logSumExp } from '@spillway/core';

type Flows = Omit<FlowPopulation, 'flowsIn' | 'redraw'>;

export interface Population extends Flows {
  /** Up to this many flows, each has the rate of a flow that is alone. Infinity if they never share. */
  unshared: number;
}

/** How fast each flow works off its demand, be that a duration or a size. */
export function speedOf(population: Flows, flows: number): number {
  return population.elastic ? population.flowRate(flows) : 1;
}

export function totalRate(population: Flows, flows: number): number {
  return flows === 0 ? 0 : flows * population.flowRate(flows);
}

/** How often one of so many flows ends, on average. */
export function endingRate(population: Flows, flows: number): number {
  return flows === 0 ? 0 : (flows * speedOf(population, flows)) / population.demand.mean;
}

/**
 * log w(0), log w(1), … with w(0) = 1 and w(n) = w(n − 1)·ratio(n), for ratios that never rise. They go on
 * to `last`, or until they have fallen to the share `floor` of their peak.
 */
export function logWeights(ratio: (n: number) => number, floor: number, last: number): number[] {
  const weights = [0];
  for (let n = 1, peak = 0; n <= last && weights[n - 1] > peak + Math.log(floor); n++) {
    weights.push(weights[n - 1] + Math.log(ratio(n)));
    peak = Math.max(peak, weights[n]);
  }
  return weights;
}

/** The steady-state law of the number of flows, up to `last`. It depends on the demand only through its mean. */
export function populationLaw(population: Flows, floor: number, last: number): number[] {
  const ratio = (flows: number) => population.arrivalRate / endingRate(population, flows);
  const weights = logWeights(ratio, floor, Math.min(last, population.maxFlows));
  const total = logSumExp(weights);
  return weights.map((weight) => Math.exp(weight - total));
}
