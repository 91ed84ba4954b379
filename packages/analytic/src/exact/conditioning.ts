import { loadOf, type Model, type Question } from '@spillway/core';
import { gentleTwist, netInputOf } from '@spillway/markov';
import { isCongestion } from '@spillway/queues';
import { frozenAbove } from './regimes.ts';

const ROUNDING = 2e-16;
/** The largest θ*·level at which a probability is still a double. */
const LARGEST_EXPONENT = 700;

/**
 * Roughly the relative error that comes from rounding the load alone, which no solver can undo. It matters
 * only at a load within about 1e-7 of 1, for the mean and for levels of a billion bursts or more.
 */
export function roundingError(model: Model, { measure, level }: Question): number {
  if (isCongestion(measure) || measure === 'transfer-time' || measure === 'throughput') return 0;
  const slack = Math.abs(1 - loadOf(model));
  if (slack > 1e-6) return 0;
  if (level === undefined) return ROUNDING / slack;
  const net = netInputOf(frozenAbove(model, Infinity));
  const bursts = typeof net === 'string' ? level : 4 * level * gentleTwist(net);
  return bursts * slack > LARGEST_EXPONENT || !Number.isFinite(bursts) ? 0 : ROUNDING * bursts;
}
