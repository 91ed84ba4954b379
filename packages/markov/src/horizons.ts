import { checkDeadline, findMinimum } from '@spillway/core';
import { cumulantOf, decayRate, gentleTwist } from './decay.ts';
import { meanDrift, type NetInput, soonestAt, steadyBandwidth } from './net-input.ts';
import { exitRates } from './stationary.ts';
import { TransientMgf } from './transient.ts';

/** The Chernoff bound P(S(horizon) > level) ≤ e^(−cost), attained at θ. */
export interface ChernoffBound {
  horizon: number;
  theta: number;
  /** Infinity if the level is out of reach. */
  cost: number;
  /** Var S(horizon) under the twist θ. */
  variance: number;
}

/** Twists are tried on a geometric lattice, so that one integration over time serves many horizons. */
const TWIST_STEP = 0.03;
const HORIZON_RATIO = 1.4;
/** A cost far beyond the smallest probability that a double holds. */
const HOPELESS = 5000;

/** The top of the parabola through three values of θ·level − log M(θ). */
function vertex(horizon: number, [a, b, c]: number[], [fa, fb, fc]: number[]): ChernoffBound {
  const [left, right] = [(fb - fa) / (b - a), (fc - fb) / (c - b)];
  const variance = (2 * (left - right)) / (c - a);
  if (!(variance > 0)) return { horizon, theta: b, cost: fb, variance: 0 };
  const slope = left - (variance * (b - a)) / 2;
  const shift = Math.min(c - b, Math.max(a - b, slope / variance));
  return { horizon, theta: b + shift, cost: fb + slope * shift - (variance * shift ** 2) / 2, variance };
}

/** How unlikely it is that a stable net input S is above a level at each time. */
export class Horizons {
  readonly net: NetInput;
  readonly decayRate: number;
  private readonly baseTwist: number;
  private readonly lattice = new Map<number, TransientMgf[]>();
  /** Where the last search ended, which is near where the next will. */
  private rung = 0;

  constructor(net: NetInput) {
    this.net = net;
    this.decayRate = decayRate(net);
    this.baseTwist = this.decayRate > 0 && this.decayRate < Infinity ? this.decayRate : gentleTwist(net);
  }

  /** Good to a few parts in 10,000, which is enough to steer a sampler. */
  roughBound(level: number, horizon: number): ChernoffBound {
    const twistAt = (rung: number): number => this.baseTwist * Math.exp(TWIST_STEP * rung);
    const costAt = (rung: number): number => {
      const mgfs = this.lattice.get(rung) ?? this.mgfs(twistAt(rung));
      this.lattice.set(rung, mgfs);
      return this.cost(mgfs, twistAt(rung), level, horizon);
    };
    let rung = this.rung;
    let best = costAt(rung);
    // The cost is concave in θ: gallop uphill, then close in.
    for (let stride = 1, growing = true; stride >= 1; ) {
      checkDeadline();
      if (best > HOPELESS) return { horizon, theta: twistAt(rung), cost: Infinity, variance: 0 };
      const better = [rung + stride, rung - stride].find(
        (next) => costAt(next) > best + 1e-9 * Math.abs(best),
      );
      growing &&= better !== undefined;
      rung = better ?? rung;
      best = costAt(rung);
      if (growing) stride = Math.min(2 * stride, 32);
      else if (better === undefined) stride /= 2;
    }
    this.rung = rung;
    const rungs = [rung - 1, rung, rung + 1];
    return vertex(horizon, rungs.map(twistAt), rungs.map(costAt));
  }

  bound(level: number, horizon: number): ChernoffBound {
    let bound = this.roughBound(level, horizon);
    if (bound.cost === Infinity) return bound;
    for (const spacing of [3e-3, 1e-3]) {
      const twists = [1 - spacing, 1, 1 + spacing].map((factor) => factor * bound.theta);
      const costs = twists.map((theta) => this.cost(this.mgfs(theta), theta, level, horizon));
      bound = vertex(horizon, twists, costs);
    }
    return bound;
  }

  /**
   * Rough bounds on a geometric grid of horizons, from the shortest that can reach the level until the cost
   * is `margin` above the least. Slow sources can give the cost a second dip, so the scan goes at least as
   * far as the slowest way to overflow takes. All levels share the grid.
   */
  scan(level: number, margin: number): ChernoffBound[] {
    const { net, decayRate: decay } = this;
    const slotted = net.time === 'slotted';
    const soonest = soonestAt(net, level);
    const twistedDrift =
      (cumulantOf(net, 1.0001 * this.baseTwist) - cumulantOf(net, this.baseTwist)) /
      (0.0001 * this.baseTwist);
    const states = Math.max(...net.classes.map(({ chain }) => chain.rates.length));
    const reach = decay < Infinity ? (2 * level) / twistedDrift : Math.max(2 * soonest, 4 * states);
    const bounds: ChernoffBound[] = [];
    let least = Infinity;
    for (let horizon = this.shortestHorizon(); bounds.length < 200 + 4 * states; ) {
      if (horizon > soonest) {
        const bound = this.roughBound(level, horizon);
        bounds.push(bound);
        least = Math.min(least, bound.cost);
        if (horizon > reach && bound.cost >= least + margin) break;
      }
      // A bounded content may be within reach at a few horizons only.
      const dense = decay === Infinity && horizon < 4 * states;
      horizon = dense ? horizon + 1 : horizon * HORIZON_RATIO;
      if (slotted) horizon = Math.max(2, Math.round(horizon));
    }
    return bounds;
  }

  /** The horizon with the largest bound, searched for between the neighbours of the best of a scan. */
  likeliest(level: number, scan = this.scan(level, 8)): ChernoffBound {
    const index = scan.reduce((best, { cost }, i) => (cost < scan[best].cost ? i : best), 0);
    const whole = (time: number): number =>
      this.net.time === 'slotted' ? Math.max(1, Math.round(time)) : time;
    const low = Math.max(scan[index].horizon / HORIZON_RATIO, soonestAt(this.net, level));
    const costAt = (time: number): number => this.roughBound(level, whole(time)).cost;
    // Searching on −time settles ties, between horizons out of reach, towards the longer.
    const found = -findMinimum((time) => costAt(-time), -scan[index].horizon * HORIZON_RATIO, -low, 16);
    const bound = this.roughBound(level, whole(found));
    return bound.cost < scan[index].cost ? bound : scan[index];
  }

  /** At level 0 in continuous time the cost falls all the way to T = 0, so the grid must start somewhere. */
  private shortestHorizon(): number {
    if (this.net.time === 'slotted') return 1;
    const { classes, variance } = this.net;
    const exits = classes.map(({ chain }) => Math.max(...exitRates(chain)));
    // Brownian motion outruns the mean drift only for a time of variance ÷ drift².
    return 0.01 / Math.max(...exits, variance ? meanDrift(this.net) ** 2 / variance : 0);
  }

  private mgfs(theta: number): TransientMgf[] {
    return this.net.classes.map(({ chain }) => new TransientMgf(chain, theta));
  }

  private cost(mgfs: TransientMgf[], theta: number, level: number, horizon: number): number {
    return this.net.classes.reduce(
      (cost, { count }, i) => cost - count * mgfs[i].logMean(horizon),
      theta * (level - steadyBandwidth(this.net, theta) * horizon),
    );
  }
}
