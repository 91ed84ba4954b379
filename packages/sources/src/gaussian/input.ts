import {
  excess,
  InputError,
  type Model,
  meanCapacity,
  offeredRate,
  type Source,
  type SourceClass,
  type TimeKind,
  watchedQueue,
} from '@spillway/core';
import { varianceProblem } from './validity.ts';
import type { VarianceFunction } from './variance.ts';

/** One queue whose net input S(t) is Gaussian, with mean −spare·t and variance v(t). */
export interface GaussianQueue {
  time: TimeKind;
  meanRate: number;
  /** Capacity less the mean rate. */
  spare: number;
  variance: VarianceFunction;
}

export function hasGaussianSource(model: Model): boolean {
  return model.sources.some(({ source }) => source.gaussian !== undefined);
}

/** The variance function of all the copies of the Gaussian sources among these. */
export function summedVariance(classes: readonly SourceClass[]): VarianceFunction {
  return (t) => {
    let total = 0;
    for (const { source, count } of classes) total += count * (source.gaussian?.variance(t) ?? 0);
    return total;
  };
}

function isConstant(source: Source): boolean {
  return source.chain?.rates.every((rate) => rate === source.chain?.rates[0]) ?? false;
}

/** The model as a Gaussian queue, or why it is not one, as a clause. */
export function gaussianQueueOf(model: Model): GaussianQueue | string {
  const { server } = watchedQueue(model);
  if (!hasGaussianSource(model)) return 'it needs Gaussian input';
  if (model.sources.some(({ source }) => !source.gaussian && !isConstant(source))) {
    return 'Gaussian sources may be mixed only with constant ones';
  }
  if (model.queues.length > 1 || server.kind !== 'fluid' || !isConstant(server.capacity)) {
    return 'Gaussian input must feed a single fluid queue of constant capacity';
  }
  const meanRate = offeredRate(model);
  const spare = excess(meanCapacity(server), meanRate);
  return { time: model.time, meanRate, spare, variance: summedVariance(model.sources) };
}

/** Refuses an invalid variance function. One from a plug-in has passed no other check. */
export function checkVariances(model: Model): void {
  for (const { type, source } of model.sources) {
    const problem =
      source.gaussian && varianceProblem(summedVariance([{ type, source, count: 1, queue: 0 }]), model.time);
    if (problem) throw new InputError(`The variance function of the source "${type}" ${problem}.`);
  }
}
