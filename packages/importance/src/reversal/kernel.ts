import { checkDeadline, type Random } from '@spillway/core';
import { largestContent, type NetInput } from '@spillway/markov';
import { fastUniform } from '../ziggurat.ts';
import { Density } from './density.ts';
import type { Design } from './design.ts';
import { type Choice, Mixture } from './mixture.ts';
import { type StateSpace, stateSpaceOf } from './state-space.ts';
import { entryTilt } from './tilts.ts';
import { visitsOf } from './visits.ts';
import { MOST_STEPS, type Walker } from './walker.ts';
import { walkerFor } from './walkers.ts';

/**
 * Draws paths of the reversed net input S from the horizon mixture, and scores every level on each:
 *
 *     overflow(x) = P(S ever exceeds x)
 *     loss(x)     = E[d⁺ · 1{S exceeds x + k before it falls below k}] ÷ mean input
 *
 * where d is the first drift, and k is uniform on (0, d) in slotted time and 0 in continuous time.
 */
export class Kernel {
  /** Rising. They may be moved between paths. */
  readonly levels: Float64Array;
  /** The scores of the last path, for each level. */
  readonly overflow: Float64Array;
  readonly loss: Float64Array;
  readonly mixture: Mixture;
  readonly walker: Walker;
  /** Called at each knot and each passage, by those who want to see a path. */
  observe: (() => void) | undefined;
  readonly design: Design;
  readonly space: StateSpace;
  private readonly density: Density;
  private readonly groupOf: number[];
  /** How many levels a path of each group serves. */
  private readonly served: number[];
  /** By how much a slotted S must exceed a level, so that rounding over many slots does not decide. */
  private readonly tie: number;
  /** The most that S can ever rise. */
  private readonly largestRise: number;
  private readonly scoresOverflow: boolean;
  private readonly scoresLoss: boolean;
  /** k: a loss needs S to rise this much further, and never to fall below it. */
  private margin = 0.5;
  /** How many levels have been scored for overflow, and how many settled for loss. */
  private passed = 0;
  private settled = 0;
  /** The inverse of the chance that the path has survived the roulette. */
  private stake = 0.5;
  private nextCheck = 0.5;

  /** `net` is the reversed input. */
  constructor(net: NetInput, design: Design, makeWalker?: (space: StateSpace) => Walker) {
    const space = stateSpaceOf(net);
    this.design = design;
    this.space = space;
    this.levels = Float64Array.from(design.groups.flat());
    this.overflow = new Float64Array(this.levels.length);
    this.loss = new Float64Array(this.levels.length);
    this.groupOf = design.groups.flatMap((levels, group) => levels.map(() => group));
    this.served = design.groups.map((_, group) => this.groupOf.lastIndexOf(group) + 1);
    this.mixture = new Mixture(space, design);
    const members = [design.fixed, ...design.components];
    const visits = visitsOf(
      members.map((each) => each.visits.map((set) => ({ ...set, tilt: entryTilt(set) }))),
      space.size,
    );
    this.walker = makeWalker?.(space) ?? walkerFor(space, design.dense, space.size === 2 && !visits);
    this.walker.occupancy.visits = visits;
    this.density = new Density(this.mixture, this.walker, design.handsOver);
    this.tie = space.slotted ? 10 * space.tie : 0;
    this.largestRise = largestContent(net);
    this.scoresOverflow = design.shares.some(({ full }) => full[0] > 0);
    this.scoresLoss = design.shares.some(({ loss }) => loss[0] > 0);
  }

  /** Draws one path and sets the scores. */
  path(choice: Choice, random: Random): void {
    const { walker, density, mixture, levels } = this;
    for (let level = 0; level < levels.length; level++) {
      this.overflow[level] = 0;
      this.loss[level] = 0;
    }
    walker.start(choice, random);
    const lossOnly = choice.kind === 'loss';
    const alive = this.scoresLoss && walker.surplus > 0;
    if (lossOnly && !alive) return;
    const served = this.served[choice.group];
    this.margin = alive && this.space.slotted ? fastUniform(random) * walker.drift : 0;
    this.passed = this.scoresOverflow ? 0 : served;
    this.settled = alive ? 0 : served;
    density.start();
    density.surplus = alive ? Math.exp(this.design.surplusTilt * walker.drift - mixture.logSurplusUnit) : 0;
    this.aim(served, lossOnly);
    this.stake = 1;
    let roulette = this.design.rouletteFrom ?? Infinity;
    for (let crossed = walker.walk > walker.ceiling; ; ) {
      this.observe?.();
      if (crossed) {
        this.score(served);
        this.aim(served, lossOnly);
      }
      if (walker.ceiling === Infinity || walker.walk < walker.floor) return;
      if (walker.time >= density.segment.end) density.nextSegment();
      else if (walker.occupancy.listed > walker.occupancy.crowdedAt) density.settle();
      const { end, live, stages } = density.segment;
      if (choice.member >= live && !this.design.handsOver) return;
      if (walker.time >= roulette) {
        if (random.bits() < 0) return;
        this.stake *= 2;
        roulette *= 2;
      }
      if (walker.work > this.nextCheck) {
        checkDeadline();
        this.nextCheck = walker.work + MOST_STEPS;
      }
      walker.until = Math.min(end, roulette);
      crossed = walker.advance(stages[choice.member < live ? choice.member : 0], random);
    }
  }

  /** Tells the walker where the next score is, and below what it could score no more. */
  private aim(served: number, lossOnly: boolean): void {
    const { walker, levels, passed, settled, tie } = this;
    walker.ceiling = Math.min(
      passed < served ? levels[passed] + tie : Infinity,
      settled < served ? levels[settled] + this.margin : Infinity,
    );
    walker.floor = Math.max(
      lossOnly && walker.hasFloor ? this.margin : -Infinity,
      walker.ceiling - this.largestRise - 2 * tie,
    );
  }

  /** Scores the levels that S has just reached. Each takes the likelihood ratio at its own passage. */
  private score(served: number): void {
    const { density, levels, groupOf } = this;
    const { walk, lowest, surplus } = this.walker;
    if (lowest < this.margin) {
      density.surplus = 0;
      this.settled = served;
    }
    let weighed = -1;
    for (let i = Math.min(this.passed, this.settled); i < served; i++) {
      const overflows = i === this.passed && walk >= levels[i] + this.tie;
      const loses = i === this.settled && walk >= levels[i] + this.margin;
      if (!overflows && !loses) continue;
      this.walker.level = levels[i];
      if (groupOf[i] !== weighed || this.walker.jumps) density.weigh(groupOf[i]);
      weighed = groupOf[i];
      if (overflows) this.overflow[this.passed++] = density.ratio * this.stake;
      if (loses)
        this.loss[this.settled++] = density.ratio * this.stake * (surplus / this.space.net.meanOffered);
    }
  }
}
