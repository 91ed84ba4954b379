import { findUpcrossing, normalized, sum } from '@spillway/core';
import { decayRate, meanDrift, meanRateOf, netBandwidth, peakDrift } from '@spillway/markov';
import { descend, type Goal, type Point } from './descent.ts';
import { divergence, fittedMatrices, type Matrices, type MeasuredInput, netWith } from './measured-input.ts';

/** What the observed transitions say of e^(−θ*x), by the inverse of Sanov's theorem for Markov chains. */
export class Posterior {
  private readonly input: MeasuredInput;
  private readonly fitted: Point;
  /** The optima so far. Each is a good start for the next search, and bounds its result. */
  private readonly optima = new Map<number, Point>();

  constructor(input: MeasuredInput) {
    this.input = input;
    this.fitted = { matrices: fittedMatrices(input), theta: decayRate(input.net), divergence: 0 };
  }

  /** log m_k = −min over p of [k·x·θ*(p) + divergence], for the k-th moment at level x. */
  logMoment(order: number, level: number): number {
    const weight = order * level;
    if (weight === 0) return 0;
    const goal: Goal = { cost: (point) => weight * point.theta + point.divergence, weight: () => weight };
    const best = this.optima.get(weight) ?? this.search(goal, weight);
    this.optima.set(weight, best);
    return -goal.cost(best);
  }

  /** The θ* that is exceeded with this posterior probability: the least within a divergence of −log(1 − it). */
  leastDecayRate(confidence: number): number {
    const budget = -Math.log1p(-confidence);
    const goal: Goal = {
      cost: (point) => (point.divergence <= budget * (1 + 1e-7) ? Math.log(point.theta) : Infinity),
      weight: (step, { theta }) =>
        findUpcrossing(
          (weight) => divergence(this.input, step(weight)) - budget,
          10 / theta,
          1e15 / theta,
          1e-9,
        ),
    };
    return this.search(goal, Infinity).theta;
  }

  /** The problem is not convex: besides the fit, an overflow may come from lingering in a heavy state. */
  private search(goal: Goal, weight: number): Point {
    const { input, fitted } = this;
    if (input.uncertain.length === 0 || fitted.theta === 0 || peakDrift(input.net) <= 0) return fitted;
    const cheaper = (a: Point, b: Point): Point => (goal.cost(b) < goal.cost(a) ? b : a);
    const known = [...this.optima.values()];
    const nearest = known.filter(({ theta }) => theta > 0).reduce(cheaper, fitted);
    let best = known.reduce(cheaper, goal.cost(nearest) < Infinity ? descend(input, goal, nearest) : fitted);
    for (const states of this.heavyStates(weight)) {
      const start = this.lingering(states, weight, goal);
      const promising = start && goal.cost(start) < goal.cost(best) + 1 + Math.abs(goal.cost(best)) / 4;
      if (promising) best = cheaper(best, descend(input, goal, start));
    }
    return best;
  }

  /** A state of each uncertain class: all at their peak, then the two others in which lingering costs least. */
  private heavyStates(weight: number): number[][] {
    const { net, uncertain } = this.input;
    const classes = uncertain.map(({ index }) => net.classes[index]);
    const peaks = classes.map(({ chain }) => chain.rates.indexOf(Math.max(...chain.rates)));
    const others = classes.flatMap(({ chain, count }, k) => {
      const [mean, drift] = [meanRateOf(chain), meanDrift(net)];
      return chain.rates.flatMap((rate, state) => {
        const rise = drift + count * (rate - mean);
        if (rise <= 0 || (classes.length === 1 && state === peaks[k])) return [];
        const row = uncertain[k].counts[state];
        const slots = Math.min(weight / rise, 1e6);
        const states = classes.map((_, other) => (other === k ? state : -1));
        return [{ states, cost: surprise(sum(row), row[state], slots) }];
      });
    });
    return [
      peaks,
      ...others
        .sort((a, b) => a.cost - b.cost)
        .slice(0, 2)
        .map(({ states }) => states),
    ];
  }

  /** The fit, had each class also been seen to stay in its state for as long as an overflow takes. */
  private lingering(states: number[], weight: number, goal: Goal): Point | undefined {
    const { input } = this;
    for (let slots = Math.min(weight / peakDrift(input.net), 1e6); slots > 1e-12; slots /= 2) {
      const matrices: Matrices = input.uncertain.map(({ counts }, k) =>
        counts.map((row, i) => normalized(i === states[k] ? row.with(i, row[i] + slots) : row)),
      );
      const net = netWith(input, matrices);
      const point = { matrices, theta: 1, divergence: divergence(input, matrices) };
      if (goal.cost(point) === Infinity || meanDrift(net) >= 0) continue;
      // More transitions cannot bound a queue that the fit leaves unbounded.
      const theta =
        this.fitted.theta < Infinity
          ? findUpcrossing((twist) => netBandwidth(net, twist), this.fitted.theta, undefined, 1e-11)
          : decayRate(net);
      return theta < Infinity ? { ...point, theta } : undefined;
    }
    return undefined;
  }
}

/** −log of the best chance of `slots` more stays in a state, after `stays` in `visits`, net of the fit's own. */
function surprise(visits: number, stays: number, slots: number): number {
  const entropy = (count: number): number => (count > 0 ? count * Math.log(count) : 0);
  return entropy(visits + slots) - entropy(visits) - entropy(stays + slots) + entropy(stays);
}
