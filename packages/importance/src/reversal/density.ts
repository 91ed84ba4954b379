import { expOfMinus } from './fast-exp.ts';
import type { Mixture, Segment } from './mixture.ts';
import type { Walker } from './walker.ts';

/** The unit of a sum of exponentials is set this far above its largest term, in logarithms, so that it seldom moves. */
const HEADROOM = 15;

/** Follows a path and gives its likelihood ratio 1 ÷ Σ w_k·D_k against the mixture. */
export class Density {
  segment: Segment;
  /** What `weigh` found. */
  ratio = 0.5;
  /** e^(η·first drift), in the mixture's unit, while the path could be a loss path; then 0. */
  surplus = 0.5;
  private index = 0;
  private readonly mixture: Mixture;
  private readonly walker: Walker;
  private readonly handsOver: boolean;
  /** log D_k = bases[k] + the terms of the present segment. */
  private readonly bases: Float64Array;
  private readonly logs: Float64Array;
  private readonly noTilts: Float64Array;
  /**
   * Past its horizon a component follows the fixed twist, so D_k/D_0 stays as it is. For each group these
   * pool Σ w_k·D_k/D_0 over such components, in units of e^poolUnit.
   */
  private readonly fullPools: Float64Array;
  private readonly lossPools: Float64Array;
  private poolUnit = 0.5;

  constructor(mixture: Mixture, walker: Walker, handsOver: boolean) {
    this.handsOver = handsOver;
    this.mixture = mixture;
    this.walker = walker;
    this.segment = mixture.segments[0];
    this.bases = new Float64Array(mixture.members);
    this.logs = new Float64Array(mixture.members);
    this.noTilts = new Float64Array(this.segment.tilts.length);
    this.fullPools = new Float64Array(mixture.weights.full.length / mixture.members);
    this.lossPools = this.fullPools.slice();
  }

  start(): void {
    const { bases, mixture } = this;
    for (let k = 0; k < bases.length; k++) bases[k] = -mixture.logTotals[k];
    for (let group = 0; group < this.fullPools.length; group++) {
      this.fullPools[group] = 0;
      this.lossPools[group] = 0;
    }
    this.poolUnit = HEADROOM;
    this.index = 0;
    this.segment = mixture.segments[0];
  }

  /** Closes the segment whose end the walker has reached. */
  nextSegment(): void {
    const { live, drops } = this.segment;
    this.accumulate(drops, this.bases);
    this.walker.occupancy.restart(this.walker.time);
    this.segment = this.mixture.segments[++this.index];
    if (!this.handsOver || this.segment.live === live) return;
    const { logs, bases } = this;
    for (let k = 0; k < live; k++) logs[k] = bases[k];
    this.walker.addLogDensities(logs, live);
    for (let k = this.segment.live; k < live; k++) this.pool(k, logs[k] - logs[0]);
  }

  /** Books the time spent so far, so that the states that are now empty can leave the list. */
  settle(): void {
    this.accumulate(this.noTilts, this.bases);
    this.walker.occupancy.restart(this.walker.time);
  }

  /** Sets `ratio` for the path so far, counting the choices that serve a group. */
  weigh(group: number): void {
    const { logs, surplus, mixture } = this;
    const { live, tilts } = this.segment;
    const { full, loss } = mixture.weights;
    const row = group * mixture.members;
    this.accumulate(tilts, logs);
    this.walker.addLogDensities(logs, live);
    let unit = logs[0] + this.poolUnit;
    let total = this.fullPools[group] + surplus * this.lossPools[group];
    for (let k = 0; k < live; k++) {
      const weight = full[row + k] + surplus * loss[row + k];
      if (weight === 0) continue;
      const log = logs[k];
      if (log > unit) {
        total *= expOfMinus(log + HEADROOM - unit);
        unit = log + HEADROOM;
      }
      total += weight * expOfMinus(unit - log);
    }
    this.ratio = (unit > 0 && unit < 690 ? expOfMinus(unit) : Math.exp(-unit)) / total;
  }

  /** result = bases + Σ_i copies in i × perCopy_i − time spent in i × drain_i, for each live member. */
  private accumulate(perCopy: Float64Array, result: Float64Array): void {
    const { live, drains } = this.segment;
    const { time, occupancy } = this.walker;
    const { list, listed, counts, offsets } = occupancy;
    this.walker.work += 1.5 + 0.05 * live * listed;
    if (listed === 0) result.set(this.bases);
    // Two states a pass halve the stores. An odd one out is paired with itself, at no weight.
    for (let place = 0, source = this.bases; place < listed; place += 2, source = result) {
      const paired = place + 1 < listed ? 1 : 0;
      const a = list[place];
      const b = list[place + paired];
      const inA = counts[a];
      const inB = paired * counts[b];
      const timeInA = inA * time + offsets[a];
      const timeInB = inB * time + paired * offsets[b];
      for (let k = 0, i = a * live, j = b * live; k < live; k++, i++, j++) {
        result[k] =
          source[k] + inA * perCopy[i] - timeInA * drains[i] + inB * perCopy[j] - timeInB * drains[j];
      }
    }
  }

  /** `log` is that of D_k/D_0. */
  private pool(member: number, log: number): void {
    const { fullPools, lossPools, mixture } = this;
    if (log > this.poolUnit) {
      const shrink = Math.exp(this.poolUnit - log - HEADROOM);
      this.poolUnit = log + HEADROOM;
      for (let group = 0; group < fullPools.length; group++) {
        fullPools[group] *= shrink;
        lossPools[group] *= shrink;
      }
    }
    const share = expOfMinus(this.poolUnit - log);
    for (let group = 0; group < fullPools.length; group++) {
      fullPools[group] += share * mixture.weights.full[group * mixture.members + member];
      lossPools[group] += share * mixture.weights.loss[group * mixture.members + member];
    }
  }
}
