import type { Measure, Random } from '@spillway/core';
import type { Motion } from '../copies/motion.ts';
import { Walk } from './walk.ts';

export interface Band {
  floor: number;
  /** For the top band, the size of the buffer. */
  ceiling: number;
  plain: Motion;
  /** Absent where no climb starts. */
  twisted?: Motion;
}

export interface FluidTrack {
  measure: Measure;
  level: number;
  bands: Band[];
  meanCapacity: number;
  /** Contents this close are equal: sums of slots meet a level only up to rounding. 0 in continuous time. */
  slack: number;
  /** Slotted feedback: a slot and the moves at its end follow the regime in which the slot began. */
  lags: boolean;
}

function clamp(value: number, most: number): number {
  return Math.min(most, Math.max(0, value));
}

/** A fluid or slotted queue. A step is a stretch at one net rate, or a move to the band above. */
export class FluidWalk extends Walk {
  content = 0;
  private goal = Infinity;
  private twisted: Motion | undefined = undefined;
  /** The first slot of a busy period is still to come, in the regime of the empty queue. */
  private lagging = false;
  private readonly track: FluidTrack;
  private readonly slotted: boolean;

  constructor(track: FluidTrack) {
    super(track.bands[0].plain);
    this.track = track;
    this.slotted = track.bands[0].plain.slotted;
  }

  protected restart(): void {
    this.content = this.track.bands[this.band].floor;
    this.goal = Infinity;
    this.lagging = this.track.lags && this.band === 1;
    this.moveTo(this.band);
  }

  climb(twisted = this.track.bands[this.band].twisted, goal = this.track.level): void {
    this.climbing = true;
    this.twisted = twisted;
    this.goal = Math.min(goal, this.track.bands[this.band].ceiling);
    if (this.content >= this.goal) this.endClimb(1);
    else this.moveTo(this.band);
  }

  step(random: Random): void {
    const { netRate } = this.population;
    const { bands } = this.track;
    const { floor, ceiling } = bands[this.band];
    this.entered = false;
    if (this.lagging) this.firstSlot(netRate, random);
    else if (netRate < 0 && this.band > 0) this.fall(netRate, floor, random);
    else if (netRate <= 0) this.run(0, Infinity, random);
    else if (this.band === bands.length - 1) this.rise(netRate, this.goal, random);
    else if (this.content < ceiling) this.rise(netRate, Math.min(this.goal, ceiling), random);
    else this.pushUp(random);
  }

  /** The content enters the band above unless that regime would send it straight back: then it sticks. */
  private pushUp(random: Random): void {
    this.lagging = this.track.lags;
    this.moveTo(this.band + 1);
    if (this.population.netRate > 0) {
      this.entered = true;
      if (this.band === 1 && this.track.measure === 'cycle-overflow') this.exposure++;
      return;
    }
    this.moveTo(this.band - 1);
    this.run(0, Infinity, random);
  }

  private firstSlot(netRate: number, random: Random): void {
    this.run(netRate, 1, random);
    this.population.endSlot(random);
    this.lagging = false;
    if (this.content >= this.goal - this.track.slack) this.endClimb(1);
    else this.moveTo(this.band);
  }

  private rise(netRate: number, stop: number, random: Random): void {
    const limit = this.timeToCover(stop - this.content, netRate);
    if (!this.run(netRate, limit, random)) return;
    if (!this.slotted) this.content = stop;
    if (this.climbing) this.endClimb(Math.exp(this.population.logWeight));
  }

  private fall(netRate: number, floor: number, random: Random): void {
    if (!this.run(netRate, this.timeToCover(this.content - floor, -netRate), random)) return;
    if (this.climbing) this.endClimb(0);
    if (this.track.lags) this.population.endSlot(random);
    this.content = floor;
    this.moveTo(this.band - 1);
    if (this.band === 0) this.spent = false;
  }

  private timeToCover(distance: number, speed: number): number {
    if (!this.slotted) return Math.max(0, distance) / speed;
    return Math.max(1, Math.ceil((distance - this.track.slack) / speed));
  }

  private endClimb(weight: number): void {
    this.weight = weight;
    this.climbing = false;
    this.goal = Infinity;
    this.moveTo(this.band);
  }

  private moveTo(band: number): void {
    this.band = band;
    const { plain } = this.track.bands[this.lagging ? 0 : band];
    this.population.follow((this.climbing && !this.lagging && this.twisted) || plain);
  }

  /** Moves the content at `drift` until the sources change. Tells whether the time `limit` came first. */
  private run(drift: number, limit: number, random: Random): boolean {
    const { measure, level, meanCapacity, slack } = this.track;
    const { netRate } = this.population;
    const time = this.population.advance(limit, random);
    const start = this.content;
    this.content = Math.max(0, start + drift * time);
    if (measure === 'loss') {
      // The capacity does not depend on the queue, so its mean can stand for it in what is offered.
      this.exposure += (meanCapacity + (netRate > 0 ? drift : netRate)) * time;
      if (this.content > level + slack) this.score += this.content - level;
      this.content = Math.min(level, this.content);
    } else if (measure === 'cycle-overflow') {
      const reached = drift > 0 && time > 0 && this.content >= level * (1 - 1e-14) - slack;
      if (reached && !this.spent) this.score++;
      this.spent ||= reached;
    } else {
      this.exposure += time;
      this.score += measure === 'mean' ? this.area(start, drift, time) : this.timeAbove(start, drift, time);
    }
    return time === limit;
  }

  private timeAbove(start: number, drift: number, time: number): number {
    const gap = this.track.level + this.track.slack - start;
    if (drift === 0) return gap < 0 ? time : 0;
    const crossing = gap / drift;
    if (drift > 0) return time - clamp(this.slotted ? Math.floor(crossing) : crossing, time);
    return clamp(this.slotted ? Math.ceil(crossing) - 1 : crossing, time);
  }

  private area(start: number, drift: number, time: number): number {
    if (!this.slotted) return time * (start + (drift * time) / 2);
    return time === 0 ? 0 : (time - 1) * (start + (drift * time) / 2) + this.content;
  }
}
