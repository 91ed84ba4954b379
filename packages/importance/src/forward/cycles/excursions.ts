import { type Random, sum } from '@spillway/core';
import { resample } from '../resample.ts';
import { cross, sharesOf } from './crossing.ts';
import { drift, isWide, thinned } from './drifting.ts';
import { type Particle, SCORED, type State, StateMap } from './state.ts';
import type { Walk } from './walk.ts';

/** A state at which paths are cut, with the effort that is spent on the paths that leave it. */
export interface Regeneration extends State {
  counts: number[];
  paths: number;
  /** By band, the particles that cross it against the drift. With 0 that is left to the plain paths. */
  particles: number[];
}

/** What became of the paths from one regeneration that entered a band against its drift. */
export interface Entries {
  starts: Particle[];
  /** The weight that got across. */
  crossed: number;
  /** The steps of the twisted particles and of their paths, less those of the row's other entries. */
  steps: number;
}

/** Unbiased estimates for the way from one regeneration to the next. */
export interface Row {
  /** The chance of ending at each. */
  chances: Float64Array;
  score: number;
  exposure: number;
  /** By band. */
  entries: Entries[];
  steps: number;
}

export function twistedStepsOf({ entries }: Row): number {
  return sum(entries.flatMap(({ steps }) => steps));
}

/** The part of a row that is known exactly, and the particles that go on from there. */
interface Opening extends Omit<Row, 'entries' | 'steps'> {
  particles: Particle[];
  shares: number[];
  /** By band, those of them that enter it against its drift. */
  starts: Particle[][];
}

/** Samples the paths from each regeneration to the next. */
export class Excursions {
  readonly regenerations: Regeneration[] = [];
  /** Hears of every other state that could be a regeneration, and may `add` it. */
  onVisit: ((walk: Walk) => void) | undefined = undefined;
  private readonly walk: Walk;
  private readonly size: number;
  private readonly indices = new StateMap<number>();
  private readonly openings: Opening[] = [];

  constructor(walk: Walk, regenerations: Regeneration[], size = regenerations.length) {
    this.walk = walk;
    this.size = size;
    for (const regeneration of regenerations) this.add(regeneration);
  }

  add(regeneration: Regeneration): void {
    this.indices.set(regeneration, this.regenerations.push(regeneration) - 1);
  }

  /** The weight that leaves a regeneration by paths that have to be sampled. */
  sampledWeight(index: number): number {
    return sum(this.openings[index].particles.map(({ weight }) => weight));
  }

  row(index: number, random: Random): Row {
    const { walk } = this;
    const from = this.regenerations[index];
    this.openings[index] ??= this.open(from);
    const { chances, score, exposure, particles, shares, starts } = this.openings[index];
    const row: Row = { chances: chances.slice(), score, exposure, entries: [], steps: 0 };
    if (particles.length === 0) return row;
    const firstStep = walk.steps;
    [walk.score, walk.exposure] = [score, exposure];
    const paths = resample(shares, from.paths, random).map((pick) => ({
      ...particles[pick],
      weight: particles[pick].weight / (from.paths * shares[pick]),
    }));
    this.follow(paths, from, [], row, random, starts);
    return { ...row, score: walk.score, exposure: walk.exposure, steps: walk.steps - firstStep };
  }

  private open(from: Regeneration): Opening {
    const { walk } = this;
    const chances = new Float64Array(this.size);
    walk.score = walk.exposure = 0;
    walk.place(from, 1);
    walk.aim();
    const outcomes = walk.resting ? walk.outcomes() : undefined;
    const particles = outcomes ? [] : [walk.particle()];
    for (const outcome of outcomes ?? []) {
      walk.place(outcome, outcome.weight);
      if (!this.arrive(chances)) particles.push(walk.particle());
    }
    const shares = particles.length > 0 ? sharesOf(particles, walk) : [];
    const starts = walk.layout.bands.map((): Particle[] => []);
    for (const particle of particles) {
      const heading = this.enter(particle, []);
      if (heading) starts[walk.band].push({ ...particle, heading });
    }
    return { chances, score: walk.score, exposure: walk.exposure, particles, shares, starts };
  }

