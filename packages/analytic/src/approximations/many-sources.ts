import { sum } from '@spillway/core';
import { cumulantOf, exitRates, Horizons, type NetInput } from '@spillway/markov';

/** Past either of these, rounding swamps the curvature of the moment generating function. */
const MOST_CHANGES_BEFORE_SETTLING = 1e9;
const LARGEST_EXPONENT = 1e8;
/** H takes about so many of a chain's longest sojourns to settle. */
const SETTLING_SOJOURNS = 100;
/** No horizon costs much less than θ*·level, so past this there is nothing that a double could hold. */
const HOPELESS = 4000;

/**
 * P(Q > level) as the largest Chernoff bound on the net input over any horizon, times the factor of Bahadur and
 * Rao. NaN where the likely horizon is too long to follow.
 */
export function manySourcesTail(net: NetInput, decay: number): (level: number) => number {
  const horizons = new Horizons(net);
  const twistedDrift = cumulantOf(net, 1.01 * decay) / (0.01 * decay);
  const exits = net.classes.map(({ chain }) => exitRates(chain));
  const scale = sum(net.classes.map(({ chain, count }) => count * Math.max(...chain.rates.map(Math.abs))));
  const tooLong = (time: number): boolean =>
    decay * scale * time > LARGEST_EXPONENT ||
    exits.some(
      (rates) =>
        Math.max(...rates) * Math.min(time, SETTLING_SOJOURNS / Math.min(...rates)) >
        MOST_CHANGES_BEFORE_SETTLING,
    );
  return (level) => {
    if (decay * level > HOPELESS) return 0;
    if (tooLong((level + 1 / decay) / twistedDrift)) return NaN;
    const { cost, theta, variance } = horizons.bound(level, horizons.likeliest(level).horizon);
    return cost === Infinity ? 0 : Math.exp(-cost) / (theta * Math.sqrt(2 * Math.PI * variance));
  };
}
