import { dot, findUpcrossing } from '@spillway/core';
import { cumulantOf, exitRates, type NetInput, peakDrift } from '@spillway/markov';
import { type Bound, type Bounds, logRange, logTransform } from '../bounds.ts';
import type { SamplerTwist, Twist } from '../design.ts';
import { fixedTwistSuffices } from '../fixed-twist.ts';
import { hasRareSets, RARE, type RareSet, rareSetsUnder } from '../rare-sets.ts';
import { stateSpaceOf } from '../state-space.ts';
import { boundWithin } from '../sub-models.ts';
import { rareParts, serviceTwist } from './service.ts';
import type { Part } from './service-parts.ts';
import type { Walk } from './walker.ts';

const HORIZON_RATIO = 1.4;
/** A cost far beyond the smallest probability that a double holds. */
const HOPELESS = 5000;

/**
 * The bounds of a packet queue, whose reversed chains `net` give the rate λ of arrivals. A twist θ multiplies
 * that rate by z = e^θ, and tilts service by the s at which its transform M(s) is z. The chains then feel the
 * twist z − 1, and with K = log E e^((z − 1)∫λ) over a horizon T the costs are
 *
 *     packets   θ·⌊level⌋ + sT − K      work   s·level + sT − K      and less θ with a packet's own service
 *
 * Parts of the service are numbered after the chains' states, and a service is a visit to its part.
 */
export function packetBounds(net: NetInput, parts: Part[], walk: Walk): Bounds {
  const space = stateSpaceOf(net);
  const transform = logTransform(space);
  const meanService = dot(
    parts.map(({ chance }) => chance),
    parts.map(({ mean }) => mean),
  );
  const load = net.meanOffered * meanService;
  const renumbered = <Set extends { states: number[] }>(sets: Set[], shift: number): Set[] =>
    sets.map((set) => ({ ...set, states: set.states.map((state) => state + shift) }));

  function forSampler({ theta, horizon, visits }: Twist): Required<SamplerTwist> {
    const onParts = renumbered(
      visits.filter(({ states }) => states[0] >= space.size),
      -space.size,
    );
    const service = { theta: serviceTwist(parts, onParts, theta), visits: onParts };
    return {
      theta: Math.expm1(theta),
      horizon,
      visits: visits.filter(({ states }) => states[0] < space.size),
      service,
    };
  }
  const plain = (theta: number, horizon = 0): Bound => ({ theta, horizon, visits: [], cost: 0, variance: 0 });
  const slope = (twist: Twist): number =>
    walk === 'packets' ? twist.theta : forSampler(twist).service.theta;
  const cumulant = (theta: number): number =>
    cumulantOf(net, Math.expm1(theta)) - serviceTwist(parts, [], theta);
  const fixed = plain(load < 1 ? findUpcrossing((theta) => cumulant(theta) / theta, 0.1) : 0);
  const decayRate = slope(fixed);
  const nudged = plain(1.0001 * fixed.theta);
  const timeALevel = (slope(nudged) - decayRate) / (cumulant(nudged.theta) - cumulant(fixed.theta));
  const quickest = Math.max(
    peakDrift(net),
    1 / meanService,
    ...net.classes.flatMap(({ chain }) => exitRates(chain)),
  );

  /** At a light load every packet is a lump of its own. */
  function rareServices(twist: Twist, countsAll: boolean): RareSet[] {
    const { service } = forSampler(twist);
    const all = { states: parts.map((_, part) => part), distance: Math.max(twist.theta, -Math.log(load)) };
    const sets = rareParts(parts, service.visits, service.theta);
    return renumbered(countsAll && all.distance > -Math.log(RARE) ? [...sets, all] : sets, space.size);
  }
  const isExponential = parts.length === 1 && parts[0].memoryless;
  const hasLumps =
    load < 1 && (hasRareSets(space, Math.expm1(fixed.theta)) || rareServices(fixed, false).length > 0);

  const bounds: Bounds = {
    space,
    decayRate,
    fixed: forSampler(fixed),
    fixedSuffices:
      load >= 1 ||
      (!hasLumps &&
        rareServices(fixed, !isExponential).length === 0 &&
        fixedTwistSuffices(space, Math.expm1(fixed.theta))),
    hasLumps,
    relaxation: (walk === 'packets' ? meanService : 1) / (decayRate * (1 - load)),
    largestLevel: Infinity,
    scoreRange: logRange([net.constant, ...space.rates]),
    forSampler,
    slope,
    soonest: () => 0.05 / quickest / HORIZON_RATIO,
    scan(level, margin) {
      const found: Bound[] = [];
      for (let horizon = 0.05 / quickest, least = Infinity; found.length < 200; horizon *= HORIZON_RATIO) {
        const near = plain(found.at(-1)?.theta || fixed.theta, horizon);
        const bound = boundWithin(bounds, level, [], near, HOPELESS);
        found.push(bound);
        least = Math.min(least, bound.cost);
        if (horizon > 2 * level * timeALevel && bound.cost >= least + margin) break;
      }
      return found;
    },
    at: (level, horizon) => boundWithin(bounds, level, [], plain(fixed.theta, horizon), HOPELESS),
    cost(level, twist) {
      const onChains = forSampler(twist);
      const s = onChains.service.theta;
      if (!Number.isFinite(s)) return s;
      if (onChains.theta * quickest * twist.horizon > 1e15) return -Infinity;
      const height =
        walk === 'packets' ? twist.theta * (level - 0.5) : s * level - (walk === 'delay' ? twist.theta : 0);
      return height + s * twist.horizon - transform(onChains);
    },
    rareSets: (twist) => [...rareSetsUnder(space, forSampler(twist)), ...rareServices(twist, true)],
  };
  return bounds;
}
