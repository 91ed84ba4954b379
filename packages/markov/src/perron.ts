import { type Chain, checkDeadline, dot, logSumExp, NumericalError, oncePer } from '@spillway/core';
import { type SparseRows, sparseRows } from './graph.ts';
import { bandwidth, nodaStep } from './noda.ts';
import { powerVector } from './power.ts';
import { logStationaryLaw, reversed, withMoves } from './stationary.ts';

/** The dominant eigenvalue and vectors of G + θ·diag(r), or of P·diag(e^(θr)) when slotted. */
export interface Perron {
  /** Λ(θ): the eigenvalue, or its logarithm when slotted. */
  cumulant: number;
  /** log h, scaled so that π·h = 1. Unlike h itself it cannot overflow. */
  logRight: number[];
  right: number[];
  /** Scaled to sum to 1. */
  readonly left: number[];
}

const MOST_STEPS = 5000;
const TOLERANCE = 1e-13;
/** With a narrower band than this, elimination costs next to nothing. */
const WIDE_BAND = 16;
/** A slotted chain's θ·(peak − least rate) past which log h is too far from 0 for the steps to get there. */
const HUGE_TILT = 500;

/**
 * Fills `scaled` with the entries m_ij·h_j/h_i and `ratios` with (Mh)_i/h_i, which bracket the eigenvalue.
 * Slotted, both are divided by a common factor that keeps them in range.
 */
function rescale(
  chain: Chain,
  theta: number,
  rows: SparseRows,
  logH: Float64Array,
  scaled: Float64Array,
  ratios: Float64Array,
): void {
  const { first, column, value } = rows;
  const slotted = chain.time === 'slotted';
  let top = -Infinity;
  for (let i = 0; i < logH.length; i++) {
    for (let edge = first[i]; edge < first[i + 1]; edge++) {
      const j = column[edge];
      scaled[edge] = logH[j] - logH[i] + (slotted ? theta * chain.rates[j] : 0);
      top = Math.max(top, scaled[edge]);
    }
  }
  for (let i = 0; i < logH.length; i++) {
    ratios[i] = slotted ? 0 : theta * chain.rates[i];
    for (let edge = first[i]; edge < first[i + 1]; edge++) {
      const exponent = scaled[edge];
      scaled[edge] = value[edge] * Math.exp(slotted ? Math.max(-700, exponent - top) : exponent);
      ratios[i] += slotted ? scaled[edge] : value[edge] * Math.expm1(exponent);
    }
  }
}

/** Adds the logarithms of the factors to log h, and returns the largest move beside the largest factor's. */
function multiplyBy(logH: Float64Array, factors: Float64Array): number {
  const largest = Math.max(...factors);
  let move = 0;
  factors.forEach((factor, i) => {
    const change = Math.max(-200, Math.log(factor / largest));
    logH[i] += change;
    move = Math.max(move, -change);
  });
  return move;
}

/** log h, up to a constant, by Noda's iteration. It is accurate in every component on any irreducible chain. */
function byElimination(chain: Chain, theta: number, rows: SparseRows, band: number): Float64Array {
  const size = chain.rates.length;
  const slotted = chain.time === 'slotted';
  const tilt = Math.abs(theta) * (Math.max(...chain.rates) - Math.min(...chain.rates));
  const huge = slotted && tilt > HUGE_TILT && tilt < Infinity;
  // By then log h is nearly proportional to θ.
  const logH = huge
    ? byElimination(chain, theta / 2, rows, band).map((log) => 2 * log)
    : new Float64Array(size);
  const rounding = huge
    ? Number.EPSILON * size * Math.abs(theta) * Math.max(...chain.rates.map(Math.abs))
    : 0;
  const scaled = new Float64Array(rows.value.length);
  const ratios = new Float64Array(size);
  let lastMove = Infinity;
  for (let step = 0; step < MOST_STEPS; step++) {
    checkDeadline();
    rescale(chain, theta, rows, logH, scaled, ratios);
    const [low, high] = [Math.min(...ratios), Math.max(...ratios)];
    if (high - low <= rounding * high) return logH;
    const slack = ratios.map((ratio) => high - ratio + 1e-12 * (high - low));
    const unbalanced = slotted && high > 4 * low && step < 100;
    const move = multiplyBy(logH, unbalanced ? ratios.map(Math.sqrt) : nodaStep(rows, scaled, slack, band));
    // Convergence is quadratic, so small moves that have stopped shrinking are rounding noise.
    const stalled = move < 1e-7 && move >= lastMove;
    if (stalled || move < TOLERANCE * Math.max(1, -Math.min(...logH))) return logH;
    lastMove = move;
  }
  throw new NumericalError(`the Perron vector of a chain of ${size} states did not converge at θ = ${theta}`);
}