  /** Begins a leg, and gives its heading if that is against the drift of a band that it has yet to cross. */
  private enter(path: Particle, crossed: number[]): number | undefined {
    const { walk } = this;
    walk.place(path, path.weight);
    walk.aim();
    const { band, heading, resting } = walk;
    const { ceiling, regime } = walk.layout.bands[band];
    const isAgainst = !resting && heading === regime.twist.heading && ceiling < Infinity;
    return isAgainst && !crossed.includes(band) ? heading : undefined;
  }

  /** Ends a leg, and tells whether that ends the path. */
  private arrive(chances: Float64Array): boolean {
    const { walk } = this;
    walk.settle();
    if (!walk.mayRegenerate) return false;
    let index = this.indices.get(walk);
    if (index === undefined && this.onVisit) {
      this.onVisit(walk);
      index = this.indices.get(walk);
    }
    if (index !== undefined) chances[index] += walk.weight;
    return index !== undefined;
  }

  /**
   * Runs paths until they regenerate. One that crosses a band against the drift is dropped, and twisted particles
   * from all the entries into that band stand for it. Their paths go on in the same way, but cross no band in
   * `crossed` with the twist again. In a pooled layout it goes on instead, but leaves its score to the pool. The
   * entries of the paths' first legs may be `known` exactly.
   */
  private follow(
    paths: Particle[],
    from: Regeneration,
    crossed: number[],
    row: Row,
    random: Random,
    known?: Particle[][],
  ): void {
    const { walk } = this;
    const { bands, pooled } = walk.layout;
    const entries = bands.map(
      (_, band): Entries => ({ starts: known?.[band].slice() ?? [], crossed: 0, steps: 0 }),
    );
    const firsts = new Set(known && paths);
    let against: number | undefined;
    const onEnd = (): void => {
      const { score, heading } = walk;
      if (heading === against) {
        if (from.particles[walk.band] > 0) return;
        entries[walk.band].crossed += walk.weight;
      }
      if (!this.arrive(row.chances)) paths.push(walk.particle());
      if (pooled && heading === against) walk.score = score;
    };
    while (paths.length > 0) {
      const drifting = bands.map((): Particle[] => []);
      for (let path = paths.pop(); path; path = paths.pop()) {
        against = this.enter(path, crossed);
        const { band, heading, resting } = walk;
        const { floor, ceiling, regime } = bands[band];
        if (against && !firsts.has(path) && (from.particles[band] > 0 || pooled || this.onVisit))
          entries[band].starts.push({ ...path, heading });
        if (against && pooled && walk.skipsBusyPeriod()) onEnd();
        else if (!resting && heading !== regime.twist.heading && isWide(bands[band]))
          drifting[band].push(path);
        else walk.travel(floor, ceiling, undefined, random, onEnd);
      }
      against = undefined;
      for (const [band, starts] of drifting.entries()) drift(walk, band, starts, random, onEnd);
    }
    entries.forEach((own, band) => {
      if (own.starts.length === 0) return;
      row.entries[band] ??= own;
      if (from.particles[band] === 0) return;
      const unbooked = (): number => walk.steps - twistedStepsOf(row);
      const before = unbooked();
      const arrivals = cross(walk, band, own.starts, from.particles[band], random);
      const onward: Particle[] = [];
      for (const arrival of arrivals) {
        own.crossed += arrival.weight;
        walk.place(arrival, arrival.weight);
        if (!this.arrive(row.chances)) onward.push(walk.particle());
      }
      // Those that have scored only tell how the next busy period starts, and a few of them will do for that.
      const going = onward[0]?.progress >= SCORED ? thinned(thinned(onward, random), random) : onward;
      if (going.length > 0) this.follow(going, from, [...crossed, band], row, random);
      own.steps = unbooked() - before;
    });
  }
}
