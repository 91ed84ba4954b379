import { covariance, type VarianceFunction } from './variance.ts';

/** The rows of the correlation matrix of the input up to each of some times. */
export function correlationMatrix(variance: VarianceFunction, times: readonly number[]): Float64Array[] {
  const deviations = times.map((t) => Math.sqrt(variance(t)));
  const rows = times.map(() => new Float64Array(times.length));
  for (let i = 0; i < times.length; i++) {
    for (let j = 0; j <= i; j++) {
      rows[i][j] = covariance(variance, times[i], times[j]) / (deviations[i] * deviations[j]);
      rows[j][i] = rows[i][j];
    }
  }
  return rows;
}

/**
 * The rows, up to the diagonal, of the lower triangle L with L·Lᵀ = matrix + slack·I; undefined if that is
 * not positive definite. The slack absorbs rounding where smooth paths make the matrix all but singular.
 */
export function choleskyFactor(matrix: readonly Float64Array[], slack: number): Float64Array[] | undefined {
  const factor: Float64Array[] = [];
  for (let i = 0; i < matrix.length; i++) {
    const row = matrix[i].slice(0, i + 1);
    factor.push(row);
    for (let j = 0; j <= i; j++) {
      const other = factor[j];
      let rest = row[j];
      for (let k = 0; k < j; k++) rest -= row[k] * other[k];
      row[j] = j < i ? rest / other[j] : Math.sqrt(rest + slack);
    }
    if (!(row[i] > 0)) return undefined;
  }
  return factor;
}
