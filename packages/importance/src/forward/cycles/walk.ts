import { checkDeadline, type Random } from '@spillway/core';
import type { ChangeOfMeasure } from '../copies/change-of-measure.ts';
import type { Parting, RareJumps } from '../copies/rare-jumps.ts';
import { ScoredQueue } from './scored-queue.ts';
import { type Particle, SCORED } from './state.ts';
import type { Taboo } from './taboo-twists.ts';
import type { Twist, Twisting } from './twist.ts';

/** A path as it was before a step, with the change of measure that makes a rare jump in it, if that is its event. */
interface Branch {
  particle: Particle;
  forcing?: ChangeOfMeasure;
}

/** At the nth step of a path, events are rare that make up less than this ÷ n of all events. */
const RARE = 1 / 16;
/**
 * That step branches with this chance ÷ n, so that each doubling of the path's length brings as many branches.
 * A branch's own chance falls as n^−1.5, and with each generation, so that branches die out.
 */
const BRANCHING = 0.5;
/** A twisted path's branches end with its stage, so they are cheap, and it has this chance ÷ √n if that is more. */
const CROSSING = 0.3;
/** After the level is reached, rare jumps only bear on how the next busy period starts, and both shares are this much less. */
const AFTER_SCORING = 1 / 6;
/** From this age, each time that it has grown fourfold, a light branch plays Russian roulette. */
const ROULETTE_AGE = 64;

/**
 * A queue and its sources, running forwards in legs. A leg crosses a band or comes back to the side that it
 * left. Where the content rests against a barrier, a leg is one step.
 *
 * A path never makes a rare jump, and loses from its weight the chance that it would have. Now and then a branch
 * takes the same step and is made to. So a jump is sampled as often at a rate of 1e-12 as at one of 1e-3.
 */
export abstract class Walk extends ScoredQueue {
  /** Over its whole life. A leg is given up once this reaches `lastStep`. */
  steps = 0;
  lastStep = Infinity;
  /** The branch whose first step is under way. */
  protected forced: Branch | undefined = undefined;
  private readonly branches: Branch[] = [];
  /** The twist of which `twist` holds the chains. */
  protected tilts: Twist | undefined = undefined;
  private wholeTwisting: Twisting | undefined = undefined;
  private taboo: Taboo | undefined = undefined;

  /**
   * Runs until the content is at `low` or `high`, or past one. Calls `onEnd` at the end of the path, and at that of
   * each of its branches, with `heading` set to the way it went. A taboo's twist takes the place of `twisting` while no
   * copy is in its states: it is far too strong for a path that has the help of one.
   */
  travel(
    low: number,
    high: number,
    twisting: Twisting | undefined,
    random: Random,
    onEnd: () => void,
    taboo?: Taboo,
  ): void {
    const { weight } = this;
    this.wholeTwisting = twisting;
    this.drive(twisting);
    this.taboo = taboo;
    for (let alive = true, moved = false; ; moved = true) {
      if (alive && this.finish(low, high, moved, weight, random)) onEnd();
      const branch = this.branches.pop();
      if (branch === undefined) return;
      alive = this.takeRareStep(branch, low, high, random);
    }
  }

  /** One step, for a caller that follows the path itself. */
  stepUnder(twist: RareJumps, low: number, high: number, random: Random): void {
    this.twist = twist;
    // A path this old finds no event rare.
    this.age = Infinity;
    this.step(low, high, random);
  }

  private drive(twisting?: Twisting): void {
    this.twist = twisting?.twisted;
    this.tilts = twisting?.twist;
  }

  protected abstract step(low: number, high: number, random: Random): void;

  /** Events are rare that make up less than this share of all. */
  protected get rarity(): number {
    return (RARE * this.care) / (this.age + 1);
  }

  private get care(): number {
    return this.progress >= SCORED ? AFTER_SCORING : 1;
  }

  /** The chains' change of measure, as far as their rates go. */
  protected get driving(): RareJumps {
    return this.twist ?? this.bands[this.band].plain;
  }

  /** Begins a step: sets the chains' change of measure. The queue has events of its own at `queueRate`. */
  protected steer(queueRate: number, random: Random): void {
    const { population, driving, forced } = this;
    if (forced) {
      population.follow(forced.forcing ?? driving.whole);
      return;
    }
    const { whole } = driving;
    const hazard = whole === population.change ? population.hazard : population.total(whole.hazards);
    const pace = whole.slotted ? Math.min(1, hazard + queueRate) : hazard + queueRate;
    const parting = driving.below(this.rarity * pace);
    if (parting && population.total(parting.states) > 0) this.mayBranch(random, parting, pace);
    population.follow(parting?.without ?? whole);
  }

  /** For a step that leaves out rare events. */
  protected mayBranch(random: Random, parting?: Parting, pace = 0): void {
    const steps = this.age + 1;
    const damping = this.generation === 0 ? 1 : this.generation * Math.sqrt(steps);
    const crossing = this.twist && this.generation === 0 ? CROSSING / Math.sqrt(steps) : 0;
    const chance = Math.max(crossing, (BRANCHING * this.care) / (steps * damping));
    if (random.uniform() >= chance) return;
    const particle = { ...this.particle(), weight: this.weight / chance };
    this.branches.push({ particle, forcing: parting?.forcing(pace) });
  }

  /** Tells whether the branch met a rare event. If not, the path that it left stands for this step. */
  private takeRareStep(branch: Branch, low: number, high: number, random: Random): boolean {
    const { score, exposure } = this;
    this.place(branch.particle, branch.particle.weight);
    this.forced = branch;
    this.step(low, high, random);
    this.forced = undefined;
    this.steps++;
    const depth = this.driving.depthOf(this.counts);
    if (depth <= this.depth || this.generation === 0) this.generation++;
    this.depth = Math.max(this.depth, depth);
    this.age = 0;
    if (this.population.markedJumps > 0) return true;
    [this.score, this.exposure] = [score, exposure];
    return false;
  }

  /** Takes the rest of a leg's steps, and tells whether the path lived to the end. */
  private finish(low: number, high: number, moved: boolean, legWeight: number, random: Random): boolean {
    const { taboo } = this;
    let rouletteAge = this.twist ? Infinity : ROULETTE_AGE;
    const inside = (): boolean => !this.resting && low < this.content && this.content < high;
    for (let first = !moved; first || inside(); first = false) {
      if (this.steps >= this.lastStep) return false;
      if ((++this.steps & 4095) === 0) checkDeadline();
      if (taboo) this.drive(this.population.total(taboo.states) > 0 ? this.wholeTwisting : taboo);
      this.step(low, high, random);
      if (++this.age !== rouletteAge) continue;
      rouletteAge *= 4;
      if (this.weight * this.age > legWeight) continue;
      if (random.uniform() < 0.5) return false;
      this.firstWeight *= 2;
    }
    this.heading = this.resting ? (this.band === 0 ? 1 : -1) : this.content >= high ? 1 : -1;
    return this.weight > 0;
  }
}
