import type { Race, Random, Simulator } from '@spillway/core';

/** A change of the rates of a race. */
export interface Tilt {
  /** The share of the steps that are taken at the changed rates. */
  share: number;
  /** The smaller share, so long after a rare event was made to fire. */
  shareAfter?(time: number): number;
  /** Writes the changed rates, whose sum is `total` before the change. False if it leaves them as they are. */
  change(rates: Float64Array, total: number, into: Float64Array): boolean;
}

/**
 * Steps a simulator at changed rates. Each step is drawn from a mixture of the changed law q and the true law p
 * (Hesterberg 1995), so its likelihood ratio p ÷ (share·q + (1 − share)·p) is at most 1 ÷ (1 − share), however
 * poor the change. For a step of length t that ends with event i, q ÷ p = (r′ᵢ ÷ rᵢ)·e^(−(Σr′ − Σr)t). The first
 * factor is 1 if a clock ends the step.
 */
export class TiltedRace {
  /** Of the last step: the true rates, the event or −1, and its length. */
  readonly rates: Float64Array;
  event = -1;
  duration = 0;
  private readonly changed: Float64Array;
  private readonly simulator: Simulator;
  private readonly race: Race;
  private readonly tilt: Tilt;
  private readonly random: Random;

  constructor(simulator: Simulator, race: Race, tilt: Tilt, random: Random) {
    this.simulator = simulator;
    this.race = race;
    this.tilt = tilt;
    this.random = random;
    this.rates = new Float64Array(race.names.length);
    this.changed = new Float64Array(race.names.length);
  }

  /** Takes a step, and gives its likelihood ratio. `forcedAt` is when a rare event was last made to fire. */
  step(until: number, forcedAt?: number): number {
    const { rates, changed, race, simulator, tilt } = this;
    const present = race.rates();
    let total = 0;
    for (let i = 0; i < rates.length; i++) {
      rates[i] = present[i];
      total += present[i];
    }
    const tilted = total > 0 && tilt.change(rates, total, changed);
    const began = simulator.now;
    const share = forcedAt !== undefined && tilt.shareAfter ? tilt.shareAfter(began - forcedAt) : tilt.share;
    const event = race.step(until, tilted && this.random.uniform() < share ? changed : rates);
    this.event = event;
    this.duration = simulator.now - began;
    if (!tilted) return 1;
    let added = -total;
    for (let i = 0; i < changed.length; i++) added += changed[i];
    const ratio = (event < 0 ? 1 : changed[event] / rates[event]) * Math.exp(-added * this.duration);
    return 1 / (1 - share + share * ratio);
  }
}
