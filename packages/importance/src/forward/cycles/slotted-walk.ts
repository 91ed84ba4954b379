import { oncePer, type Random } from '@spillway/core';
import { type NetInput, occupancies, superpose, superposedSize } from '@spillway/markov';
import { endSlotMixed } from '../copies/mixed-slot.ts';
import type { RareJumps } from '../copies/rare-jumps.ts';
import { FOR_EVER, RateWalk } from './fluid-walk.ts';
import type { Particle } from './state.ts';

/** The moves of one slot are listed for up to this many joint states. The work grows as its square. */
export const MOST_LISTED = 400;

const jointChainOf = oncePer(({ classes, time }: NetInput) => {
  const states = classes.reduce<number[][]>(
    (heads, { chain, count }) => {
      const tails = occupancies(count, chain.rates.length);
      return heads.flatMap((head) => tails.map((tail) => [...head, ...tail]));
    },
    [[]],
  );
  const places = new Map(states.map((counts, index) => [counts.join(), index]));
  return { states, places, matrix: superpose(classes, time).matrix };
});

/**
 * A slotted queue, seen at the starts of slots. A slot, and the moves at its end, follow the regime in which it
 * began. A step is a run of slots at one rate.
 */
export class SlottedWalk extends RateWalk {
  /** Past a threshold the contents lie on a lattice if the rates do. At the level nothing needs to recur. */
  protected get recurs(): boolean {
    return this.content === 0 || this.content === this.layout.buffer || this.isAtThreshold;
  }

  outcomes(): Particle[] | undefined {
    const { regime, plain } = this.bands[this.band];
    if (superposedSize(regime.net.classes) > MOST_LISTED) return undefined;
    const { states, places, matrix } = jointChainOf(regime.net);
    this.population.follow(plain.whole);
    this.twist = undefined;
    this.run(this.population.netRate, this.capacity, 1);
    const here = { ...this.particle(), heading: this.band === 0 ? 1 : -1 };
    return matrix[places.get(this.counts.join()) as number].flatMap((weight, next) =>
      weight > 0 ? [{ ...here, counts: states[next], weight }] : [],
    );
  }

  protected step(low: number, high: number, random: Random): void {
    const across = this.slotsAcross();
    if (across === 1) {
      this.endCrossing(random);
      return;
    }
    // A strong twist all but forbids a fall in the rate, which near the end would still get across.
    this.steer(1 / across, random);
    const { population, capacity } = this;
    const { netRate } = population;
    const limit = Math.min(across - 1, this.slotsTo(netRate > 0 ? high : low));
    const slots = population.advance(limit, random);
    if (slots === limit) population.endSlot(random);
    this.run(netRate, capacity, slots);
  }

  private slotsTo(end: number): number {
    const slots = Math.abs((end - this.content) / this.population.netRate);
    return Math.min(FOR_EVER, Math.max(1, Math.ceil(slots)));
  }

  /** The slots in which a twisted path would get across its band at this rate. Paths that tune a twist keep to it. */
  private slotsAcross(): number {
    const { twist, population } = this;
    if (!twist || population.log) return Infinity;
    population.follow(twist.whole);
    const { floor, ceiling, regime } = this.bands[this.band];
    const { heading } = regime.twist;
    return population.netRate * heading > 0 ? this.slotsTo(heading > 0 ? ceiling : floor) : Infinity;
  }

  /**
   * The moves after the slot that gets across no longer help it, and a strong twist would hide nearly all of their
   * chance. But they may help across the next band, so both laws take part.
   */
  private endCrossing(random: Random): void {
    const { population, capacity } = this;
    const { netRate } = population;
    const twist = this.twist as RareJumps;
    this.twist = undefined;
    this.steer(0, random);
    this.twist = twist;
    if (this.forced) population.endSlot(random);
    else endSlotMixed(population, twist.whole, random);
    this.run(netRate, capacity, 1);
  }

  private run(netRate: number, capacity: number, slots: number): void {
    const { content } = this;
    const next = content + netRate * slots;
    this.content = next > this.bands[0].ceiling ? next : 0;
    if (
      this.content >= this.layout.reach &&
      this.content < this.layout.buffer &&
      this.layout.buffer < Infinity
    ) {
      this.content = this.layout.buffer;
    }
    const area = this.resting ? content * slots : slots * (content + (netRate * (slots - 1)) / 2);
    this.observe(slots, area, (capacity + netRate) * slots, 0);
  }
}
