/** A dense matrix, stored row by row. Unlike those of ml-matrix it may have no rows or no columns. */
export class Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly data: Float64Array;

  constructor(rows: number, columns: number) {
    this.rows = rows;
    this.columns = columns;
    this.data = new Float64Array(rows * columns);
  }

  static of(rows: number, columns: number, entry: (row: number, column: number) => number): Matrix {
    const matrix = new Matrix(rows, columns);
    for (let i = 0; i < rows; i++)
      for (let j = 0; j < columns; j++) matrix.data[i * columns + j] = entry(i, j);
    return matrix;
  }

  static ofRow(values: ArrayLike<number>): Matrix {
    return Matrix.of(1, values.length, (_, j) => values[j]);
  }

  at(row: number, column: number): number {
    return this.data[row * this.columns + column];
  }

  add(row: number, column: number, value: number): void {
    this.data[row * this.columns + column] += value;
  }

  /** A view, not a copy. */
  row(index: number): Float64Array {
    return this.data.subarray(index * this.columns, (index + 1) * this.columns);
  }

  toArrays(): number[][] {
    return Array.from({ length: this.rows }, (_, i) => Array.from(this.row(i)));
  }

  copy(): Matrix {
    const copy = new Matrix(this.rows, this.columns);
    copy.data.set(this.data);
    return copy;
  }

  times(other: Matrix): Matrix {
    return new Matrix(this.rows, other.columns).addProduct(this, other);
  }

  /** Adds a·b in place. */
  addProduct(a: Matrix, b: Matrix): this {
    for (let i = 0; i < a.rows; i++) this.addRows(i, a, b, 0, a.columns);
    return this;
  }

  /**
   * Adds to one row the rows `from` to `to` − 1 of `source`, weighted by the same row of `weights`. All the
   * solvers' time goes here: taking four rows at a time saves most of the stores.
   */
  addRows(row: number, weights: Matrix, source: Matrix, from: number, to: number): void {
    const { data, columns } = this;
    const rows = source.data;
    const start = row * columns;
    let k = from;
    for (; k + 4 <= to; k += 4) {
      const a = weights.at(row, k);
      const b = weights.at(row, k + 1);
      const c = weights.at(row, k + 2);
      const d = weights.at(row, k + 3);
      if (a === 0 && b === 0 && c === 0 && d === 0) continue;
      for (let j = start, p = k * columns, q = p + 2 * columns; j < start + columns; j++, p++, q++) {
        data[j] += a * rows[p] + b * rows[p + columns] + (c * rows[q] + d * rows[q + columns]);
      }
    }
    for (; k < to; k++) {
      const weight = weights.at(row, k);
      if (weight !== 0) for (let j = 0; j < columns; j++) data[start + j] += weight * rows[k * columns + j];
    }
  }

  divideRow(row: number, divisor: number): void {
    for (let j = row * this.columns; j < (row + 1) * this.columns; j++) this.data[j] /= divisor;
  }
}
