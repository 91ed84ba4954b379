import { emptyTally, type Model, type Question, type Random, record, sum, summarize } from '@spillway/core';
import { Meter, type System } from '@spillway/queues';
import { heavyTails, timeScales } from './sojourns.ts';
import { sinceBarrier, singleCopies, systemStarter } from './start.ts';

const PACING_STEPS = 1000;
const LEAST_STEPS = 20_000;
const MOST_STEPS = 3_000_000;
const SLICES = 128;
/** Neighbouring slices this weakly correlated are about three times as long as the system's memory. */
const WEAK_CORRELATION = 0.2;
/** Slices that differ by less than this share, as periodic sources make them, have no memory that matters. */
const STEADY = 0.003;
/** Not a round number, which could keep time with a periodic source. */
const FIRST_SLICE_STEPS = 6 * Math.E;
const MOST_BATCH_STEPS = 2_000_000;

/** What a short run shows of a model. */
export interface Pilot {
  /** A time after which the system has forgotten its state. */
  forgetting: number;
  /** The mean length of a step. */
  stepTime: number;
  /** The mean length of the busy period that covers a busy instant. */
  busyTime: number;
  /** The mean age of the spell of congestion that covers a congested instant. */
  spellTime: number;
  /** For each question: its rough answer, and the share of the run's slices that met the event. */
  values: number[];
  shares: number[];
}

function lagCorrelation(series: number[]): number {
  const mean = sum(series) / series.length;
  const squares = sum(series.map((value) => (value - mean) ** 2));
  const products = sum(series.slice(1).map((value, i) => (value - mean) * (series[i] - mean)));
  return squares > series.length * (STEADY * mean) ** 2 ? products / squares : 0;
}

/** A run, cut into equal slices of time that double in length whenever there are enough of them. */
class SlicedRun {
  slice: number;
  longestBusy = 0;
  readonly busyAge = emptyTally();
  readonly spellAge = emptyTally();
  /** For each slice: the numerator of each question, the area under each queue's content, and the input. */
  rows: number[][] = [];
  readonly meter: Meter;
  readonly system: System;

  constructor(system: System, questions: Question[], slice: number) {
    this.system = system;
    this.meter = new Meter(questions);
    this.slice = slice;
  }

  addSlice(mostSteps: number): void {
    const { system, meter } = this;
    const end = system.now + this.slice;
    const before = [...meter.numerators];
    const areas = system.stations.map(() => 0);
    let offered = 0;
    while (system.now < end && system.steps < mostSteps) {
      system.step(end);
      meter.observe(system);
      for (let i = 0; i < areas.length; i++) areas[i] += system.stations[i].area();
      offered += system.watched.offered;
      this.followAges();
    }
    this.rows.push([...meter.numerators.map((total, i) => total - before[i]), ...areas, offered]);
  }

  private followAges(): void {
    const { duration } = this.system.watched;
    const busy = sinceBarrier(this.system);
    const spell = this.system.episodes.spellTime;
    this.longestBusy = Math.max(this.longestBusy, busy);
    if (busy > 0) record(this.busyAge, busy * duration, duration);
    if (spell.after > 0) record(this.spellAge, ((spell.before + spell.after) / 2) * duration, duration);
  }

  doubleSlices(): void {
    const { rows } = this;
    this.rows = rows.flatMap((row, k) =>
      k % 2 === 1 ? [row.map((value, i) => value + rows[k - 1][i])] : [],
    );
    this.slice *= 2;
  }

  column(index: number): number[] {
    return this.rows.map((row) => row[index]);
  }

  get decorrelated(): boolean {
    const columns = [...this.rows[0].keys()].slice(this.meter.numerators.length);
    return columns.every((index) => lagCorrelation(this.column(index)) < WEAK_CORRELATION);
  }
}

/** The fewest steps in which a system can be trusted to forget, whatever the pilot saw. */
function fewestSteps(model: Model): number {
  return Math.max(heavyTails(model).length > 0 ? 10_000 : 250, 20 * singleCopies(model));
}

/** Runs a model until slices of the run are nearly uncorrelated, or `mostSteps` are spent. */
export function runPilot(model: Model, questions: Question[], random: Random, mostSteps = MOST_STEPS): Pilot {
  const system = systemStarter(model, questions)(random);
  const { memory, cycle } = timeScales(model);
  while (system.steps < PACING_STEPS && !system.atRest) system.step(Infinity);
  const firstSlice = (FIRST_SLICE_STEPS * system.now) / system.steps || 1;
  const run = new SlicedRun(system, questions, model.time === 'slotted' ? Math.ceil(firstSlice) : firstSlice);
  let settled = false;
  while (!settled && system.steps < mostSteps) {
    if (run.rows.length === SLICES) run.doubleSlices();
    run.addSlice(mostSteps);
    const longEnough = system.steps >= LEAST_STEPS && system.now >= 3 * cycle;
    settled = run.rows.length === SLICES && (system.atRest || (longEnough && run.decorrelated));
  }
  const stepTime = system.now / system.steps;
  const wanted = Math.max((settled ? 3 : 12) * run.slice, 3 * run.longestBusy, 5 * memory);
  const { numerators, denominators } = run.meter;
  return {
    forgetting: Math.min(MOST_BATCH_STEPS * stepTime, Math.max(wanted, fewestSteps(model) * stepTime)),
    stepTime,
    busyTime: 2 * Math.max(stepTime, summarize(run.busyAge).value),
    spellTime: summarize(run.spellAge).value || stepTime,
    values: numerators.map((total, i) => total / denominators[i] || 0),
    shares: numerators.map((_, i) => run.column(i).filter((total) => total > 0).length / run.rows.length),
  };
}
