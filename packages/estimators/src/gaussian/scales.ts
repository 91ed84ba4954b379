import { barrier } from '@spillway/analytic';
import { findUpcrossing, normalDensity, normalTail, type Question } from '@spillway/core';
import { type GaussianQueue, roughness, timeToSpread } from '@spillway/sources';

/** The scales on which Gaussian input decides an answer. */
export interface Scales {
  /** The usual length of the stretch of input that matters. */
  time: number;
  /** The change in content that matters. */
  amount: number;
  /** Input longer ago than this matters a thousand times less. */
  memory: number;
}

const LOG_FORGOTTEN = Math.log(1e-3);
/** A bounded queue forgets its start once it has met both ends, which takes a few times its crossing time. */
const CROSSINGS = 8;

/** Where a logarithmic weight on the times past peaks, and where it has died away. */
function scan({ time }: GaussianQueue, logWeight: (t: number) => number): { peak: number; memory: number } {
  let [peak, memory, heaviest] = [1, 1, -Infinity];
  for (let t = time === 'slotted' ? 1 : 2 ** -60; t < 2 ** 100; t *= 1.1) {
    const weight = logWeight(t);
    if (weight > heaviest) [peak, heaviest] = [t, weight];
    if (weight >= heaviest + LOG_FORGOTTEN) memory = t;
  }
  return { peak, memory };
}

function ofOverflow(queue: GaussianQueue, level: number): Scales {
  const { peak, memory } = scan(queue, (t) => -(barrier(queue, level, t) ** 2) / 2);
  const amount = Math.sqrt(queue.variance(peak)) / Math.max(1, barrier(queue, level, peak));
  return { time: peak, amount, memory };
}

/** The amount is the mean content while busy. E[Q] is some multiple of the largest E[S(t)⁺]: 5 if Brownian. */
function ofMean(queue: GaussianQueue): Scales {
  const z = (t: number) => barrier(queue, 0, t);
  const { peak, memory } = scan(queue, (t) => (Math.log(queue.variance(t)) - z(t) ** 2) / 2);
  const least = Math.sqrt(queue.variance(peak)) * (normalDensity(z(peak)) - z(peak) * normalTail(z(peak)));
  return { time: peak, amount: (2.5 * least) / normalTail(z(peak * 1e-6)) || Infinity, memory };
}

function ofLoss(queue: GaussianQueue, buffer: number): Scales {
  const { variance, spare } = queue;
  if (buffer === 0) {
    // Only the rate matters, over times in which it has hardly changed.
    const time =
      findUpcrossing((t) => roughness(variance, t) - 0.1 * Math.sqrt(variance(t)), 1, 2 ** 40) || 1;
    return { time, amount: Infinity, memory: queue.time === 'slotted' ? 1 : time };
  }
  const crossing = Math.min(timeToSpread(variance, buffer), spare < 0 ? buffer / -spare : Infinity);
  const bounded = { time: crossing, amount: Math.sqrt(variance(crossing)), memory: CROSSINGS * crossing };
  if (spare <= 0) return bounded;
  const open = ofOverflow(queue, buffer);
  return {
    time: Math.min(open.time, bounded.time),
    amount: Math.min(open.amount, bounded.amount),
    memory: Math.min(open.memory, bounded.memory),
  };
}

export function scalesOf(queue: GaussianQueue, { measure, level = 0 }: Question): Scales {
  switch (measure) {
    case 'loss': {
      const scales = ofLoss(queue, level);
      // A grid misses the troughs as well as the peaks.
      return { ...scales, amount: scales.amount / 2 };
    }
    case 'congestion-duration':
    case 'congestion-area':
      return { time: 1, amount: Infinity, memory: measure === 'congestion-area' ? 1 : level + 1 };
    case 'transfer-time':
    case 'throughput':
      return queue.spare > 0 ? ofMean(queue) : ofLoss(queue, 0);
    case 'mean':
      return ofMean(queue);
    default: {
      if (level > 0) return ofOverflow(queue, level);
      // The shortest busy periods count too.
      const scales = ofMean(queue);
      return { ...scales, time: scales.time / 16 };
    }
  }
}
