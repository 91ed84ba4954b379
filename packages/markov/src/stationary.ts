import { type Chain, checkDeadline, dot, logSumExp, normalized, oncePer } from '@spillway/core';

/** Keyed by the matrix, which is never changed once a chain holds it. */
const known = new WeakMap<number[][], number[]>();

/**
 * log π, by the elimination of Grassmann, Taksar and Heyman. It never subtracts and reads no diagonal, so
 * each entry is accurate however small, in either kind of time.
 */
export function logStationaryLaw({ matrix }: Pick<Chain, 'matrix'>): readonly number[] {
  const cached = known.get(matrix);
  if (cached) return cached;
  const rows = matrix.map((row) => Float64Array.from(row));
  const outflow = new Float64Array(rows.length);
  for (let last = rows.length - 1; last > 0; last--) {
    if (last % 16 === 0) checkDeadline();
    const leaving = rows[last];
    for (let j = 0; j < last; j++) outflow[last] += leaving[j];
    for (let i = 0; i < last; i++) {
      const row = rows[i];
      const share = row[last] / outflow[last];
      if (share > 0) for (let j = 0; j < last; j++) row[j] += share * leaving[j];
    }
  }
  const logs = [0];
  for (let j = 1; j < rows.length; j++) {
    const inflows = logs.flatMap((log, i) => (rows[i][j] > 0 ? [log + Math.log(rows[i][j])] : []));
    logs.push(logSumExp(inflows) - Math.log(outflow[j]));
  }
  const total = logSumExp(logs);
  const law = logs.map((log) => log - total);
  known.set(matrix, law);
  return law;
}

export function stationaryLaw(chain: Pick<Chain, 'matrix'>): number[] {
  return logStationaryLaw(chain).map(Math.exp);
}

export function meanRateOf(chain: Chain): number {
  return dot(stationaryLaw(chain), chain.rates);
}

function leaving(row: number[], state: number): number {
  return row.reduce((total, entry, j) => (j === state ? total : total + entry), 0);
}

const exitsOf = oncePer((matrix: number[][]) => matrix.map(leaving));

/** The generator, or P − I when slotted. Each diagonal entry is minus the sum of the rest of its row. */
export function generatorOf({ matrix }: Pick<Chain, 'matrix'>): number[][] {
  return matrix.map((row, i) => row.with(i, -leaving(row, i)));
}

/** A chain with other moves: their rates, or when slotted their odds. */
export function withMoves(chain: Chain, matrix: number[][]): Chain {
  return { ...chain, matrix: chain.time === 'slotted' ? matrix.map(normalized) : generatorOf({ matrix }) };
}

/** The rate, or when slotted the chance, of leaving each state. */
export function exitRates({ matrix }: Pick<Chain, 'matrix'>): readonly number[] {
  return exitsOf(matrix);
}

/** The chain as seen backwards in time: g̃_ij = π_j·g_ji/π_i. */
export function reversed(chain: Chain): Chain {
  const law = logStationaryLaw(chain);
  const matrix = chain.matrix.map((row, i) =>
    row.map((_, j) => (chain.matrix[j][i] === 0 ? 0 : chain.matrix[j][i] * Math.exp(law[j] - law[i]))),
  );
  known.set(matrix, [...law]);
  return { ...chain, matrix };
}
