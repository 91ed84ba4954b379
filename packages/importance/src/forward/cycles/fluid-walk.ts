import { meanCapacity, type Random, watchedQueue } from '@spillway/core';
import type { Layout } from './bands.ts';
import type { Particle } from './state.ts';
import { Walk } from './walk.ts';

/** Stands for the time in a state that is never left. */
export const FOR_EVER = 1e100;

/** A queue that is served at a rate. */
export abstract class RateWalk extends Walk {
  /** The capacity, if it is constant, and otherwise 0. */
  private readonly steadyCapacity: number;
  /** By state. */
  private readonly capacities: number[] | undefined;

  constructor(layout: Layout) {
    super(layout);
    const { classes } = layout.bands[0].regime.net;
    const varies = classes.some(({ isCapacity }) => isCapacity);
    this.steadyCapacity = varies ? 0 : meanCapacity(watchedQueue(layout.model).server);
    this.capacities = varies
      ? classes.flatMap(({ chain, isCapacity }) => chain.rates.map((rate) => (isCapacity ? -rate : 0)))
      : undefined;
  }

  protected get capacity(): number {
    return this.capacities ? this.population.total(this.capacities) : this.steadyCapacity;
  }
}

/** A fluid queue in continuous time. Its legs begin and end exactly on the cuts between bands. */
export class FluidWalk extends RateWalk {
  protected get recurs(): boolean {
    return true;
  }

  /** On a cut the regime below holds. The content rises through it unless the regime above would send it back. */
  override aim(): void {
    super.aim();
    const { band, content } = this;
    const netRate = this.netRateIn(band);
    const rises = netRate > 0 && content < this.layout.buffer && this.netRateIn(band + 1) > 0;
    this.resting = !rises && (netRate >= 0 || band === 0);
    this.heading = rises ? 1 : -1;
    if (rises) this.band++;
  }

  outcomes(): Particle[] {
    const netRate = this.netRateIn(this.band);
    const time = Math.min(FOR_EVER, 1 / this.population.hazard);
    this.twist = undefined;
    this.rest(netRate, this.capacity, time);
    return this.afterJumps(time);
  }

  protected step(low: number, high: number, random: Random): void {
    this.steer(0, random);
    const { content, population, capacity } = this;
    const { netRate } = population;
    if (this.resting) {
      this.rest(netRate, capacity, population.advance(FOR_EVER, random));
      return;
    }
    const end = netRate > 0 ? high : low;
    const limit = netRate === 0 ? FOR_EVER : Math.min(FOR_EVER, (end - content) / netRate);
    const time = population.advance(limit, random);
    this.content =
      time === limit && netRate !== 0 ? end : Math.min(high, Math.max(low, content + netRate * time));
    this.observe(time, (time * (content + this.content)) / 2, (capacity + netRate) * time, 0);
  }

  /** A full buffer spills what is above the capacity. At a threshold the input is held to the capacity. */
  private rest(netRate: number, capacity: number, time: number): void {
    const spill = this.content === this.layout.buffer ? Math.max(0, netRate) : 0;
    this.observe(time, time * this.content, (capacity + Math.min(0, netRate) + spill) * time, spill * time);
  }

  private netRateIn(band: number): number {
    this.population.follow(this.bands[band].plain.whole);
    return this.population.netRate;
  }
}
