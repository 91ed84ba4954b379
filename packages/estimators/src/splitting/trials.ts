import { checkDeadline, type Random, type Totals } from '@spillway/core';
import { type Tilt, TiltedRace } from '../rates/tilted-race.ts';
import { type Fork, Forks } from './forks.ts';
import { type Guide, stepEnd } from './guide.ts';
import type { Path } from './path.ts';
import type { Entrance, Trace, TraceNode } from './trace.ts';

/** A weight may be this many times the ideal, or this many times less. */
const WINDOW = 2;
/**
 * Roulette multiplies a weight by at most this, at a light trial's steps 0, 1, 2, 4, 8 and so on. That costs under a step
 * for each trial, and a state that is undervalued, though the event is only a few steps off, gives no huge observation.
 */
const MOST_RAISE = 3;
const MOST_COPIES = 100_000;
const STEPS_PER_LOOK = 0xfff;

/** The periods of time of a run. A passage adds its chance of being reached to the first numerator. */
export interface Periods {
  ends: readonly number[];
  totals: readonly Totals[];
}

export interface TrialSettings {
  guide: Guide;
  slotted: boolean;
  tilt?: Tilt;
  trace?: Trace;
  /** After this many steps from one launch, trials split no more. That adds no bias, only larger weights. */
  mostSteps: number;
  /** After this many they are given up, which does. */
  lastStep: number;
}

/**
 * Splitting and Russian roulette by a weight window (Booth and Hendricks 1984). A trial of weight w stands for w
 * plain paths. One that is too heavy for its state is split into equal copies; one that is too light is ended, or
 * with chance w ÷ w′ takes a greater weight w′. Both keep the expected weight, as does a change of rates with its
 * likelihood ratio, so every total has the expectation that it has on a plain path.
 */
export class Trials {
  /** Launches that were given up. */
  givenUp = 0;
  readonly path: Path;
  private readonly settings: TrialSettings;
  private readonly race?: TiltedRace;
  private readonly random: Random;
  private readonly forks: Forks;
  private firstStep = 0;

  constructor(path: Path, settings: TrialSettings, random: Random) {
    const { simulator } = path;
    this.path = path;
    this.settings = settings;
    this.random = random;
    this.forks = new Forks(settings.guide.heaviestFirst === true);
    if (settings.tilt && simulator.race)
      this.race = new TiltedRace(simulator, simulator.race, settings.tilt, random);
  }

  /**
   * Follows copies of a path's state, and all that split from them, until they are in a usual state or at their
   * end. `scale` multiplies every ideal weight.
   */
  launch(
    from: Path,
    periods: Periods,
    start: { period: number; weight: number; scale: number; copies?: number },
  ): void {
    const { simulator } = this.path;
    const { forks } = this;
    const { mostSteps, lastStep } = this.settings;
    this.firstStep = simulator.steps;
    this.fork(from, start.copies ?? 1, start.weight, start.period, undefined);
    // A guide that learns may since have found a fork too light. If a copy is lost before its first step, the rest go as one.
    let lost = -1;
    for (let fork = forks.next; fork; fork = forks.next) {
      const { steps } = simulator;
      const { order } = fork;
      const taken = order === lost || steps - this.firstStep > mostSteps ? fork.copies : 1;
      fork.copies -= taken;
      if (fork.copies === 0) forks.removeNext();
      simulator.restore(fork.snapshot);
      this.follow(periods, start.scale, taken * fork.weight, fork);
      if (simulator.steps === steps) lost = order;
      if (simulator.steps - this.firstStep <= lastStep) continue;
      this.givenUp++;
      while (forks.next) forks.removeNext();
    }
  }

  private fork(
    from: Path,
    copies: number,
    weight: number,
    period: number,
    node?: TraceNode,
    entrance?: Entrance,
    fired = -1,
  ): void {
    const fork = this.forks.add(weight);
    from.simulator.save(fork.snapshot);
    fork.copies = copies;
    fork.period = period;
    fork.node = node;
    fork.entrance = entrance;
    fork.fired = fired;
  }

  private follow({ ends, totals }: Periods, scale: number, firstWeight: number, from: Fork): void {
    const { path, race, random } = this;
    const { simulator, features, passage } = path;
    const { guide, trace, slotted, mostSteps, lastStep } = this.settings;
    let weight = firstWeight;
    let { period, node, entrance, fired } = from;
    // The steps for which the trial has been too light.
    let light = 0;
    for (let steps = simulator.steps - this.firstStep; steps <= lastStep; steps++) {
      guide.look(features);
      const ideal = scale * guide.idealWeight(weight / scale);
      if (weight * WINDOW >= ideal) light = 0;
      else if ((light & (light++ - 1)) === 0) {
        const raised = guide.heaviestFirst ? ideal : Math.min(ideal, MOST_RAISE * weight);
        if (random.uniform() * raised >= weight) return;
        weight = raised;
        if (weight === ideal) light = 0;
      }
      if (weight > WINDOW * ideal && steps < mostSteps) {
        const copies = Math.min(MOST_COPIES, Math.round(weight / ideal));
        weight /= copies;
        this.fork(path, copies - 1, weight, period, node, entrance);
      }
      guide.visit?.(weight);
      if (light === 0) trace?.follows(fired);
      const noted = trace?.before(features, weight, node);
      node = noted ?? node;
      const until = guide.sloped
        ? stepEnd(simulator, guide.stride(features), ends[period], slotted)
        : ends[period];
      const likelihood = race ? race.step(until, entrance?.time) : 1;
      if (!race) simulator.step(until);
      weight *= likelihood;
      if ((simulator.steps & STEPS_PER_LOOK) === 0) checkDeadline();

      const reached = path.hasReached();
      if (reached) totals[period].numerators[0] += weight;
      if (!passage) simulator.observe(totals[period], weight);
      const ended = reached || path.hasStopped();
      const usual = !ended && path.isUsual();
      const late = simulator.now >= ends[period] && ++period === ends.length;
      if (
        trace?.after(path, node, { entrance, noted: noted !== undefined, weight, ended, usual, late, race })
      )
        guide.gained?.(trace.gainers);
      if (light === 0) fired = race ? race.event : -1;
      if (ended || usual || late) {
        if (light === 0) trace?.follows(fired);
        return;
      }
      if (guide.heaviestFirst) entrance = trace?.enter(path, likelihood, weight, entrance);
      if (guide.heaviestFirst && (this.forks.next?.weight ?? 0) > WINDOW * weight) {
        this.fork(path, 1, weight, period, node, entrance, fired);
        return;
      }
    }
  }
}
