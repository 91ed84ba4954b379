import { excess, TIE } from '@spillway/core';
import { RateStation } from './rate-station.ts';

/** A fluid queue in continuous time. */
export class FluidStation extends RateStation {
  /** The barrier or threshold that the content is heading for. */
  private target = 0;

  settle(): void {
    const zone = this.reactive ? this.react() : 1;
    if (!this.reactive) this.input = this.inputIn();
    this.moveAt(excess(this.input, this.capacity.rate));
    if (this.drift === 0) {
      this.horizon = Infinity;
      return;
    }
    if (this.drift < 0) this.target = this.marks[zone - 1];
    else this.target = zone < this.marks.length ? this.marks[zone] : this.buffer;
    this.horizon = (this.target - this.content) / this.drift;
  }

  /**
   * At a threshold the regime below holds, unless the content can rise through it. Where that regime pushes
   * up and the one above pushes down, the content slides along the threshold: input matches capacity.
   */
  private react(): number {
    const capacity = this.capacity.rate;
    let zone = this.zoneOfContent();
    this.input = this.inputIn(zone);
    if (zone < this.marks.length && excess(this.content, this.marks[zone]) === 0) {
      this.content = this.marks[zone];
      this.lastBarrier = this.clock.now;
      if (this.content < this.buffer && excess(this.input, capacity) > 0) {
        const above = this.inputIn(zone + 1);
        const rises = excess(above, capacity) > 0;
        this.input = rises ? above : capacity;
        if (rises) zone++;
      }
    }
    this.enter(zone);
    return zone;
  }

  protected contentAfter(duration: number): number {
    const arrives = duration >= this.horizon * (1 - TIE) - this.clock.rounding;
    return arrives ? this.target : this.content + this.drift * duration;
  }

  timeAbove(level: number): number {
    const high = Math.max(this.from, this.content);
    if (high <= level || excess(high, level) === 0) return 0;
    const low = Math.min(this.from, this.content);
    return low >= level ? this.duration : (this.duration * (high - level)) / (high - low);
  }

  area(): number {
    return (this.duration * (this.from + this.content)) / 2;
  }
}
