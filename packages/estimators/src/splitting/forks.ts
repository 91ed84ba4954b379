import { Snapshot } from '@spillway/core';
import FastPriorityQueue from 'fastpriorityqueue';
import type { Entrance, TraceNode } from './trace.ts';

/** Copies of a state that have yet to run. */
export class Fork {
  readonly snapshot = new Snapshot();
  copies = 0;
  weight = 1;
  period = 0;
  node: TraceNode | undefined = undefined;
  entrance: Entrance | undefined = undefined;
  /** The event of the race that led here, while its trial has yet to face roulette; or −1. */
  fired = -1;
  order = 0;
}

function isHeavier(a: Fork, b: Fork): boolean {
  return a.weight > b.weight || (a.weight === b.weight && a.order > b.order);
}

/** The forks that wait: the latest first, or else the heaviest, of which there may be tens of thousands. */
export class Forks {
  private readonly stack: Fork[] = [];
  private readonly heap: FastPriorityQueue<Fork> | undefined;
  private readonly spare: Fork[] = [];
  private added = 0;

  constructor(heaviestFirst: boolean) {
    this.heap = heaviestFirst ? new FastPriorityQueue(isHeavier) : undefined;
  }

  get next(): Fork | undefined {
    return this.heap ? this.heap.peek() : this.stack.at(-1);
  }

  /** A fork of this weight, for the caller to fill in. */
  add(weight: number): Fork {
    const fork = this.spare.pop() ?? new Fork();
    fork.weight = weight;
    fork.order = this.added++;
    if (this.heap) this.heap.add(fork);
    else this.stack.push(fork);
    return fork;
  }

  /** The fork may still be read until another is added. */
  removeNext(): void {
    this.spare.push((this.heap ? this.heap.poll() : this.stack.pop()) as Fork);
  }
}
