import { normalized, type Random, sum } from '@spillway/core';
import { resample } from '../resample.ts';
import type { Particle } from './state.ts';
import type { Walk } from './walk.ts';

/**
 * How the particles of the next stage are shared out. The twist's own guide, weight × h, is best where there is
 * one way across. The weight alone keeps the ways that the twist neglects. Equal shares for weights of each order
 * of magnitude keep a particle that has made a rare jump until it has shown its worth.
 */
const [BY_TWIST, BY_WEIGHT, BY_MAGNITUDE] = [0.5, 0.25, 0.25];
/** Weights within this, in logarithm, are of one order of magnitude. */
const MAGNITUDE = 4;
/** Stages are sized so that the weight falls by about e^this in each. */
const STAGE_COST = 1.5;
/**
 * θ* favours the states from which the content goes far. Where less than this many times 1/θ* is left, the others
 * will do as well, and would come seldom with a huge weight. So a pool takes a mild twist from there on.
 */
const LAST_STRETCH = 4;
/** The first stage is this share of the band. */
const FIRST_STAGE = 1 / 256;
/**
 * After a stage in which a particle took more steps than this, there are fewer, as the root of the cost: under heavy
 * load nearly all the variance is in the first stages and nearly all the work in the last. So many are always kept.
 */
const [CHEAP_STAGE, FEWEST] = [30, 3];

/** For each particle, the orders of magnitude by which it is lighter than the heaviest. */
export function magnitudesOf(particles: Particle[]): number[] {
  const heaviest = particles.reduce((most, { weight }) => Math.max(most, weight), 0);
  return particles.map(({ weight }) => Math.floor(Math.log(heaviest / weight) / MAGNITUDE));
}

/** The share of the offspring that each particle gets. The walk must be aimed at their band. */
export function sharesOf(particles: Particle[], walk: Walk): number[] {
  if (particles.length === 1) return [1];
  const band = walk.layout.bands[walk.band];
  const byTwists = [band, ...band.taboos].map(({ twist }) => {
    const guides = particles.map(
      (particle) => Math.log(particle.weight) + walk.logImportance(particle, twist),
    );
    const best = guides.reduce((a, b) => Math.max(a, b));
    return normalized(guides.map((guide) => Math.exp(guide - best)));
  });
  const orders = magnitudesOf(particles);
  const masses = new Map<number, number>();
  let total = 0;
  particles.forEach(({ weight }, i) => {
    masses.set(orders[i], (masses.get(orders[i]) ?? 0) + weight);
    total += weight;
  });
  return particles.map(
    ({ weight }, i) =>
      (BY_TWIST * byTwists.reduce((total, shares) => total + shares[i], 0)) / byTwists.length +
      BY_WEIGHT * (weight / total) +
      (BY_MAGNITUDE * (weight / (masses.get(orders[i]) as number))) / masses.size,
  );
}

function totalWeight(particles: Particle[]): number {
  return sum(particles.map(({ weight }) => weight));
}

/**
 * The particles that cross a band against its drift, by sequential Monte Carlo (Del Moral 2004). They move under
 * the twist, and are resampled at the end of each stage. The weight that arrives in any state is unbiased.
 */
export function cross(
  walk: Walk,
  band: number,
  starts: Particle[],
  most: number,
  random: Random,
): Particle[] {
  const { bands, mild } = walk.layout;
  const { floor, ceiling, taboos, twist } = bands[band];
  const { heading, contentTilt } = twist;
  const width = ceiling - floor;
  const covered = ({ content }: Particle): number => (heading > 0 ? content - floor : ceiling - content);
  let [particles, count] = [starts, most];
  for (let stage = FIRST_STAGE * width, reached = 0; reached < width && particles.length > 0; ) {
    reached = Math.max(reached, Math.min(...particles.slice(0, count).map(covered)));
    const twisting = mild && (width - reached) * contentTilt < LAST_STRETCH ? mild : bands[band];
    reached += stage;
    const low = heading < 0 && reached < width ? Math.max(floor, ceiling - reached) : floor;
    const high = heading > 0 && reached < width ? Math.min(ceiling, floor + reached) : ceiling;
    const firstStep = walk.steps;
    const survivors: Particle[] = [];
    let origin: number | undefined;
    const keep = (): void => {
      if (walk.heading !== heading) return;
      const survivor = walk.particle();
      survivor.origin = origin;
      survivors.push(survivor);
    };
    [walk.band, walk.resting] = [band, false];
    const shares = sharesOf(particles, walk);
    for (const index of resample(shares, count, random)) {
      const parent = particles[index];
      origin = parent.origin;
      const weight = parent.weight / (count * shares[index]);
      if (heading > 0 ? parent.content >= high : parent.content <= low) survivors.push({ ...parent, weight });
      else {
        walk.place(parent, weight);
        // Each stage is easy enough for any of the twists, and with a fitting one among them no way dies out.
        const taboo =
          taboos.length > 0 ? taboos[Math.floor(2 * taboos.length * random.uniform())] : undefined;
        walk.travel(low, high, twisting, random, keep, taboo);
      }
    }
    const cost = Math.log(totalWeight(particles) / totalWeight(survivors));
    stage = Math.max(reached / 64, stage * Math.min(4, Math.max(0.5, STAGE_COST / Math.max(0, cost))));
    const affordable = most * Math.sqrt((CHEAP_STAGE * count) / (walk.steps - firstStep));
    [particles, count] = [survivors, Math.min(most, Math.max(FEWEST, Math.round(affordable)))];
  }
  return particles;
}
