import type { Feed } from '../feeds/feed.ts';
import { Station, type StationSetting } from './station.ts';

/** A queue that is served at a rate: fluid, or slotted. */
export abstract class RateStation extends Station {
  readonly capacity: Feed;
  /** The rates, in the coming step, at which the content moves and at which input is lost. */
  drift = 0;
  protected spill = 0;

  constructor(setting: StationSetting, capacityFor: (queue: Station) => Feed) {
    super(setting);
    this.capacity = capacityFor(this);
  }

  /** Sets the rates for a content that moves freely, or else rests against the barrier that `net` pushes it to. */
  protected moveAt(net: number): void {
    const { content, buffer } = this;
    const idle = net < 0 && content === 0;
    this.spill = net > 0 && content === buffer ? net : 0;
    this.drift = idle ? 0 : net - this.spill;
    this.output = idle ? this.input : this.capacity.rate;
    if (content === 0 || content === buffer) this.lastBarrier = this.clock.now;
  }

  advance(duration: number): void {
    this.duration = duration;
    this.from = this.content;
    this.offered = this.input * duration;
    this.lost = this.spill * duration;
    this.served = this.output * duration;
    if (this.drift !== 0) this.content = this.contentAfter(duration);
  }

  protected abstract contentAfter(duration: number): number;

  setContent(content: number): void {
    this.content = content;
  }
}
