import { pickIndex, sum } from '@spillway/core';

const BINS_PER_UNIT = 16;
const MOST_BINS = 100_000;
/** The first threshold is passed for this many halvings of the time: below it, splitting only costs. */
const FIRST_HALVINGS = 2;
/** About 1e-60. Further out, a run takes too long to be of use. */
const MOST_THRESHOLDS = 200;
/** The share of the event's total that lies below the last threshold. */
const COVERED = 0.75;

function add(totals: number[], bin: number, amount: number): void {
  while (totals.length <= bin) totals.push(0);
  totals[bin] += amount;
}

/** What pilot runs have shown of the score's steady-state tail, and of where on it the event lies. */
export class ScoreProfile {
  /** Steps that added to the event's total. */
  hits = 0;
  private readonly origin: number;
  private visits: number[] = [];
  private readonly gains: number[] = [];
  /** Pooled over the stages, in steps of the trials at each bin's level: those in or above it, and above it. */
  private readonly reaching: number[] = [];
  private readonly passing: number[] = [];

  /** Scores below `origin`, a usual one, are not told apart. */
  constructor(origin: number) {
    this.origin = origin;
  }

  private floorOf(bin: number): number {
    return this.origin + (bin - 1) / BINS_PER_UNIT;
  }

  visit(score: number, weight: number, gain: number): void {
    const bin = Math.min(MOST_BINS, Math.max(0, Math.floor((score - this.origin) * BINS_PER_UNIT) + 1) || 0);
    add(this.visits, bin, weight);
    if (gain === 0) return;
    add(this.gains, bin, gain);
    this.hits++;
  }

  /** Pools the visits since the last stage. Local ratios are pooled, as the stages differ in their luck below. */
  endStage(thresholds: readonly number[]): void {
    let level = thresholds.length;
    for (let bin = this.visits.length - 1, above = 0; bin >= 0; bin--) {
      while (level > 0 && this.floorOf(bin) < thresholds[level - 1]) level--;
      add(this.passing, bin, above * 2 ** level);
      above += this.visits[bin];
      add(this.reaching, bin, above * 2 ** level);
    }
    this.visits = [];
  }

  /** −log₂ P(score in or above each bin), as far as at least `leastSteps` steps support it. */
  private halvings(leastSteps: number): number[] {
    const halvings = [0];
    for (let bin = 0; this.passing[bin] >= leastSteps; bin++) {
      halvings.push(halvings[bin] + Math.log2(this.reaching[bin] / this.passing[bin]));
    }
    return halvings;
  }

  /** The score up to which the tail has been measured. */
  measuredTo(leastSteps: number): number {
    return this.floorOf(this.halvings(leastSteps).length);
  }

  /** The score below which most of the event's total was gained. */
  eventScore(): number {
    return this.floorOf(1 + pickIndex(this.gains, COVERED * sum(this.gains)));
  }

  /**
   * Scores, up to `top`, between which the tail halves, so that every level takes the same work. Beyond what
   * is measured, at most `guessed` more follow the tail's slope so far, but never a steeper one than e^−score.
   */
  thresholds(leastSteps: number, top: number, guessed: number): number[] {
    const halvings = this.halvings(leastSteps);
    const last = halvings.length - 1;
    const middle = last >> 1;
    const steepest = Math.LOG2E / BINS_PER_UNIT;
    const slope = Math.min(steepest, (halvings[last] - halvings[middle]) / (last - middle) || steepest);
    const most = Math.min(MOST_THRESHOLDS, halvings[last] + guessed);
    const thresholds: number[] = [];
    for (let bin = 1; bin < MOST_BINS && this.floorOf(bin) < top && thresholds.length < most; bin++) {
      const halved = halvings[bin] ?? halvings[last] + slope * (bin - last);
      while (thresholds.length + FIRST_HALVINGS <= halved) thresholds.push(this.floorOf(bin));
    }
    return thresholds;
  }
}