/** A search tries many twists on one chain. */
const patternOf = /* @__PURE__ */ oncePer(({ matrix, time }: Chain) => {
  const rows = sparseRows(matrix, time === 'slotted');
  return { rows, band: bandwidth(rows) };
});

/** log h, up to a constant. */
function logRightVector(chain: Chain, theta: number): Float64Array {
  const size = chain.rates.length;
  if (theta === 0 || size === 1) return new Float64Array(size);
  const { rows, band } = patternOf(chain);
  // The power method may take about as long as elimination would.
  const steps = band < WIDE_BAND ? 0 : (2 * size * band ** 2) / (rows.value.length + 10 * size);
  const vector = steps > 0 ? powerVector(chain, theta, rows, steps) : undefined;
  return vector?.map(Math.log) ?? byElimination(chain, theta, rows, band);
}

/** Λ from π·M·h = ρ·π·h, which keeps its relative accuracy as θ → 0. `logWeights` is log(π·h), normalised. */
function cumulantFrom(chain: Chain, theta: number, logWeights: number[]): number {
  const weights = logWeights.map(Math.exp);
  if (chain.time === 'continuous') return theta * dot(weights, chain.rates);
  const exponents = chain.rates.map((rate) => theta * rate);
  return exponents.every((exponent) => Math.abs(exponent) < 1)
    ? Math.log1p(dot(weights, exponents.map(Math.expm1)))
    : logSumExp(exponents.map((exponent, i) => exponent + logWeights[i]));
}

export function perron(chain: Chain, theta: number): Perron {
  const logLaw = logStationaryLaw(chain);
  const logH = logRightVector(chain, theta);
  const total = logSumExp(logLaw.map((log, i) => log + logH[i]));
  const logRight = Array.from(logH, (log) => log - total);
  let left: number[] | undefined;
  return {
    cumulant: cumulantFrom(
      chain,
      theta,
      logRight.map((log, i) => log + logLaw[i]),
    ),
    logRight,
    right: logRight.map(Math.exp),
    // The left vector is π times the reversed chain's right one (and e^(θr) when slotted).
    get left(): number[] {
      if (left) return left;
      const tilt = chain.time === 'slotted' ? theta : 0;
      const logs = logRightVector(reversed(chain), theta).map(
        (log, i) => log + logLaw[i] + tilt * chain.rates[i],
      );
      const logTotal = logSumExp(logs);
      left = Array.from(logs, (log) => Math.exp(log - logTotal));
      return left;
    },
  };
}

/** log h of a state that has yet to send: slotted, it includes the e^(θr) of the coming slot. */
export function logRightAhead(chain: Chain, theta: number): number[] {
  const { logRight } = perron(chain, theta);
  return chain.time === 'slotted' ? logRight.map((log, i) => log + theta * chain.rates[i]) : logRight;
}

/** The chain under the twist θ: rates g_ij·h_j/h_i, or probabilities p_ij·e^(θr_j − Λ)·h_j/h_i. */
export function twisted(chain: Chain, theta: number): Chain {
  const { cumulant, logRight } = perron(chain, theta);
  const slotted = chain.time === 'slotted';
  const matrix = chain.matrix.map((row, i) =>
    row.map((entry, j) => {
      const step = slotted ? theta * chain.rates[j] - cumulant : 0;
      return entry > 0 ? entry * Math.exp(logRight[j] - logRight[i] + step) : 0;
    }),
  );
  return withMoves(chain, matrix);
}
