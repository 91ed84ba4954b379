import { emptyTotals, type Random, type Simulable, sum } from '@spillway/core';
import type { Tilt } from '../rates/tilted-race.ts';
import { Explorer } from './explorer.ts';
import type { Guide } from './guide.ts';
import { MainPath } from './main-path.ts';
import { type Aim, Path } from './path.ts';
import { type Entrance, Trace, type TraceNode } from './trace.ts';
import { Trials } from './trials.ts';

/** Nodes from one round. The cost of a fit is in proportion. */
const NODES = 12_000;
const LEAST_SPACING = 3;
/** Starting a path costs about this many steps, so each start is used for several trials. */
const START_STEPS = 30;
const TRIALS_PER_START = 16;

export interface RoundSettings {
  model: Simulable;
  aim: Aim;
  /** The features to note, in rising order. */
  kept: number[];
  guide: Guide;
  tilt?: Tilt;
  steps: number;
  /** How long the plain path runs before the first launch, and how long a trial may live. */
  warmUp: number;
  life: number;
}

/** What a pilot run showed. None of its samples enters an answer. */
export interface Round {
  nodes: TraceNode[];
  entrances: Entrance[];
  /** The mean steps from node to node. */
  spacing: number;
  /** Of the trials and the plain path together. */
  steps: number;
  /** The plain path's steps from usual states, or else the trials begun. */
  exposure: number;
  plainSteps: number;
  gain: number;
  /** The weight of the steps that gained. */
  gainers: number;
  /** The launches that gained. */
  hits: number;
  /** The plain path's time, or else the trials begun; and the gain for each unit of it. */
  denominator: number;
  value: number;
  /** (Σ gain)² ÷ Σ gain² over the launches: about how many independent ones the gain rests on. */
  families: number;
  /** The mean time from a launch to its gain. */
  climb: number;
  /** The weight of the trials that outlived their time, over that of the steps that gained. */
  lingering: number;
  /** For each event of the race, the firings that were followed up; and how long a trial could live. */
  followed: number[];
  life: number;
}

class PilotRun {
  readonly totals = emptyTotals(1);
  readonly gains: number[] = [];
  readonly trace: Trace;
  readonly trials: Trials;
  plainSteps = 0;
  exposure = 0;
  denominator = 0;
  private readonly settings: RoundSettings;

  constructor(settings: RoundSettings, spacing: number, random: Random) {
    const { model, aim, kept, guide, tilt, steps } = settings;
    this.settings = settings;
    this.trace = new Trace(
      { spacing, kept, totals: this.totals, timeIsFinal: !aim.usual },
      random.substream('trace'),
    );
    this.trials = new Trials(
      new Path(model, aim, random.substream('trials')),
      {
        guide,
        tilt,
        trace: this.trace,
        slotted: model.time === 'slotted',
        mostSteps: steps / 2,
        lastStep: steps,
      },
      random.substream('roulette'),
    );
  }

  get steps(): number {
    return this.plainSteps + this.trials.path.simulator.steps;
  }

  private launch(from: Path, end: number): void {
    const { trace, totals } = this;
    const before = trace.gain;
    trace.launchedAt = from.simulator.now;
    this.trials.launch(from, { ends: [end], totals: [totals] }, { period: 0, weight: 1, scale: 1 });
    if (trace.gain > before) this.gains.push(trace.gain - before);
  }

  private expose(): void {
    this.exposure++;
    if (this.settings.guide instanceof Explorer) this.settings.guide.exposure++;
  }

  fromStart(path: Path): void {
    this.plainSteps += START_STEPS;
    const over = path.hasReached() || path.simulator.atRest;
    for (let k = 0; k < TRIALS_PER_START && this.steps < this.settings.steps; k++) {
      this.expose();
      this.denominator++;
      if (!over) this.launch(path, path.passage?.within ?? Infinity);
    }
  }

  alongPlainPath(path: Path, warmUp: number): void {
    const { model, guide, tilt, steps, life } = this.settings;
    const { simulator } = path;
    const slotted = model.time === 'slotted';
    const [own, spare] = [emptyTotals(1), emptyTotals(1)];
    const launch = () => {
      if (simulator.now >= warmUp) this.launch(path, simulator.now + (slotted ? Math.ceil(life) : life));
    };
    const main = new MainPath(path, { guide, slotted, early: tilt !== undefined, launch });
    this.plainSteps += START_STEPS;
    while (main.alive && !simulator.atRest && this.steps < steps) {
      const began = simulator.now;
      const counts = began >= warmUp;
      if (counts && main.usual) this.expose();
      main.step(Infinity, own, spare);
      if (counts || simulator.steps > steps) this.plainSteps++;
      if (counts) this.denominator += simulator.now - began;
      if (counts && own.numerators[0] !== 0) this.gains.push(Math.abs(own.numerators[0]));
      own.numerators[0] = 0;
    }
    if (simulator.now < warmUp) this.plainSteps += simulator.steps;
  }
}

/** Runs trials under a guide for about `steps` steps, and notes a sample of their states. */
export function runRound(settings: RoundSettings, random: Random): Round {
  const { model, aim, steps, warmUp } = settings;
  const spacing = Math.max(LEAST_SPACING, Math.round(steps / NODES));
  const run = new PilotRun(settings, spacing, random);
  for (let k = 0; run.steps < steps; k++) {
    const path = new Path(model, aim, random.substream(k));
    if (aim.usual) run.alongPlainPath(path, k === 0 ? warmUp : 0);
    else run.fromStart(path);
  }
  const { trace, gains, exposure, plainSteps } = run;
  const gain = sum(gains);
  return {
    nodes: trace.nodes,
    entrances: trace.entrances,
    spacing,
    steps: run.steps,
    exposure: Math.max(1, exposure),
    plainSteps,
    gain,
    gainers: trace.gainers,
    hits: gains.length,
    denominator: run.denominator,
    value: run.denominator > 0 ? gain / run.denominator : 0,
    families: gain > 0 ? 1 / sum(gains.map((part) => (part / gain) ** 2)) : 0,
    climb: trace.gainTime / gain || 0,
    followed: trace.followed,
    life: aim.usual ? settings.life : Infinity,
    lingering: trace.lingering / trace.gainers || 0,
  };
}

/**
 * What a round's answer is at least, by so many standard errors of its logarithm. One that rests on a launch or two
 * may be a fluke, and is cut by a further factor of up to 20.
 */
export function atLeast({ value, families }: Round, errors = 2): number {
  return value * Math.exp(-errors / Math.sqrt(families) - 3 / families);
}
