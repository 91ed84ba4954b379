import type { Random } from '@spillway/core';
import { firstMeeting, meets } from '../bridge.ts';
import { fastExponential } from '../ziggurat.ts';
import type { Design, Twist } from './design.ts';
import type { Choice } from './mixture.ts';
import type { Stage } from './stage.ts';
import type { StateSpace } from './state-space.ts';
import { MOST_STEPS, Walker } from './walker.ts';

/**
 * Between a floor and a ceiling, a step spans at most these shares of the gap by its drift and by its standard
 * deviation. The paths that meet both in one step then make up less than e^−28 of those that cross the gap.
 */
const [DRIFT_SHARE, DEVIATION_SHARE] = [1 / 4, 1 / 10];

/**
 * The chains plus a Brownian motion B with variance σ², on no grid: the bridge over each step says what it met. A twist
 * θ adds θσ² to the drift, and its log density is θ·B(t) − θ²σ²t/2.
 *
 * The rate of loss is the limit of σ²/2ε times the chance of reaching the ceiling before −ε. A first step of length t
 * that rises by y stays above −ε with chance 2εy/σ²t, so y/t takes the place of a fluid's first drift.
 */
export class BrownianWalker extends Walker {
  private readonly variance: number;
  /** Of the mixture, the fixed twist first. */
  private readonly members: Twist[];
  private member = 0;
  /** B(time) */
  private noise = 0.5;

  constructor(space: StateSpace, { fixed, components }: Design) {
    super(space);
    this.variance = space.net.variance as number;
    this.members = [fixed, ...components];
  }

  override start(choice: Choice, random: Random): void {
    super.start(choice, random);
    this.member = choice.member;
    this.noise = 0;
    // Any start may lead to a loss. The first step tells how much.
    this.surplus = Infinity;
  }

  advance(stage: Stage, random: Random): boolean {
    const { occupancy, members, until, ceiling, floor } = this;
    const { rates } = this.space;
    const { theta } = members[this.time < members[this.member].horizon ? this.member : 0];
    for (let steps = 0; this.walk < ceiling; steps++) {
      this.work += 2;
      const total = this.totalHazard(stage.hazard);
      const change = this.time + fastExponential(random) / total;
      this.moveTo(Math.min(until, change, this.time + this.longestStep()), theta, random);
      if (this.walk >= ceiling) break;
      if (this.time === until || this.walk < floor) return false;
      if (this.time === change) {
        const from = this.leaver(total, random);
        const to = stage.destination(from, random);
        occupancy.move(from, to, change);
        this.drift += rates[to] - rates[from];
      }
      if (occupancy.listed > occupancy.crowdedAt || steps > MOST_STEPS) return false;
    }
    return true;
  }

  override addLogDensities(logs: Float64Array, live: number): void {
    super.addLogDensities(logs, live);
    const { members, noise, variance, time } = this;
    for (let k = 0; k < live; k++)
      logs[k] += members[k].theta * (noise - (members[k].theta * variance * time) / 2);
  }

  /** It must not depend on the twist, because the score of a loss depends on it. With no floor it need only be finite. */
  private longestStep(): number {
    const { ceiling, floor, variance } = this;
    if (floor === -Infinity) return this.time + (ceiling / DEVIATION_SHARE) ** 2 / variance;
    const gap = ceiling - floor;
    return Math.min((DEVIATION_SHARE * gap) ** 2 / variance, (DRIFT_SHARE * gap) / Math.abs(this.drift));
  }

  /** Stops on the ceiling if it meets it. A path that meets the floor is left below it. */
  private moveTo(end: number, theta: number, random: Random): void {
    const { time, walk, drift, ceiling, floor } = this;
    const length = end - time;
    if (length === 0) return;
    const variance = this.variance * length;
    const reached = walk + drift * length + theta * variance + Math.sqrt(variance) * random.normal();
    [this.time, this.walk] = [end, reached];
    if (time === 0 && floor === 0) this.surplus = reached / length;
    else if (meets(ceiling - walk, ceiling - reached, variance, random)) {
      this.time = time + length * firstMeeting(ceiling - walk, ceiling - reached, variance, random);
      this.walk = ceiling;
    } else if (floor === 0 && meets(walk, reached, variance, random)) this.walk = -Infinity;
    this.noise += this.walk - walk - drift * (this.time - time);
  }
}
