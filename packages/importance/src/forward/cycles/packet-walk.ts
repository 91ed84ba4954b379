import { type Distribution, oncePer, type Random } from '@spillway/core';
import { fastExponential } from '../../ziggurat.ts';
import type { Layout } from './bands.ts';
import { FOR_EVER } from './fluid-walk.ts';
import { type Service, tiltedService } from './service.ts';
import type { Particle, State } from './state.ts';
import type { Twist } from './twist.ts';
import { Walk } from './walk.ts';

/** A packet queue with Markov-modulated Poisson arrivals. A step ends at an arrival, a departure or a jump. */
export class PacketWalk extends Walk {
  private readonly serviceRate: number;
  private readonly plainService: Service;
  private readonly serviceUnder: (twist: Twist) => Service;
  /** Of the last step, which spares a look-up. */
  private latest: { tilts?: Twist; service: Service };

  constructor(layout: Layout, law: Distribution) {
    super(layout);
    this.serviceRate = 1 / law.mean;
    this.plainService = tiltedService(law, 0);
    this.latest = { tilts: undefined, service: this.plainService };
    this.serviceUnder = oncePer(({ serviceTilt }: Twist) => tiltedService(law, serviceTilt));
  }

  protected get recurs(): boolean {
    return this.plainService.memoryless || this.service < 0;
  }

  outcomes(): Particle[] | undefined {
    if (this.band > 0) return undefined;
    const { population } = this;
    population.follow(this.bands[0].plain.whole);
    const time = Math.min(FOR_EVER, 1 / (population.hazard + population.netRate));
    const arrivals = population.netRate * time;
    this.twist = undefined;
    this.observe(time, 0, arrivals, 0);
    const arrival = { ...this.particle(), content: 1, heading: 1, weight: arrivals };
    return [...this.afterJumps(time), ...(arrivals > 0 ? [arrival] : [])];
  }

  override logImportance(state: State, twist = this.bands[this.band].twist): number {
    // The content's tilt stands for a whole service of each packet, so it is replaced for the one under way.
    const left =
      state.service < 0 ? 0 : this.serviceUnder(twist).logMgfLeft(state.service) - twist.contentTilt;
    return super.logImportance(state, twist) + left;
  }

  protected step(_low: number, _high: number, random: Random): void {
    const { content, population } = this;
    const { regime, plain } = this.bands[this.band];
    const tilts = this.twist && this.tilts;
    if (tilts !== this.latest.tilts)
      this.latest = { tilts, service: tilts ? this.serviceUnder(tilts) : this.plainService };
    const { service } = this.latest;
    if (content > 0 && this.service < 0) {
      const { rarity } = this;
      const parted = service.hasRarePhase(rarity);
      if (parted && !this.forced) this.mayBranch(random);
      this.service = service.begin(rarity, parted && this.forced !== undefined, population, random);
      // A choice among rare phases is a step of its own, so that a branch has one rare event to meet.
      if (parted) return;
    }
    const arrivalRate = regime.net.constant + population.total(plain.whole.rates);
    this.steer(arrivalRate + (content > 0 ? this.serviceRate : 0), random);
    const full = content === this.layout.buffer;
    const theta = tilts ? tilts.theta : 0;
    const untilArrival = full ? Infinity : fastExponential(random) / ((1 + theta) * arrivalRate);
    const untilDeparture = content > 0 ? service.timeLeft(this.service, random) : FOR_EVER;
    const time = population.advance(Math.min(untilArrival, untilDeparture), random);
    const arrives = time === untilArrival;
    const departs = time === untilDeparture && content > 0;
    if (content > 0) this.service = service.serve(this.service, time, departs, population);
    if (tilts) population.logWeight += theta * arrivalRate * time - (arrives ? tilts.contentTilt : 0);
    // Loss counts the arrivals that are expected in place of those that come, which has less variance.
    this.observe(time, time * content, arrivalRate * time, full ? arrivalRate * time : 0);
    if (arrives) this.content++;
    else if (departs) {
      this.content--;
      this.service = -1;
    }
  }
}
