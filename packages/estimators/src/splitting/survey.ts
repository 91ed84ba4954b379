import { checkDeadline, type Feature, type Question, type Random, type Simulable } from '@spillway/core';
import { mean, quantileSorted, standardDeviation } from 'simple-statistics';
import type { Pilot } from '../runs/pilot.ts';
import { Path, type Range } from './path.ts';

export const LEAST_STEPS = 10_000;
const MOST_STEPS = 300_000;
const LOOKS = 2000;
/** Models list their features with the likeliest to matter first. */
const MOST_FEATURES = 40;
/** The leading feature is usual up to this quantile, so that splitting begins at once. */
const LEAD_QUANTILE = 0.4;
/** The other features are usual but for one of these tails: the first that leaves enough states usual. */
const TAILS = [0.15, 0.07, 0.03, 0.01, 0];
const LEAST_USUAL_SHARE = 0.15;
const ROLES: Feature['role'][] = ['log-chance', 'hint', 'watched'];

/** How a feature behaves on a plain path. */
export interface Habit {
  feature: number;
  name: string;
  /** Whether it is meant to rise towards the event. */
  rises: boolean;
  centre: number;
  /** A change that is neither slight nor rare; 0 if it never changed. */
  unit: number;
  /** Whether it changed in any of the steps that were looked at. If not, it belongs to a mode that is rare or long. */
  moves: boolean;
}

/** What plain paths show of the features. */
export interface Survey {
  /** The first is the leading feature: the model's best guess at an importance function. */
  habits: Habit[];
  usual: Range[];
  /** The names of features that only ever moved one way, such as counters. They are left out. */
  oneWay: string[];
  /** The rate of the model's quick steps. */
  pace: number;
  /** Of a path from its start to its end, or to the end of the survey. */
  paths: number;
  pathSteps: number;
  pathTime: number;
}

interface Sightings {
  features: Feature[];
  /** Rows of the features' values, before and after a step. */
  before: number[][];
  after: number[][];
  durations: number[];
  paths: number;
  time: number;
}

function watch(
  model: Simulable,
  question: Question,
  whole: boolean,
  steps: number,
  random: Random,
): Sightings {
  const seen: Sightings = { features: [], before: [], after: [], durations: [], paths: 0, time: 0 };
  const chance = random.substream('looks');
  for (let left = steps; left > 0; left--) {
    const path = new Path(
      model,
      { questions: [question], usual: whole ? null : [] },
      random.substream(seen.paths++),
    );
    const { simulator } = path;
    const end = path.passage?.within ?? Infinity;
    seen.features = path.features.slice(0, MOST_FEATURES);
    const read = () => seen.features.map((feature) => feature.value());
    if (seen.before.length === 0) for (const rows of [seen.before, seen.after]) rows.push(read());
    for (
      let ended = path.hasReached();
      !ended && !simulator.atRest && simulator.now < end && left > 0;
      left--
    ) {
      const [looks, began] = [chance.uniform() * steps < LOOKS, simulator.now];
      if (looks) seen.before.push(read());
      simulator.step(end);
      if (looks) seen.after.push(read());
      if (looks && simulator.now > began) seen.durations.push(simulator.now - began);
      ended = path.hasReached() || path.hasStopped();
      if ((left & 0xfff) === 0) checkDeadline();
    }
    seen.time += simulator.now;
    // Starting a path costs as much as many steps.
    left -= 10;
  }
  return seen;
}

const ascending = (values: number[]) => values.toSorted((a, b) => a - b);

/** A feature that keeps rising over the later part of the survey, or falling, would never be usual again. */
function isOneWay(values: number[]): boolean {
  const later = values.slice(values.length >> 2);
  const moves = later.slice(1).map((value, k) => Math.sign(value - later[k]));
  return moves.includes(1) !== moves.includes(-1);
}

function usualRanges(habits: Habit[], rows: number[][]): Range[] {
  const columns = habits.map(({ feature }) => ascending(rows.map((row) => row[feature])));
  const rangesAt = (tail: number) =>
    habits.map(({ feature, rises }, k) => ({
      feature,
      low: rises ? -Number.MAX_VALUE : quantileSorted(columns[k], tail),
      high: quantileSorted(columns[k], k === 0 ? LEAD_QUANTILE : 1 - tail),
    }));
  const shareIn = (ranges: Range[]) =>
    rows.filter((row) =>
      ranges.every(({ feature, low, high }) => row[feature] >= low && row[feature] <= high),
    ).length / rows.length;
  return rangesAt(TAILS.find((tail) => shareIn(rangesAt(tail)) >= LEAST_USUAL_SHARE) ?? 0);
}

/** Watches plain paths for `steps` steps. `whole` is for trials that will run from the start to the end. */
export function survey(
  model: Simulable,
  question: Question,
  whole: boolean,
  steps: number,
  random: Random,
): Survey {
  const { features, before, after, durations, paths, time } = watch(model, question, whole, steps, random);
  const column = (feature: number) => before.map((row) => row[feature]);
  const oneWay = features.filter((_, k) => !whole && isOneWay(column(k)));
  const habits = features.map(({ name, role }, feature): Habit => {
    const changes = before
      .map((row, k) => Math.abs(after[k][feature] - row[feature]))
      .filter((size) => size > 0);
    const change = changes.length > 0 ? quantileSorted(ascending(changes), 0.5) : 0;
    const unit = Math.max(change, standardDeviation(column(feature)) / 2);
    const centre = mean(column(feature));
    return {
      feature,
      name,
      rises: role !== 'state',
      centre,
      unit: unit > 1e-9 * Math.abs(centre) ? unit : 0,
      moves: changes.length > 0,
    };
  });
  const steady = habits.filter(({ feature }) => !oneWay.includes(features[feature]));
  const lead =
    ROLES.flatMap((role) => steady.filter(({ feature }) => features[feature].role === role))[0] ?? habits[0];
  const ordered = [lead, ...steady.filter((habit) => habit !== lead)];
  return {
    habits: ordered,
    usual: usualRanges(ordered, before),
    oneWay: oneWay.map(({ name }) => name),
    pace: durations.length > 0 ? 0.1 / quantileSorted(ascending(durations), 0.1) : 0,
    paths,
    pathSteps: steps / paths,
    pathTime: time / paths,
  };
}

/** Enough for a dozen relaxation times, within bounds. */
export function surveySteps({ relaxation, stepTime }: Pilot): number {
  return Math.round(Math.min(MOST_STEPS, Math.max(LEAST_STEPS, (12 * relaxation) / stepTime || 0)));
}
