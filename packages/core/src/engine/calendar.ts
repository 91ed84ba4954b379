import FastPriorityQueue from 'fastpriorityqueue';

/** An item's place on a calendar, by which it can be cancelled. */
export interface Entry<Item> {
  time: number;
  priority: number;
  order: number;
  item: Item;
  /** False once it has been taken or cancelled. */
  pending: boolean;
}

function comesFirst(a: Entry<unknown>, b: Entry<unknown>): boolean {
  if (a.time !== b.time) return a.time < b.time;
  return a.priority !== b.priority ? a.priority < b.priority : a.order < b.order;
}

function blankEntry<Item>(item: Item): Entry<Item> {
  return { time: NaN, priority: 0, order: 0, item, pending: false };
}

/** Fewer cancelled entries than this are never worth a sweep. */
const LEAST_SWEEP = 32;

/** Items in order of time; at one time the lowest priority number comes first, then the first scheduled. */
export class Calendar<Item> {
  private readonly heap = new FastPriorityQueue<Entry<Item>>(comesFirst);
  private scheduled = 0;
  /** Entries of a lower order went when the calendar was cleared. */
  private firstKept = 0;
  /** Cancelled entries that are still in the heap. */
  private cancelled = 0;

  get size(): number {
    return this.heap.size - this.cancelled;
  }

  /** `entry` may be one that `take` returned: filling it again is much cheaper than making a new one. */
  schedule(time: number, item: Item, priority = 0, entry = blankEntry(item)): Entry<Item> {
    entry.time = time;
    entry.priority = priority;
    entry.order = this.scheduled++;
    entry.item = item;
    entry.pending = true;
    this.heap.add(entry);
    return entry;
  }

  /** Only marks the entry. Marked entries go when they surface, or in one sweep once they are the majority. */
  cancel(entry: Entry<Item>): boolean {
    if (!entry.pending || entry.order < this.firstKept) return false;
    entry.pending = false;
    if (++this.cancelled > LEAST_SWEEP + this.size) {
      this.heap.removeMany(({ pending }) => !pending);
      this.cancelled = 0;
    }
    return true;
  }

  /** The first entry, which stays on the calendar. */
  peek(): Entry<Item> | undefined {
    let first = this.heap.peek();
    while (first !== undefined && !first.pending) {
      this.heap.poll();
      this.cancelled--;
      first = this.heap.peek();
    }
    return first;
  }

  /** Removes the first entry, if it is due by `time`. */
  take(time: number): Entry<Item> | undefined {
    const first = this.peek();
    if (first === undefined || first.time > time) return undefined;
    this.heap.poll();
    first.pending = false;
    return first;
  }

  clear(): void {
    this.heap.size = 0;
    this.cancelled = 0;
    this.firstKept = this.scheduled;
  }
}
