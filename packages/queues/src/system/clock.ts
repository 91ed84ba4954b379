import { Calendar, type Entry } from '@spillway/core';

export interface Actor {
  fire(): void;
}

/** Times that differ by less than this share of the clock differ by rounding only. */
const CLOCK_ROUNDING = 1e-14;

export class Clock {
  now = 0;
  readonly calendar = new Calendar<Actor>();

  get rounding(): number {
    return this.now * CLOCK_ROUNDING;
  }
}

/** An actor's one place on the calendar. */
export class Timer {
  due = Infinity;
  private entry: Entry<Actor> | undefined = undefined;
  private readonly calendar: Calendar<Actor>;
  private readonly actor: Actor;

  constructor(clock: Clock, actor: Actor) {
    this.calendar = clock.calendar;
    this.actor = actor;
  }

  /** Replaces the time at which the actor fires; Infinity for never. */
  set(time: number): void {
    if (this.entry?.pending) this.calendar.cancel(this.entry);
    this.due = time;
    this.entry = time < Infinity ? this.calendar.schedule(time, this.actor) : undefined;
  }
}
