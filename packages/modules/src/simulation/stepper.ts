import { checkDeadline, emptyTotals, type Question, type Random, type Totals } from '@spillway/core';
import type { Process } from '../process/process.ts';
import { compiledLoop, type Loop } from './compiled-loop.ts';
import { Meter } from './meter.ts';
import { Watchdog } from './watchdog.ts';

const STEPS_PER_LOOK = 4096;

/**
 * Moves a process on. Events with a rate race by the modified next reaction method (Anderson 2007): each has a unit
 * exponential of hazard left, which its rate uses up. What is left of one is again a unit exponential, whatever
 * has happened, so a restored state needs no new draws.
 */
export class Stepper {
  steps = 0;
  /** Of the last step. It is exact even where `now` is too large to show it. */
  duration = 0;
  readonly process: Process;
  /** These four are for the compiled loop too. */
  readonly meter: Meter;
  readonly watchdog: Watchdog;
  readonly hazards: Float64Array;
  readonly hazardStreams: Random[];
  private readonly rates: Float64Array;
  /** Takes what the compiled loop observes in a warm-up. */
  private readonly unwanted: Totals;
  private ratesAreStale = true;
  private loop: Loop | undefined = undefined;

  constructor(process: Process, questions: readonly Question[], random: Random) {
    const { events } = process.module;
    this.process = process;
    this.meter = new Meter(process, questions);
    this.watchdog = new Watchdog(process);
    this.unwanted = emptyTotals(questions.length);
    this.rates = new Float64Array(events.length);
    const first = random.substream('first');
    this.hazards = Float64Array.from(events, () => -Math.log(first.uniform()));
    this.hazardStreams = events.map((_, event) => random.substream(-1 - event));
  }

  get now(): number {
    return this.process.now;
  }

  get atRest(): boolean {
    if (this.process.agenda.timed.all.length > 0) return false;
    const rates = this.readRates();
    for (let i = 0; i < rates.length; i++) if (rates[i] !== 0) return false;
    return true;
  }

  step(until: number): void {
    this.stepAt(until, this.readRates());
  }

  observe(totals: Totals, weight: number): void {
    this.meter.addTime(totals, weight * this.duration);
    if (this.process.observations.count > 0) this.meter.addObservations(totals, weight);
  }

  runUntil(time: number, totals?: Totals): void {
    this.loop ??= compiledLoop(this.process.module, this.meter);
    while (this.now < time) {
      const finished = this.loop?.(this, time, totals ?? this.unwanted, STEPS_PER_LOOK);
      this.ratesAreStale = true;
      // Without a compiled loop; or it has met a mistake, which a plain step will name.
      for (let left = finished ? 0 : STEPS_PER_LOOK; left > 0 && this.now < time; left--) {
        this.step(time);
        if (totals) this.observe(totals, 1);
      }
      if (this.now < time) checkDeadline();
    }
  }

  readRates(): Float64Array {
    const { rates, process } = this;
    if (!this.ratesAreStale) return rates;
    for (let i = 0; i < rates.length; i++) rates[i] = process.rateOf(i);
    const { staged, stagedCount } = process.agenda;
    if (stagedCount > 0) for (let i = 0; i < rates.length; i++) rates[i] += staged[i].total;
    this.ratesAreStale = false;
    return rates;
  }

  stepAt(until: number, rates: ArrayLike<number>): number {
    const winner = this.beginStep(until, rates);
    this.endStep(winner, until);
    return winner;
  }

  /** Runs the race at these rates, and sets `duration`. Gives the winner, or −1. */
  beginStep(until: number, rates: ArrayLike<number>): number {
    const { hazards, process } = this;
    let duration =
      process.agenda.timed.all.length > 0 ? this.longestStep(until) : Math.max(0, until - process.now);
    let winner = -1;
    for (let i = 0; i < hazards.length; i++) {
      const wait = hazards[i] / rates[i];
      if (wait < duration) {
        duration = wait;
        winner = i;
      }
    }
    if (duration === Infinity) duration = 0;
    for (let i = 0; i < hazards.length; i++) hazards[i] -= duration * rates[i];
    this.meter.hold();
    this.duration = duration;
    return winner;
  }

  /** The time to the first timed clock, of which there is one, or to `until` if that is sooner. */
  longestStep(until: number): number {
    const { agenda, now } = this.process;
    const longest = Math.min(until - now, agenda.timed.all[0].due - agenda.local);
    return Math.max(longest, 0);
  }

  /** Moves on by `duration`, and fires the winner of the race, or else a timed clock that is due. */
  endStep(winner: number, until: number): void {
    const { process, duration } = this;
    const { agenda, now } = process;
    const timed = agenda.timed.all;
    process.observations.count = 0;
    this.steps++;
    if (winner >= 0) {
      this.hazards[winner] = this.hazardStreams[winner].exponential();
      process.moveTo(agenda.local + duration, until);
      this.fireRacer(winner);
    } else if (timed.length > 0 && timed[0].due - agenda.local <= duration) {
      process.moveTo(timed[0].due, until);
      this.ratesAreStale = true;
      process.advance(timed[0]);
    } else {
      if (duration > 0) {
        agenda.local = agenda.origin === 0 ? until : agenda.local + duration;
        process.now = until;
      }
      return;
    }
    this.watchdog.afterEvent(process.now > now);
  }

  protected afterJump(): void {
    this.ratesAreStale = true;
    this.duration = 0;
    this.process.observations.count = 0;
    this.watchdog.afterJump();
  }

  /** An event's entry in the race stands for its own rate and for all its phase-type clocks. */
  private fireRacer(event: number): void {
    const { process } = this;
    const staged = process.agenda.staged[event];
    if (staged.all.length === 0) {
      this.ratesAreStale = true;
      process.fire(event, 0);
      return;
    }
    const own = process.rateOf(event);
    const isAlone = own === 0 && staged.all.length === 1;
    const share = isAlone ? 0 : process.chance.streamOf(event).uniform() * (1 + own / staged.total);
    const clock = share < 1 ? staged.at(share) : undefined;
    if (clock === undefined || clock.stages === 1) this.ratesAreStale = true;
    if (clock === undefined) process.fire(event, 0);
    else process.advance(clock);
  }
}
