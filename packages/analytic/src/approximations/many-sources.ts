import { cumulantOf, generatorOf, Horizons, type NetInput } from '@spillway/markov';

/** Over more changes of state than this, rounding swamps the curvature of the moment generating function. */
const MOST_CHANGES = 1e9;
/** No horizon costs much less than θ*·level, so past this there is nothing that a double could hold. */
const HOPELESS = 4000;

/**
 * P(Q > level) as the largest Chernoff bound on the net input over any horizon, times the factor of Bahadur and
 * Rao. NaN where the likely horizon is too long to follow.
 */
export function manySourcesTail(net: NetInput, decay: number): (level: number) => number {
  const horizons = new Horizons(net);
  const twistedDrift = cumulantOf(net, 1.01 * decay) / (0.01 * decay);
  const pace = Math.max(...net.classes.flatMap(({ chain }) => generatorOf(chain).map((row, i) => -row[i])));
  return (level) => {
    if (decay * level > HOPELESS) return 0;
    if ((pace * (level + 1 / decay)) / twistedDrift > MOST_CHANGES) return NaN;
    const { cost, theta, variance } = horizons.bound(level, horizons.likeliest(level).horizon);
    return cost === Infinity ? 0 : Math.exp(-cost) / (theta * Math.sqrt(2 * Math.PI * variance));
  };
}
