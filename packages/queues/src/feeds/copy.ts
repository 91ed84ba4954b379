import {
  type Distribution,
  type Dynamics,
  PluginError,
  type QueueView,
  type Random,
  type Restorable,
  type Snapshot,
  type Source,
} from '@spillway/core';
import { Timer } from '../system/agenda.ts';
import type { Actor, Clock } from '../system/clock.ts';
import type { FeedStreams, Outlet } from './feed.ts';
import type { SteeredRandom } from './steered-random.ts';

const MOST_EMPTY_SOJOURNS = 100_000;
const MOST_REDRAWS = 48;

/** What the copies of one source share. */
export interface CopyGroup {
  readonly type: string;
  readonly source: Source & Dynamics;
  readonly slotted: boolean;
  readonly clock: Clock;
  readonly streams: FeedStreams;
  readonly steered: SteeredRandom;
  /** The queue as it is, or as it would be with another content. */
  view(content?: number): QueueView;
  /** Takes the change in one copy's rate and flows. */
  changed(rate: number, flows: number): void;
}

/** One copy of a source that is known only by its dynamics. */
export class Copy implements Actor, Restorable {
  readonly state: number[];
  rate = 0;
  flows = 0;
  /** When the present sojourn began, and how long it will last. */
  began = 0;
  length = 0;
  /** A number that an observer may attach to the present sojourn; −1 until then. */
  label = -1;
  private law: Distribution | undefined = undefined;
  /** If the source drew the length itself: the first uniform that it used, and the content that it saw. */
  private uniform = NaN;
  private contentSeen = 0;
  private emptySojourns = 0;
  private isClone = false;
  private readonly feed: CopyGroup;
  private readonly timer = new Timer<Actor>(this);
  private readonly packets: (Outlet & Restorable) | undefined;

  constructor(feed: CopyGroup, packets: (Outlet & Restorable) | undefined) {
    this.feed = feed;
    this.packets = packets;
    this.state = [...feed.source.start(feed.streams.moves)];
    this.begin(true);
  }

  fire(): void {
    const { feed } = this;
    const { rate, flows } = this;
    feed.source.change(this.state, feed.streams.moves, this.length, feed.view());
    if (this.isClone) feed.source.flows?.redraw?.(this.state, feed.streams.moves);
    this.begin(false);
    feed.changed(this.rate - rate, this.flows - flows);
  }

  /** Starts a sojourn. A steady one is found under way: its length is biased by size, and its age uniform. */
  begin(steady: boolean): void {
    const { source, clock, streams, steered, slotted } = this.feed;
    const view = this.feed.view();
    this.rate = source.rate(this.state, view);
    if (source.flows) this.flows = source.flows.flowsIn(this.state);
    const random = streams.times(this.rate > source.meanRate);
    const sojourn = source.sojourn(this.state, steered.from(random), view);
    let age = 0;
    if (typeof sojourn === 'number') {
      this.law = undefined;
      this.length = sojourn;
    } else {
      this.law = sojourn;
      this.length = steady ? sojourn.sampleLengthBiased(random) : sojourn.sample(random);
      if (steady) age = random.uniform() * Math.min(this.length, Number.MAX_VALUE);
    }
    this.began = clock.now - (slotted ? Math.floor(age) : age);
    this.uniform = steered.first;
    this.contentSeen = view.content;
    this.label = -1;
    clock.agenda.set(this.timer, this.began + this.length);
    this.packets?.setRate(this.rate);
    this.checkProgress();
  }

  private checkProgress(): void {
    const { clock, type } = this.feed;
    this.emptySojourns = this.length > clock.rounding ? 0 : this.emptySojourns + 1;
    if (this.emptySojourns > MOST_EMPTY_SOJOURNS) {
      throw new PluginError(
        `The source type "${type}" never advances time: its sojourns last ${this.length}.`,
      );
    }
  }

  /**
   * A new length, given its age, for a sojourn that the source drew itself. This is Neal's slice sampler on
   * the first uniform of the draw: it keeps the law of any draw, and forgets the old length of a monotone one.
   */
  private redrawBySlices(age: number, random: Random): void {
    const { source, steered } = this.feed;
    const view = this.feed.view(this.contentSeen);
    let low = 0;
    let high = 1;
    for (let attempt = 0; attempt < MOST_REDRAWS; attempt++) {
      const u = low + (high - low) * random.uniform();
      const sojourn = source.sojourn(this.state, steered.from(random, u), view);
      if (typeof sojourn === 'number' && sojourn > age && u < 1) {
        this.length = sojourn;
        this.uniform = u;
        return;
      }
      if (u < this.uniform) low = u;
      else high = u;
    }
  }

  save(snapshot: Snapshot): void {
    const { numbers } = snapshot;
    snapshot.writeList(this.state);
    snapshot.laws.write(this.law);
    numbers.write(this.rate);
    numbers.write(this.flows);
    numbers.write(this.began);
    numbers.write(this.length);
    numbers.write(this.label);
    numbers.write(this.uniform);
    numbers.write(this.contentSeen);
    this.packets?.save(snapshot);
  }

  restore(snapshot: Snapshot): void {
    const { numbers } = snapshot;
    this.isClone = true;
    snapshot.readList(this.state);
    this.law = snapshot.laws.read();
    this.rate = numbers.read();
    this.flows = numbers.read();
    this.began = numbers.read();
    this.length = numbers.read();
    this.label = numbers.read() | 0;
    this.uniform = numbers.read();
    this.contentSeen = numbers.read();
    this.packets?.restore(snapshot);
    const { clock, streams } = this.feed;
    const age = clock.now - this.began;
    if (this.law) {
      const drawn = clock.redraw(this.law, age, streams.moves);
      if (drawn > age) this.length = drawn;
    } else if (!Number.isNaN(this.uniform)) this.redrawBySlices(age, streams.moves);
    clock.agenda.set(this.timer, this.began + this.length);
  }
}
