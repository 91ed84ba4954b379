import type { Feature, Random, Totals } from '@spillway/core';
import type { TiltedRace } from '../rates/tilted-race.ts';
import type { Path } from './path.ts';

/** The step that a trial took from a noted state. */
export interface NotedStep {
  /** The features after it, unless the trial ended there. */
  next?: number[];
  returned: boolean;
  likelihood: number;
  event: number;
  duration: number;
  rates: number[];
}

/** A state that a pilot's trial passed through, in a list that holds a family tree. */
export interface Descendant {
  values: number[];
  weight: number;
  /** Its place in the list, and its parent's, or −1. */
  index: number;
  parent: number;
  /** Of its copies, until they came to the next state in the list. */
  gain: number;
}

/** One of a random sample of the states. */
export interface TraceNode extends Descendant {
  /** The part of it that the very next step brought. */
  firstGain: number;
  /** The weight that came back to the usual states. */
  returned: number;
  step?: NotedStep;
}

/** The state just after a rare event was made to fire. It may last one step, which the nodes would seldom catch. */
export interface Entrance extends Descendant {
  time: number;
  /** Its parent. Neither has a place in the list until there is a gain. */
  previous?: Entrance;
}

/** An event counts as rare if its likelihood ratio is below this. */
const RARE_STEP = 0.01;

interface Outcome {
  entrance?: Entrance;
  noted: boolean;
  weight: number;
  ended: boolean;
  usual: boolean;
  late: boolean;
  race?: TiltedRace;
}

/** A random sample of the states of a pilot's trials, with their family tree. */
export class Trace {
  readonly nodes: TraceNode[] = [];
  /** Those that led to a gain. */
  readonly entrances: Entrance[] = [];
  /** All that was gained; and the same, times the time and the steps since the launch. */
  gain = 0;
  gainTime = 0;
  /** The weight of the steps that gained, as if all had gained alike: (Σ w·x)² ÷ Σ w·x². A few long ones may hold the most. */
  gainers = 0;
  /** Σ w·x² ÷ Σ w·x. */
  private meanGain = 0;
  /** The weight of the trials that had not come back when their time was up. */
  lingering = 0;
  /** For each event of the race: the firings whose trials were followed, and not lost at roulette. */
  readonly followed: number[] = [];
  launchedAt = 0;
  /** Whether a trial whose time is up has failed, as in a passage with a horizon. */
  private readonly timeIsFinal: boolean;
  private readonly spacing: number;
  private readonly kept: readonly number[];
  private readonly totals: Totals;
  private readonly random: Random;
  private countdown = 0;

  constructor(
    settings: { spacing: number; kept: readonly number[]; totals: Totals; timeIsFinal: boolean },
    random: Random,
  ) {
    this.spacing = settings.spacing;
    this.kept = settings.kept;
    this.totals = settings.totals;
    this.timeIsFinal = settings.timeIsFinal;
    this.random = random;
  }

  /** Features that are not kept read 0. */
  private read(features: Feature[]): number[] {
    const { kept } = this;
    const values = new Array<number>(kept[kept.length - 1] + 1).fill(0);
    for (let i = 0; i < kept.length; i++) values[kept[i]] = features[kept[i]].value();
    return values;
  }

  before(features: Feature[], weight: number, parent?: TraceNode): TraceNode | undefined {
    if (--this.countdown > 0) return undefined;
    // At random, so as not to keep time with the model.
    this.countdown = Math.ceil(this.random.uniform() * (2 * this.spacing - 1));
    const index = this.nodes.length;
    const node = {
      values: this.read(features),
      weight,
      index,
      parent: parent?.index ?? -1,
      gain: 0,
      firstGain: 0,
      returned: 0,
      step: undefined,
    };
    this.nodes.push(node);
    return node;
  }

  /** The trial's latest entrance, after a step with this likelihood ratio. */
  enter(
    { features, simulator }: Path,
    likelihood: number,
    weight: number,
    previous?: Entrance,
  ): Entrance | undefined {
    if (likelihood >= RARE_STEP) return previous;
    return {
      values: this.read(features),
      weight,
      index: -1,
      parent: -1,
      gain: 0,
      time: simulator.now,
      previous,
    };
  }

  private list(entrance: Entrance): void {
    const unlisted: Entrance[] = [];
    for (let next: Entrance | undefined = entrance; next?.index === -1; next = next.previous)
      unlisted.push(next);
    for (const each of unlisted.reverse()) {
      each.parent = each.previous?.index ?? -1;
      each.index = this.entrances.push(each) - 1;
    }
  }

  follows(event: number): void {
    if (event >= 0) this.followed[event] = (this.followed[event] ?? 0) + 1;
  }

  /** Takes what a step has left in the totals. A mean may gain less than 0, which matters as much. */
  private collect(weight: number, elapsed: number): number {
    const gain = Math.abs(this.totals.numerators[0]);
    if (gain === 0) return 0;
    this.totals.numerators[0] = 0;
    this.gain += gain;
    this.gainTime += gain * elapsed;
    this.meanGain += (gain / this.gain) * (gain / weight - this.meanGain);
    this.gainers = this.gain / this.meanGain;
    return gain;
  }

  /** Tells whether the step gained. */
  after(
    path: Path,
    node: TraceNode | undefined,
    { entrance, noted, weight, ended, usual, late, race }: Outcome,
  ): boolean {
    const gain = this.collect(weight, path.simulator.now - this.launchedAt);
    if (entrance && gain > 0) {
      if (entrance.index < 0) this.list(entrance);
      entrance.gain += gain;
    }
    const lingers = late && !ended && !usual && !this.timeIsFinal;
    if (lingers) this.lingering += weight;
    if (!node) return gain > 0;
    node.gain += gain;
    if (usual || lingers) node.returned += weight;
    if (noted) node.firstGain = gain;
    if (!noted || !race) return gain > 0;
    // Array.from is slow on a typed array.
    const rates = new Array<number>(race.rates.length);
    for (let i = 0; i < rates.length; i++) rates[i] = race.rates[i];
    node.step = {
      next: ended || usual || late ? undefined : this.read(path.features),
      returned: usual || lingers,
      likelihood: weight / node.weight,
      event: race.event,
      duration: race.duration,
      rates,
    };
    return gain > 0;
  }
}
