import type { Distribution, Measure, Random } from '@spillway/core';
import type { Motion } from '../copies/motion.ts';
import type { TiltedLaw } from '../tilting/tilted-law.ts';
import { Walk } from './walk.ts';

interface PacketTrack {
  measure: Measure;
  /** The fewest packets with which the queue scores. For loss it is also the most that it holds. */
  goal: number;
  service: Distribution;
  /** The chains' net rate is the rate of arrivals. */
  plain: Motion;
  twisted: Motion;
  /** The twist multiplies the rate of arrivals by `boost`, and tilts service by e^(sX). */
  boost: number;
  s: number;
  tiltedService: TiltedLaw;
}

/** A packet queue with Markov-modulated Poisson arrivals. A step ends at an arrival, departure or change. */
export class PacketWalk extends Walk {
  private packets = 0;
  /** The service that is left, or −1 while it has not been drawn. */
  private remaining = -1;
  /** The log likelihood ratio of the arrivals and services of this climb. */
  private logWeight = 0;
  private readonly track: PacketTrack;
  private readonly logBoost: number;

  constructor(track: PacketTrack) {
    super(track.plain);
    this.track = track;
    this.logBoost = Math.log(track.boost);
  }

  protected restart(): void {
    this.population.follow(this.track.plain);
    this.packets = this.band;
    this.remaining = -1;
    this.logWeight = 0;
  }

  climb(): void {
    this.climbing = true;
    if (this.packets >= this.track.goal) this.endClimb(1);
    else this.population.follow(this.track.twisted);
  }

  step(random: Random): void {
    const { measure, goal, boost } = this.track;
    if (this.packets > 0 && this.remaining < 0) this.remaining = this.drawService(random);
    const rate = this.population.netRate;
    const untilArrival = random.exponential() / (this.climbing ? boost * rate : rate);
    const untilDeparture = this.packets > 0 ? this.remaining : Infinity;
    const time = this.population.advance(Math.min(untilArrival, untilDeparture), random);
    if (this.climbing) this.logWeight += (boost - 1) * rate * time;
    if (measure !== 'cycle-overflow') {
      // Loss counts the arrivals that are expected in place of those that come, which has less variance.
      const amount = measure === 'loss' ? rate * time : time;
      this.exposure += amount;
      this.score += amount * (measure === 'mean' ? this.packets : Number(this.packets >= goal));
    }
    this.entered = false;
    if (this.packets > 0) this.remaining -= time;
    if (time === untilArrival) this.arrive();
    else if (time === untilDeparture) this.depart();
  }

  private drawService(random: Random): number {
    if (!this.climbing) return this.track.service.sample(random);
    const time = this.track.tiltedService.sample(random);
    // The boost is chosen to equal E e^(sX).
    this.logWeight += this.logBoost - this.track.s * time;
    return time;
  }

  private arrive(): void {
    const { measure, goal } = this.track;
    if (measure === 'loss' && this.packets >= goal) return;
    this.entered = this.packets++ === 0;
    this.band = 1;
    if (this.climbing) {
      this.logWeight -= this.logBoost;
      if (this.packets >= goal) this.endClimb(Math.exp(this.logWeight + this.population.logWeight));
    }
    if (measure !== 'cycle-overflow') return;
    if (this.entered) this.exposure++;
    if (this.packets >= goal && !this.spent) this.score++;
    this.spent ||= this.packets >= goal;
  }

  private depart(): void {
    this.remaining = -1;
    if (--this.packets > 0) return;
    this.band = 0;
    this.spent = false;
    if (this.climbing) this.endClimb(0);
  }

  private endClimb(weight: number): void {
    this.weight = weight;
    this.climbing = false;
    this.population.follow(this.track.plain);
  }
}
