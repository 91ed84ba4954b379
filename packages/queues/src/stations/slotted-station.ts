import { excess, TIE } from '@spillway/core';
import { RateStation } from './rate-station.ts';

/** How many whole strides fit between two contents, up to rounding. */
function strides(low: number, high: number, stride: number): number {
  return Math.floor((high - low + TIE * high) / stride);
}

/**
 * A slotted queue. A step is a run of slots that all move the content alike, so a slot that meets a barrier
 * part of the way through is a step of its own. A slot's regime is that of the content at its start.
 */
export class SlottedStation extends RateStation {
  settle(): void {
    const zone = this.reactive ? this.zoneOfContent() : 0;
    this.enter(zone);
    this.input = this.inputIn();
    this.moveAt(excess(this.input, this.capacity.rate));
    if (this.drift > 0) this.rise(zone);
    else if (this.drift < 0) this.fall(zone);
    else this.horizon = Infinity;
  }

  private rise(zone: number): void {
    const { content, buffer, drift, marks } = this;
    this.horizon = strides(content, buffer, drift);
    if (this.horizon === 0) {
      this.horizon = 1;
      this.drift = buffer - content;
      this.spill = drift - this.drift;
    } else if (this.reactive && zone < marks.length) {
      this.horizon = Math.min(this.horizon, Math.max(0, strides(content, marks[zone], drift)) + 1);
    }
  }

  private fall(zone: number): void {
    const { content, drift } = this;
    this.horizon = strides(0, content, -drift);
    if (this.horizon === 0) {
      this.horizon = 1;
      this.drift = -content;
      this.output = this.input + content;
    } else if (zone > 1) {
      // Stopping a slot short of the threshold is harmless: the next step takes that slot.
      this.horizon = Math.min(this.horizon, Math.max(1, strides(this.marks[zone - 1], content, -drift)));
    }
  }

  protected contentAfter(duration: number): number {
    const content = this.content + this.drift * duration;
    if (this.drift > 0) return excess(content, this.buffer) >= 0 ? this.buffer : content;
    return content <= TIE * Math.max(this.content, this.capacity.rate) ? 0 : content;
  }

  timeAbove(level: number): number {
    const { from, content, duration } = this;
    if (Math.max(from, content) <= level) return 0;
    const stride = Math.abs(content - from) / duration;
    if (duration <= 1 || stride === 0) return excess(content, level) > 0 ? duration : 0;
    const lowest = Math.min(from + stride, content);
    return duration - Math.max(0, Math.min(duration, strides(lowest, level, stride) + 1));
  }

  /** The sum of the contents at the ends of the slots. */
  area(): number {
    return (this.duration * (this.from + this.content) + this.content - this.from) / 2;
  }
}
