import type { Experiment, Tally } from '@spillway/core';
import { type Block, Ledger } from './ledger.ts';
import { type Finding, type Goal, isInDoubt, shortfall } from './stopping.ts';
import type { AnyPlan, Failure, Outcome } from './tasks.ts';

/** All that has been done on a plan, as plain data. */
export interface PlanRecord {
  plan: AnyPlan;
  blocks: Block[];
  samples: number;
  /** One for each question, once there is a batch. */
  findings: Finding[];
  finished: boolean;
  /** How many batches it took for all doubts to clear for the first time; absent until they have. */
  cleared?: number;
}

/** What a plan goes on from. */
export type Saved = Pick<PlanRecord, 'plan' | 'blocks' | 'cleared'>;

const MOST_BATCHES_A_TASK = 256;
/** Batches are handed out up to this multiple of those merged, since early variances mislead. */
const LOOK_AHEAD = 4;

/** The numbers of the batches to draw: from `first`, and below `end`. */
function batchRange(batchSize: number, { samples, shard }: Goal, turn: number): [first: number, end: number] {
  if (samples === undefined) return [0, Infinity];
  const batches = Math.ceil(samples / batchSize);
  if (!shard) return [0, batches];
  // Plans take the shards in turn, or all those of a single batch would fall to one shard.
  const part = (shard.index + turn) % shard.count;
  return [Math.floor((batches * part) / shard.count), Math.floor((batches * (part + 1)) / shard.count)];
}

/** The sampling of one plan: hands out batches, merges them in order, and stops on that order alone. */
export class PlanRun {
  readonly record: PlanRecord;
  /** Why the next batch in order could not be drawn. A failure beyond the stopping point never shows. */
  failure?: Failure;
  private readonly experiment: Experiment;
  private readonly goal: Goal;
  private readonly ledger: Ledger;
  private readonly first: number;
  private readonly end: number;
  /** Outcomes that came early, by the number of their first batch. */
  private readonly early = new Map<number, Outcome>();
  private merged: number;
  private issued: number;
  /** The batch at which sampling is expected to stop. */
  private expected: number;
  private batchSeconds = Infinity;

  constructor(saved: Saved, experiment: Experiment, goal: Goal, turn: number) {
    const { plan, blocks, cleared } = saved;
    this.experiment = experiment;
    this.goal = goal;
    this.ledger = new Ledger(blocks);
    [this.first, this.end] = batchRange(plan.batchSize, goal, turn);
    this.merged = blocks.reduce((sum, { count }) => sum + count, this.first);
    this.issued = this.merged;
    this.expected = Number.isFinite(this.end) ? this.end : this.merged + 1;
    this.record = { plan, blocks: this.ledger.blocks, samples: 0, findings: [], finished: false, cleared };
    this.assess();
  }

  /** The share of the expected work that is done. */
  get share(): number {
    return this.record.finished ? 1 : (this.merged - this.first) / (this.expected - this.first);
  }

  /** How many more batches are worth handing out. A guess takes those that may turn out not to be needed. */
  wanted(threads: number, guess: boolean): number {
    // While one batch is overdue, those behind it must not pile up.
    if (this.record.finished || this.early.size >= 4 * threads) return 0;
    if (Number.isFinite(this.end)) return this.end - this.issued;
    const likely = Math.max(this.merged + 1, Math.min(this.expected, LOOK_AHEAD * this.merged)) - this.issued;
    return guess ? Math.max(1, likely) : likely;
  }

  /** The next batches, as many as fill a task. Their grouping follows the clock, but no result does. */
  issue(threads: number, taskSeconds: number): { first: number; sizes: number[] } {
    const fair = Math.ceil(this.wanted(threads, true) / threads);
    const count = Math.max(
      1,
      Math.min(fair, Math.floor(taskSeconds / this.batchSeconds), MOST_BATCHES_A_TASK),
    );
    const first = this.issued;
    this.issued += count;
    const size = (batch: number) => this.samplesBelow(batch + 1) - this.samplesBelow(batch);
    return { first, sizes: Array.from({ length: count }, (_, offset) => size(first + offset)) };
  }

  accept(first: number, outcome: Outcome): void {
    if (outcome.seconds !== undefined && outcome.tallies) {
      this.batchSeconds = outcome.seconds / outcome.tallies.length;
    }
    this.early.set(first, outcome);
    for (let next = this.early.get(this.merged); next; next = this.early.get(this.merged)) {
      this.early.delete(this.merged);
      for (const tallies of next.tallies ?? []) if (!this.record.finished) this.merge(tallies);
      if (!this.record.finished) this.failure = next.failure;
      if (this.record.finished || this.failure) return;
    }
  }

  private samplesBelow(batch: number): number {
    return Math.min(batch * this.record.plan.batchSize, this.goal.samples ?? Infinity);
  }

  private merge(tallies: Tally[]): void {
    this.ledger.add({ first: this.merged++, count: 1, tallies });
    this.assess();
  }

  private assess(): void {
    const { record, ledger } = this;
    record.samples = this.samplesBelow(this.merged) - this.samplesBelow(this.first);
    if (ledger.total) record.findings = this.experiment.estimate(record.plan, ledger.total);
    if (Number.isFinite(this.end)) record.finished = this.merged >= this.end;
    else if (ledger.total) {
      const factor = shortfall(record.findings, this.goal);
      if (!record.findings.some(isInDoubt)) record.cleared ??= this.merged;
      // Doubts tend to clear first on samples that lack their large values, so as many again are drawn.
      const least = 2 * ((record.cleared ?? 1) - 1);
      record.finished = factor <= 1 && this.merged >= least;
      this.expected = Math.max(this.merged + 1, Math.floor(this.merged * factor), least);
    }
  }
}
