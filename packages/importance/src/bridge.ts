// A Brownian bridge: the path over one step, given both its ends. Its law does not depend on the drift.
// `from` and `to` are the distances of the ends from a line, and `variance` is that of the step.
import type { Random } from '@spillway/core';

/** Whether the bridge meets the line. */
export function meets(from: number, to: number, variance: number, random: Random): boolean {
  const exponent = (2 * from * to) / variance;
  return exponent <= 0 || (exponent < 40 && random.exponential() > exponent);
}

/**
 * The share of the step after which a bridge that meets the line first does so. Its odds are inverse Gaussian, with
 * mean from ÷ |to| and shape from² ÷ variance, and are drawn as Michael, Schucany and Haas (1976) do.
 */
export function firstMeeting(from: number, to: number, variance: number, random: Random): number {
  const half = (random.normal() ** 2 * variance) / (2 * from * Math.abs(to));
  const root = 1 + half + Math.sqrt(half * (half + 2));
  const scaled = random.uniform() * (1 + root) < root ? from / root : from * root;
  return scaled / (scaled + Math.abs(to));
}
