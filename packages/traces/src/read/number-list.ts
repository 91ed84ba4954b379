const BLOCK = 1 << 16;

/** A growing list of numbers that never copies itself, so ten million cost 80 MB and no more. */
export class NumberList {
  length = 0;
  private readonly blocks: Float64Array[] = [];

  push(value: number): void {
    if (this.length % BLOCK === 0) this.blocks.push(new Float64Array(BLOCK));
    this.set(this.length++, value);
  }

  get(index: number): number {
    return this.blocks[index >>> 16][index & (BLOCK - 1)];
  }

  set(index: number, value: number): void {
    this.blocks[index >>> 16][index & (BLOCK - 1)] = value;
  }

  /** A copy of the first `most` numbers. */
  toArray(most = Infinity): Float64Array {
    return new Float64Array(Math.min(most, this.length)).map((_, index) => this.get(index));
  }
}
