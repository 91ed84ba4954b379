import type { Distribution } from '../contracts/distribution.ts';

/** A list that is read in the order in which it was written, and reused without allocating. */
class Tape<Item> {
  private readonly items: Item[] = [];
  position = 0;

  write(item: Item): void {
    this.items[this.position++] = item;
  }

  read(): Item {
    return this.items[this.position++];
  }
}

/** The same for numbers. Code that also stored laws would put each number in a box of its own. */
class NumberTape {
  private readonly items = [0.5];
  position = 0;

  write(item: number): void {
    this.items[this.position++] = item;
  }

  read(): number {
    return this.items[this.position++];
  }
}

/** The state of a simulator at one time: plain numbers, and the laws of the times under way. */
export class Snapshot {
  readonly numbers = new NumberTape();
  readonly laws = new Tape<Distribution | undefined>();

  rewind(): void {
    this.numbers.position = 0;
    this.laws.position = 0;
  }

  writeList(values: readonly number[]): void {
    this.numbers.write(values.length);
    for (let i = 0; i < values.length; i++) this.numbers.write(values[i]);
  }

  readList(into: number[]): void {
    const length = this.numbers.read();
    if (into.length > length) into.length = length;
    for (let i = 0; i < length; i++) into[i] = this.numbers.read();
  }
}

export interface Restorable {
  save(snapshot: Snapshot): void;
  /** Takes up a saved state, and schedules its next event on a calendar that has been cleared. */
  restore(snapshot: Snapshot): void;
}
