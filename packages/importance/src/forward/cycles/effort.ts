import { groupBy, logSumExp, sum } from '@spillway/core';
import type { Layout } from './bands.ts';
import { twistedStepsOf } from './excursions.ts';
import type { Surveyed, Visited } from './survey.ts';

/** Twisted particles for a band in one sample: as many as fit in so many steps, within these limits. */
const [CROSSING_STEPS, FEWEST_PARTICLES, MOST_PARTICLES] = [5e4, 16, 40];
/** Where there are several ways across, there may be this many times as many, so that each way keeps some. */
const FOR_SEVERAL_WAYS = 8;
/** No regeneration gets less than this share of them. */
const LEAST_SHARE = 1 / 20;
/** Plain paths get as many steps as the particles, and at least this many. */
const PLAIN_STEPS = 600;
/** However little a regeneration seems to matter, it gets so many paths, or as many as fit in so many steps. */
const [SPARE_PATHS, SPARE_STEPS] = [6, 200];
/** It gets two paths even so, unless one takes this many steps. */
const DEAR_PATH = 2000;
/** Where plain paths get across this often, no twist is needed. */
const EASY = 0.15;

/** Shares in proportion to e^log. All are 0 if no log is finite. */
export function sharesBy(logs: number[]): number[] {
  const total = logSumExp(logs.map((log) => (Number.isNaN(log) ? -Infinity : log)));
  return logs.map((log) => Math.exp(log - total) || 0);
}

function mixed(guides: number[][]): number[] {
  return guides[0].map((_, index) => sum(guides.map((shares) => shares[index])) / guides.length);
}

/** For each state, its share of the visits to its side of a cut: plain, and weighted by importance. */
export function sharesOfSides(states: Visited[]): number[] {
  const shares = new Map<Visited, number>();
  for (const side of groupBy(states, ({ side }) => side).values()) {
    const logs = side.map(({ frequency }) => Math.log(frequency));
    mixed([sharesBy(logs), sharesBy(logs.map((log, i) => log + side[i].logImportance))]).forEach(
      (share, i) => {
        shares.set(side[i], share);
      },
    );
  }
  return states.map((state) => shares.get(state) as number);
}

/** Each regeneration's share of the entries into a band, of their importance, and of what gets across. */
function crossingShares(all: Surveyed[], band: number): number[] {
  const by = (log: (each: Surveyed) => number): number[] =>
    sharesBy(all.map((each) => (each.entered[band] ? Math.log(each.frequency) + log(each) : -Infinity)));
  return mixed([
    by(({ entered }) => Math.log(entered[band].weight)),
    by(({ entered }) => entered[band].logImportance),
    by(({ row }) => Math.log(row.entries[band].crossed)),
  ]);
}

/** Sets the particles that cross a band from each regeneration, and gives the steps that they will take. */
function allotParticles(all: Surveyed[], band: number, shares: number[], most: number): number {
  const costs = all.map(
    ({ row, state }) => (row.entries[band]?.steps ?? 0) / Math.max(1, state.particles[band]),
  );
  const cost = sum(costs.map((own, index) => own * shares[index]));
  const total = Math.max(FEWEST_PARTICLES, Math.min(most, CROSSING_STEPS / cost));
  all.forEach(({ state, row, entered }, index) => {
    const chance = entered[band] ? row.entries[band].crossed / entered[band].weight : 0;
    state.particles[band] =
      chance > EASY ? 0 : Math.round(Math.max(2, 60 * chance, total * Math.max(LEAST_SHARE, shares[index])));
  });
  return sum(all.map(({ state }, index) => state.particles[band] * costs[index]));
}

/** Shares out the work of one sample by what a survey saw. Any shares leave the estimate unbiased. */
export function allot(all: Surveyed[], { bands, pooled }: Layout): void {
  const costs = all.map(({ row, state }) => 1 + (row.steps - twistedStepsOf(row)) / state.paths);
  const crossings = bands.map((_, band) => crossingShares(all, band));
  const most = bands.map(({ taboos }) => MOST_PARTICLES * (taboos.length > 0 ? FOR_SEVERAL_WAYS : 1));
  const twistedSteps = pooled
    ? 0
    : sum(crossings.map((shares, band) => allotParticles(all, band, shares, most[band])));
  const byTotal = (field: 'score' | 'exposure'): number[] =>
    sharesBy(all.map(({ frequency, row }) => Math.log(frequency * row[field])));
  const guides = [sharesOfSides(all), ...crossings, byTotal('score'), byTotal('exposure')];
  const shares = mixed(guides).map((share, index) => share * Math.sqrt(all[index].sampled));
  // Neyman's allocation: paths in proportion to share ÷ √cost.
  const unit =
    Math.max(PLAIN_STEPS, twistedSteps) / sum(shares.map((share, i) => share * Math.sqrt(costs[i])));
  all.forEach(({ state }, index) => {
    const spare = Math.min(SPARE_PATHS, SPARE_STEPS / costs[index]);
    state.paths = Math.round(
      Math.max(
        costs[index] > DEAR_PATH ? 1 : 2,
        spare,
        (unit * shares[index]) / Math.sqrt(costs[index]) || 0,
      ),
    );
  });
}
