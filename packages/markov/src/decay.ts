import { findUpcrossing } from '@spillway/core';
import { largestContent } from './largest-content.ts';
import { meanDrift, type NetInput, steadyBandwidth } from './net-input.ts';
import { perron } from './perron.ts';
import { exitRates } from './stationary.ts';

/** lim (1/t)·log E e^(θS(t)), for the net input S. */
export function cumulantOf(net: NetInput, theta: number): number {
  return net.classes.reduce(
    (total, { chain, count }) => total + count * perron(chain, theta).cumulant,
    steadyBandwidth(net, theta) * theta,
  );
}

/** Λ(θ)/θ of the net input, which rises through 0 at θ*. */
export function netBandwidth(net: NetInput, theta: number): number {
  return cumulantOf(net, theta) / theta;
}

/** A θ small enough that no sojourn in any state is tilted by much: where searches start. */
export function gentleTwist(net: NetInput): number {
  let gentlest = Infinity;
  for (const { chain } of net.classes) {
    const slowest = Math.min(...exitRates(chain));
    gentlest = Math.min(gentlest, slowest / (Math.max(...chain.rates) - Math.min(...chain.rates)));
  }
  return gentlest / 4;
}

/** θ*, with P(Q > x) ≈ c·e^(−θ*x): 0 if the queue is unstable, and Infinity if its content is bounded. */
export function decayRate(net: NetInput): number {
  if (Number.isFinite(largestContent(net))) return Infinity;
  if (meanDrift(net) >= 0) return 0;
  return findUpcrossing((theta) => netBandwidth(net, theta), gentleTwist(net));
}
