import { checkDeadline, dot, sum } from '@spillway/core';
import type { Row } from './excursions.ts';
import { roughLaw } from './tree-weights.ts';

/** The relative variances that one row brings to a sweep. */
export interface Influence {
  /** To the total of the tree weights. */
  total: number;
  /** To the ratio. */
  ratio: number;
}

/**
 * G[j][i], the mean visits to i from j before the root, by Gauss-Jordan elimination. A pivot is the sum of the rest
 * of its row, so nothing is subtracted.
 */
function visitsBefore(root: number, chances: Float64Array[]): Float64Array[] {
  const rows = chances.map((row, i) => row.with(i, 0));
  const visits = rows.map((row, i) => row.map((_, j) => Number(i === j && i !== root)));
  rows.forEach((leaving, k) => {
    if (k === root) return;
    checkDeadline();
    leaving[k] = 0;
    const pivot = Math.max(1e-100, sum(leaving));
    for (const list of [leaving, visits[k]]) for (let j = 0; j < list.length; j++) list[j] /= pivot;
    rows.forEach((row, i) => {
      const share = row[k];
      if (i === root || share === 0) return;
      row[k] = 0;
      for (let j = 0; j < row.length; j++) row[j] += share * leaving[j];
      for (let j = 0; j <= k; j++) visits[i][j] += share * visits[k][j];
    });
  });
  return visits;
}

function meanChances(sweeps: Row[][]): Float64Array[] {
  return sweeps[0].map(({ chances }, i) =>
    chances.map((_, j) => sum(sweeps.map((rows) => rows[i].chances[j])) / sweeps.length),
  );
}

function varianceOf(values: number[]): number {
  const mean = sum(values) / values.length;
  return sum(values.map((value) => (value - mean) ** 2)) / (values.length - 1) || 0;
}

/**
 * A pool's noise is no row's own. This gives its relative variance, and the rows with their mean scores in place of
 * what it drew.
 */
export function apartFromPool(sweeps: Row[][]): { variance: number; sweeps: Row[][] } {
  const law = roughLaw(meanChances(sweeps));
  const totals = sweeps.map((rows) => sum(rows.map(({ score }, i) => law[i] * score)));
  const mean = sum(totals) / totals.length;
  const scores = sweeps[0].map((_, i) => sum(sweeps.map((rows) => rows[i].score)) / sweeps.length);
  return {
    variance: mean > 0 ? varianceOf(totals.map((total) => total / mean)) : 1,
    sweeps: sweeps.map((rows) => rows.map((row, i) => ({ ...row, score: scores[i] }))),
  };
}

/**
 * The influence of each row, from a few sweeps, by the delta method. The total changes with the chance from i to j
 * by the factor G_ii − G_ji. The ratio changes by π_i·(g_j − g_i), where g solves Poisson's equation.
 */
export function influences(sweeps: Row[][]): Influence[] {
  const meanOf = (read: (row: Row) => number, i: number): number =>
    sum(sweeps.map((rows) => read(rows[i]))) / sweeps.length;
  const chances = meanChances(sweeps);
  const law = roughLaw(chances);
  const [score, exposure] = (['score', 'exposure'] as const).map(
    (field) => sum(law.map((chance, i) => chance * meanOf((row) => row[field], i))) || 1,
  );
  const reward = (row: Row): number => row.score / score - row.exposure / exposure;
  const root = law.indexOf(Math.max(...law));
  const visits = visitsBefore(root, chances);
  const rewards = law.map((_, i) => meanOf(reward, i));
  const values = visits.map((row) => dot(row, rewards));
  return chances.map((mean, i) => {
    const own = sweeps.map((rows) => rows[i]);
    const escapes = visits.map((row) => visits[i][i] - row[i]);
    const gains = values.map((value) => value - values[i]);
    return {
      // A row that has never led anywhere may cut the chain in two.
      total:
        i !== root && sum(mean.with(i, 0)) === 0
          ? 1
          : varianceOf(own.map((row) => dot(row.chances, escapes))),
      ratio: varianceOf(own.map((row) => law[i] * (reward(row) + dot(row.chances, gains)))),
    };
  });
}
