import { Calendar, excess, type Random } from '@spillway/core';
import { Motion, twistedChains } from '../copies/motion.ts';
import { Population } from '../copies/population.ts';
import { logPromise } from '../copies/spread.ts';
import { TiltedStart } from '../copies/tilted-start.ts';
import type { TwistedClass } from './renewal-class.ts';
import type { RenewalTwist } from './renewal-twist.ts';

interface Copy {
  twist: TwistedClass;
  /** How many copies of its class are in each state. */
  counts: Int32Array;
  state: number;
  /** When its sojourn began: before 0 for the first. */
  since: number;
}

/** The twisted net input S, from a start that is tilted towards overflow. Chains are counted; other copies have clocks. */
export class RenewalPath {
  /** Changes of rate so far, over all paths. */
  events = 0;
  private readonly twist: RenewalTwist;
  private readonly slotted: boolean;
  private readonly population: Population;
  private readonly chainStart: TiltedStart;
  private readonly counts: Int32Array[];
  private readonly copies: Copy[];
  private readonly calendar = new Calendar<Copy>();
  private startRatio = 0;
  private renewalRate = 0;

  constructor(twist: RenewalTwist) {
    const { chains, theta, renewals } = twist;
    this.twist = twist;
    this.slotted = chains.time === 'slotted';
    this.population = new Population(new Motion(chains, twistedChains(chains, theta)));
    this.chainStart = new TiltedStart(chains, (index) => logPromise(chains.classes[index].chain, theta));
    this.counts = renewals.map(({ rates }) => new Int32Array(rates.length));
    this.copies = renewals.flatMap((own, index) =>
      Array.from({ length: own.count }, () => ({
        twist: own,
        counts: this.counts[index],
        state: 0,
        since: 0,
      })),
    );
  }

  get netRate(): number {
    return excess(this.renewalRate, -this.population.netRate);
  }

  start(random: Random): void {
    this.startRatio = this.chainStart.draw(this.population, random);
    this.calendar.clear();
    for (const counts of this.counts) counts.fill(0);
    for (const copy of this.copies) {
      copy.state = copy.twist.first.pick(random);
      const { age, residual } = copy.twist.laws[copy.state].sampleCovering(random);
      copy.since = -age;
      copy.counts[copy.state]++;
      this.calendar.schedule(residual, copy);
    }
    this.events += this.copies.length;
    this.sumRates();
  }

  /** The likelihood ratio with which S exceeds `level`, or 0 if it falls to `floor` first. */
  passage(level: number, floor: number, random: Random): number {
    // Sums of slots meet a level only up to rounding, and to meet it is not to exceed it.
    const slack = 1e-9 * (level + Math.abs(this.twist.chains.constant));
    for (let now = 0, sum = 0, sent = 0; ; this.events++) {
      const { netRate } = this;
      const due = this.calendar.peek()?.time ?? Infinity;
      let needed = netRate > 0 ? Math.max(0, level - sum) / netRate : Infinity;
      if (this.slotted && netRate > 0) needed = Math.floor(needed + slack / netRate) + 1;
      const limit = Math.min(needed, Math.max(0, due - now));
      const time = limit > 0 ? this.population.advance(limit, random) : 0;
      now += time;
      sum += netRate * time;
      sent += this.renewalRate * time;
      if (time === needed) return this.weight(now, sent);
      if (sum < floor) return 0;
      if (time === limit) this.renew(due, random);
    }
  }

  private renew(now: number, random: Random): void {
    for (let entry = this.calendar.take(now); entry !== undefined; entry = this.calendar.take(now)) {
      const copy = entry.item;
      copy.counts[copy.state]--;
      copy.state = copy.twist.next[copy.state].pick(random);
      copy.counts[copy.state]++;
      copy.since = now;
      this.calendar.schedule(now + copy.twist.laws[copy.state].sample(random), copy);
    }
    this.sumRates();
  }

  private sumRates(): void {
    let total = 0;
    for (let index = 0; index < this.counts.length; index++) {
      const { rates } = this.twist.renewals[index];
      for (let state = 0; state < rates.length; state++) total += this.counts[index][state] * rates[state];
    }
    this.renewalRate = total;
  }

  /** A copy that has sent A by time t weighs e^(Λt − θA)·E h ÷ h(state, age). */
  private weight(now: number, sent: number): number {
    let log = this.startRatio + this.population.logWeight - this.twist.theta * sent;
    for (const { twist, state, since } of this.copies) {
      log += twist.cumulant * now + twist.first.logTotal;
      log -= twist.logRight[state] + twist.laws[state].logOutlook(now - since);
    }
    return Math.exp(log);
  }
}
