import type { Random } from '@spillway/core';
import { fastUniform } from '../ziggurat.ts';
import type { Choice } from './mixture.ts';
import { Occupancy } from './occupancy.ts';
import type { Stage } from './stage.ts';
import type { StateSpace } from './state-space.ts';

/** A walker stops after about a millisecond, so that the deadline can be checked. */
export const MOST_STEPS = 50_000;

/**
 * Moves the sources, and the net input S with them. Numbers go in and out through fields, because V8
 * allocates to pass a double to a function that it has not inlined. Such fields, here and in the kernel,
 * start at 0.5 so that they are laid out as doubles from the first.
 */
export abstract class Walker {
  readonly occupancy: Occupancy;
  time = 0.5;
  /** S(time). Slotted, the slot that begins at `time` is already counted. */
  walk = 0.5;
  /** The least that `walk` has been. */
  lowest = 0.5;
  /** Input minus capacity, now. */
  drift = 0.5;
  /** The rate at which input is lost, if the path scores a loss: its first drift. */
  surplus = 0.5;
  /** `advance` stops at this time, or on going above the ceiling or below the floor. */
  until = 0.5;
  ceiling = 0.5;
  floor = 0.5;
  /** The level being scored. Where the walk `jumps`, the likelihood ratio depends on it. */
  level = 0.5;
  readonly jumps: boolean = false;
  /** Whether a path that falls below its start can no longer score a loss. */
  hasFloor = true;
  /** Steps taken over all paths: the measure of effort, since the clock may not shape results. */
  work = 0.5;
  protected readonly space: StateSpace;
  /** Running sums of the listed states' hazards. */
  private readonly cumulative: Float64Array;

  constructor(space: StateSpace) {
    this.space = space;
    this.occupancy = new Occupancy(space.size);
    this.cumulative = new Float64Array(space.size);
  }

  /** Returns whether it stopped for the ceiling. It also stops when the list of states is crowded, and after `MOST_STEPS`. */
  abstract advance(stage: Stage, random: Random): boolean;

  /** Draws the first states, from one law for each class. */
  start({ startLaws: laws }: Choice, random: Random): void {
    const { occupancy, space } = this;
    occupancy.clear();
    for (let c = 0; c < laws.length; c++) laws[c].scatter(space.classes[c].count, random, occupancy);
    const drift = occupancy.arrive(0, space.rates) + space.net.constant;
    this.drift = Math.abs(drift) > space.tie ? drift : 0;
    this.surplus = this.drift;
    this.time = 0;
    this.walk = space.slotted ? this.drift : 0;
    this.lowest = this.walk;
  }

  /** Adds what the stages do not account for to the log densities of the first `live` members. */
  addLogDensities(logs: Float64Array, live: number): void {
    this.occupancy.visits?.addTo(logs, live);
  }

  /** Summed afresh at each change: updating it would lose a slow state's hazard beside a fast one's. */
  protected totalHazard(hazard: Float64Array): number {
    const { list, listed, counts } = this.occupancy;
    let total = 0;
    for (let place = 0; place < listed; place++) {
      total += counts[list[place]] * hazard[list[place]];
      this.cumulative[place] = total;
    }
    return total;
  }

  /** The state that a copy leaves, in proportion to the hazards just summed. */
  protected leaver(total: number, random: Random): number {
    const { list, listed } = this.occupancy;
    const target = fastUniform(random) * total;
    let chosen = 0;
    // Counting has no branch to mispredict.
    for (let place = 0; place < listed - 1; place++) chosen += +(this.cumulative[place] <= target);
    return list[chosen];
  }
}
