import { createStream, normalDensity, normalTail } from '@spillway/core';
import { constantSource, fractionalVariance, integratedOuVariance } from '@spillway/sources';

export const fbm = (hurst, variance = 1) => fractionalVariance(variance, hurst);
export const iou = integratedOuVariance;

/** One queue of constant capacity. Each source is a Source, or a class with `source` and `count`. */
export function queueFedBy(time, sources, capacity) {
  return {
    time,
    sources: sources.map((each) => ({
      type: 'test',
      count: 1,
      queue: 0,
      ...(each.source ? each : { source: each }),
    })),
    queues: [
      {
        name: 'queue',
        buffer: Infinity,
        server: { kind: 'fluid', capacity: constantSource(capacity, time) },
      },
    ],
    questions: [],
  };
}

export const gaussianSource = (variance, meanRate = 10) => ({ meanRate, gaussian: { variance } });

/** Gaussian input of mean rate 10, served at 10 + spare. */
export const gaussianModel = (time, variance, spare) =>
  queueFedBy(time, [gaussianSource(variance)], 10 + spare);

/** P(Q > 0) and E[Q] for standard normal steps with this downward drift, by Spitzer's identities. */
export function normalWalk(spare) {
  let [logEmpty, mean] = [0, 0];
  for (let n = 1; spare * Math.sqrt(n) < 9; n++) {
    const z = spare * Math.sqrt(n);
    logEmpty -= normalTail(z) / n;
    mean += (normalDensity(z) - z * normalTail(z)) / Math.sqrt(n);
  }
  return { busy: -Math.expm1(logEmpty), mean };
}

/** A method's estimate from one batch of so many samples. */
export function estimateBy(method, model, question, samples, seed = 1) {
  const refinements = { antithetic: false, controlVariates: false };
  const refusal = method.refusal(model, question, refinements);
  if (refusal) throw new Error(refusal);
  const [plan] = JSON.parse(
    JSON.stringify(method.plan(model, [question], createStream(seed, 'plan'), refinements)),
  );
  return method.estimate(plan, method.sampler(plan, model)(samples, createStream(seed)))[0];
}
