import { normalized, sum } from '@spillway/core';
import type { Matrices, MeasuredInput } from './measured-input.ts';

/** The matrices that a step proposes when θ* is given a weight against the divergence. */
export type Step = (weight: number) => Matrices;

/**
 * The probabilities that minimise Σ price_j·p_j − Σ n_j·log p_j: p_j = n_j/(price_j + λ). A transition that
 * was never seen takes the rest if it is cheap enough.
 */
function cheapestRow(counts: number[], prices: number[]): number[] {
  const least = Math.min(...prices.filter((_, j) => counts[j] > 0));
  const gaps = prices.map((price) => price - least);
  const cheapest = gaps.indexOf(Math.min(...gaps));
  const rowAt = (lambda: number): number[] =>
    counts.map((count, j) => (count > 0 ? count / (gaps[j] + lambda) : 0));
  if (gaps[cheapest] < 0) {
    const row = rowAt(-gaps[cheapest]);
    if (sum(row) < 1) return row.with(cheapest, 1 - sum(row));
  }
  // 1/Σp is concave and rises with λ, so Newton's steps from the left never overshoot.
  let lambda = sum(counts.filter((_, j) => gaps[j] === 0));
  for (let step = 0; step < 100; step++) {
    let [total, slope] = [0, 0];
    for (let j = 0; j < counts.length; j++) {
      if (counts[j] === 0) continue;
      total += counts[j] / (gaps[j] + lambda);
      slope += counts[j] / (gaps[j] + lambda) ** 2;
    }
    if (total - 1 < 1e-14) break;
    lambda += (total * (total - 1)) / slope;
  }
  return normalized(rowAt(lambda));
}

/** The heuristic of Paschalidis and Vassilaras: the exact optimum if θ* were linear in p. */
export function heuristicStep({ uncertain }: MeasuredInput, gradient: Matrices): Step {
  return (weight) =>
    uncertain.map(({ counts }, k) =>
      counts.map((row, i) =>
        cheapestRow(
          row,
          gradient[k][i].map((slope) => weight * slope),
        ),
      ),
    );
}

/**
 * Adds to the counts the transitions −weight·p_ij·∂θ*∕∂p_ij that the likeliest overflow makes. That
 * minimises an upper bound on the objective, and stays in scale where rare transitions bend θ* sharply.
 */
export function pathStep({ uncertain }: MeasuredInput, matrices: Matrices, gradient: Matrices): Step {
  return (weight) =>
    uncertain.map(({ counts }, k) =>
      counts.map((row, i) =>
        normalized(row.map((count, j) => count - weight * matrices[k][i][j] * gradient[k][i][j])),
      ),
    );
}

export function blend(from: Matrices, to: Matrices, share: number): Matrices {
  if (share === 1) return to;
  return from.map((matrix, k) => matrix.map((row, i) => row.map((p, j) => p + share * (to[k][i][j] - p))));
}

/** gradient·(to − from) */
export function linearChange(gradient: Matrices, from: Matrices, to: Matrices): number {
  let change = 0;
  gradient.forEach((matrix, k) => {
    matrix.forEach((row, i) => {
      for (let j = 0; j < row.length; j++) change += row[j] * (to[k][i][j] - from[k][i][j]);
    });
  });
  return change;
}
