import { logSumExp, type Model, type TimeKind } from '@spillway/core';
import {
  type ChainClass,
  Horizons,
  largestContent,
  logStationaryLaw,
  meanDrift,
  meanRateOf,
  type NetInput,
  netInputOf,
  reversed,
  TransientMgf,
} from '@spillway/markov';
import { covariance, type GaussianQueue, gaussianQueueOf, hasGaussianSource } from '@spillway/sources';
import { barrier, likeliestTime } from '../gaussian/likeliest-time.ts';

/** How a queue most likely gets from empty, at time 0, to a level. */
export interface LikeliestOverflow {
  duration: number;
  /** Overflow has a chance of about e^(−cost), in the limit of many sources. */
  cost: number;
  times: number[];
  /** The input up to each time. */
  input: number[];
  content: number[];
}

const STEPS = 100;
const UNSTABLE = 'at a load of 1 or more overflow is certain';

function timesTo(duration: number, time: TimeKind): number[] {
  const times = Array.from({ length: STEPS + 1 }, (_, k) => (duration * k) / STEPS);
  return time === 'slotted' ? [...new Set(times.map(Math.round))] : times;
}

/** The mean of the input given that the net input is at the level at the most likely time. */
function ofGaussian(queue: GaussianQueue, level: number): LikeliestOverflow | string {
  const { meanRate, spare, variance } = queue;
  if (spare <= 0) return UNSTABLE;
  const duration = likeliestTime(queue, level);
  const times = timesTo(duration, queue.time);
  const twist = (level + spare * duration) / variance(duration);
  const surplus = times.map((t) => (t === 0 ? 0 : twist * covariance(variance, t, duration)));
  return {
    duration,
    cost: barrier(queue, level, duration) ** 2 / 2,
    times,
    input: times.map((t, k) => meanRate * t + surplus[k]),
    content: times.map((t, k) => surplus[k] - spare * t),
  };
}

/**
 * What a class sends by each time t when its paths are weighted by e^(θA(T)), for the last time T. That is
 * the slope in η, at θ, of log E e^(ηA(t) + θ(A(T) − A(t))), whose factors are independent given the state at t.
 */
function tiltedMeans({ chain, count }: ChainClass, theta: number, times: number[]): number[] {
  const duration = times[times.length - 1];
  const [law, backwards, forwards] = [
    logStationaryLaw(chain),
    reversed(chain),
    new TransientMgf(chain, theta),
  ];
  const futures = times
    .toReversed()
    .map((t) => forwards.logAt(duration - t))
    .toReversed();
  // The slot spent in the state at t belongs to the future, and is taken out of the past.
  const shared = chain.time === 'slotted' ? 1 : 0;
  const step = 1e-4 * theta;
  const [lower, upper] = [theta - step, theta + step].map((eta) => {
    const past = new TransientMgf(backwards, eta);
    return times.map((t, k) =>
      logSumExp(
        past.logAt(t + shared).map((log, j) => law[j] + log - shared * eta * chain.rates[j] + futures[k][j]),
      ),
    );
  });
  return times.map((t, k) => (t === 0 ? 0 : (count * (upper[k] - lower[k])) / (2 * step)));
}

function ofMarkov(net: NetInput, level: number): LikeliestOverflow | string {
  if (meanDrift(net) >= 0) return UNSTABLE;
  if (largestContent(net) <= level) return 'the content never exceeds this level';
  const horizons = new Horizons(net);
  const { horizon, theta, cost } = horizons.bound(level, horizons.likeliest(level).horizon);
  const times = timesTo(horizon, net.time);
  const input = times.map((t) => net.meanOffered * t);
  const content = times.map((t) => net.constant * t);
  for (const each of net.classes) {
    const mean = each.count * meanRateOf(each.chain);
    tiltedMeans(each, theta, times).forEach((sent, k) => {
      content[k] += sent;
      if (!each.isCapacity) input[k] += sent - mean * times[k];
    });
  }
  return { duration: horizon, cost, times, input, content };
}

/** The most likely path to a level above 0, for Gaussian or Markov input; or why there is none, as a clause. */
export function likeliestOverflow(model: Model, level: number): LikeliestOverflow | string {
  const input = hasGaussianSource(model) ? gaussianQueueOf(model) : netInputOf(model);
  if (typeof input === 'string') return input;
  return 'spare' in input ? ofGaussian(input, level) : ofMarkov(input, level);
}
