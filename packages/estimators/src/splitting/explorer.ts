import type { Feature } from '@spillway/core';
import type { Guide } from './guide.ts';
import type { Habit } from './survey.ts';

const FINE_CELLS = 512;
/** Cells are a unit wide this far out, and then widen, so that a feature on any scale fits. */
const EVEN_CELLS = 100;
/** In a pair, the leading feature's cells past the first few are this many times as wide. */
const COARSE = 3;
const FIRST_CELLS = 4;
/** A cell is due at most this many times the steps that it has had, so the trials do not race ahead on luck. */
const GROWTH = 3;
/** The other feature of a pair has this many cells on each side of its centre, each twice as wide as the last. */
const SIDE_CELLS = 8;
const PAIR_CELLS = 2 * SIDE_CELLS + 1;
/** The steps in a fine cell for each step of the plain path. Pairs take about as many in all as fine cells. */
const QUOTA = 0.15;

/** So many features of the state also get fine cells, on both sides, at this part of the quota. */
const LONE_STATES = 4;
const LONE_SHARE = 0.3;
/** A feature that only moves with a rare or long mode gets its quota again for every so many steps that a mode lasts, up to a limit. */
const [MODE_STEPS, MOST_QUOTAS] = [100, 20];

function fineCell(distance: number): number {
  if (distance < EVEN_CELLS) return distance > 0 ? Math.ceil(distance) : 0;
  return Math.min(FINE_CELLS - 1, Math.ceil(EVEN_CELLS * (1 + Math.log(distance / EVEN_CELLS) / 4)));
}

function coarseCell(fine: number): number {
  return fine <= FIRST_CELLS ? fine : FIRST_CELLS + Math.ceil((fine - FIRST_CELLS) / COARSE);
}

function sideCell(distance: number): number {
  const size = Math.min(SIDE_CELLS, 32 - Math.clz32(Math.min(1 << SIDE_CELLS, Math.abs(distance) + 0.5)));
  return SIDE_CELLS + (distance < 0 ? -size : size);
}

/** A division of the states into cells, with the weight that has passed through each. */
interface Histogram {
  habit: Habit;
  /** By the feature together with the leading one, or else by the feature alone. */
  paired: boolean;
  quota: number;
  weights: Float64Array;
  visits: Float64Array;
  cell: number;
}

interface Outlook {
  level?: number;
  /** The most steps for which a rare mode is known to last. */
  modeSteps: number;
  steady: boolean;
}

/**
 * Spreads trials evenly over cells of the features, with no knowledge of which matter (flat-histogram sampling:
 * Prellberg and Krawczyk 2004). A trial's ideal weight is the weight that has passed through its cell, over the
 * steps that the cell is due. Pairing each feature with the leading one finds ways to the event that begin far
 * from it, such as a rare mode.
 */
export class Explorer implements Guide {
  readonly sloped: boolean;
  readonly heaviestFirst = true;
  /** The steps of the plain path so far. */
  exposure = 1;
  /** The weight of the steps that met the event. States much rarer than those are not worth a visit. */
  private gainers = 0;
  /** Unless they last, and go on adding to a steady state for up to so many steps. */
  private readonly lasting: number;
  private readonly histograms: Histogram[];
  private readonly moving: Habit[];

  constructor(surveyed: Habit[], features: Feature[], { level = 0, modeSteps, steady }: Outlook) {
    this.lasting = steady ? modeSteps : 1;
    const quotas = ({ rises, moves }: Habit) =>
      rises || moves ? 1 : Math.min(MOST_QUOTAS, Math.max(1, modeSteps / MODE_STEPS));
    const habits = surveyed.map((habit) => ({
      ...habit,
      unit: habit.feature === 0 ? Math.max(habit.unit, (level - habit.centre) / EVEN_CELLS) : habit.unit,
    }));
    const cells = (paired: boolean) =>
      new Float64Array(paired ? (coarseCell(FINE_CELLS) + 1) * PAIR_CELLS : 2 * FINE_CELLS);
    const histogram = (habit: Habit, paired: boolean): Histogram => ({
      habit,
      paired,
      quota: quotas(habit) * QUOTA * (paired ? 0.75 / habits.length : habit.rises ? 1 : LONE_SHARE),
      weights: cells(paired),
      visits: cells(paired),
      cell: 0,
    });
    this.histograms = habits.map((habit) => histogram(habit, habit !== habits[0] && !habit.rises));
    const states = habits.filter(({ rises }) => !rises).slice(0, LONE_STATES);
    this.histograms.push(...states.map((habit) => histogram(habit, false)));
    // Units that are learned on the way must not change where steps are cut.
    this.moving = habits
      .filter(({ rises, feature, unit }) => rises && unit > 0 && features[feature].slope)
      .map((habit) => ({ ...habit }));
    this.sloped = this.moving.length > 0;
  }

  look(features: Feature[]): void {
    const { histograms } = this;
    for (let i = 0; i < histograms.length; i++) {
      const { habit, paired } = histograms[i];
      const offset = features[habit.feature].value() - habit.centre;
      if (habit.unit === 0 && Math.abs(offset) > 1e-9 * Math.abs(habit.centre)) habit.unit = Math.abs(offset);
      const distance = habit.unit > 0 ? offset / habit.unit : 0;
      histograms[i].cell = paired
        ? coarseCell(histograms[0].cell) * PAIR_CELLS + sideCell(distance)
        : distance < 0 && !habit.rises
          ? FINE_CELLS + fineCell(-distance)
          : fineCell(distance);
    }
  }

  idealWeight(weight: number): number {
    let least = 1;
    for (const { weights, visits, cell, quota } of this.histograms) {
      const whole = quota * this.exposure;
      const due = Math.min(whole, GROWTH * (1 + visits[cell]));
      least = Math.min(least, (weights[cell] + weight) / due + this.gainers / (this.lasting * whole));
    }
    return least;
  }

  visit(weight: number): void {
    for (const { weights, visits, cell } of this.histograms) {
      weights[cell] += weight;
      visits[cell]++;
    }
  }

  gained(weight: number): void {
    this.gainers = weight;
  }

  stride(features: Feature[]): number {
    let stride = Infinity;
    for (const { feature, unit, centre } of this.moving) {
      const slope = features[feature].slope?.() ?? 0;
      if (slope > 0)
        stride = Math.min(stride, Math.max(unit, (features[feature].value() - centre) / EVEN_CELLS) / slope);
    }
    return stride;
  }
}
