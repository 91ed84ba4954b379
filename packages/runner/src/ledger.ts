import { mergeTallies, type Tally } from '@spillway/core';

/** The merged tallies of `count` batches from number `first` on. `count` is a power of two that divides `first`. */
export interface Block {
  first: number;
  count: number;
  tallies: Tally[];
}

function mergeEach(earlier: Tally[], later: Tally[]): Tally[] {
  if (earlier.length !== later.length)
    throw new Error('Two batches of one plan gave different numbers of tallies.');
  return earlier.map((tally, index) => mergeTallies(tally, later[index]));
}

/**
 * The tallies of consecutive batches. Floating-point merging is not associative, so batches are merged
 * along one fixed binary tree over their numbers. Any range of n batches is then at most 2·log₂ n
 * blocks, and ranges that are put end to end give the bits that one long range would have.
 */
export class Ledger {
  readonly blocks: Block[] = [];
  /** For each block, the tallies up to and including it. */
  private readonly totals: Tally[][] = [];

  constructor(blocks: Block[] = []) {
    for (const block of blocks) this.add(block);
  }

  /** Undefined while there is no batch. */
  get total(): Tally[] | undefined {
    return this.totals.at(-1);
  }

  /** The block must begin where the last one ends. */
  add(block: Block): void {
    const last = this.blocks.at(-1);
    if (last?.count === block.count && last.first % (2 * last.count) === 0) {
      this.blocks.pop();
      this.totals.pop();
      this.add({ first: last.first, count: 2 * last.count, tallies: mergeEach(last.tallies, block.tallies) });
    } else {
      this.totals.push(this.total ? mergeEach(this.total, block.tallies) : block.tallies);
      this.blocks.push(block);
    }
  }
}
