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

  /** Adds a·b in place. Nearly all the solvers' time goes here, so it works in blocks that fit the registers. */
  addProduct(a: Matrix, b: Matrix): this {
    const blocked = a.columns - (a.columns % 4);
    for (let i = 0; i < a.rows; i += 2) {
      const paired = i + 1 < a.rows;
      for (let k = 0; paired && k < blocked; k += 4) this.addBlock(i, k, a, b);
      this.addRows(i, a, b, paired ? blocked : 0, a.columns);
      if (paired) this.addRows(i + 1, a, b, blocked, a.columns);
    }
    return this;
  }

  /** Adds to one row the rows `from` to `to` − 1 of `source`, weighted by the same row of `weights`. */
  addRows(row: number, weights: Matrix, source: Matrix, from: number, to: number): void {
    const { data, columns } = this;
    const rows = source.data;
    const start = row * columns;
    for (let k = from; k < to; k += 2) {
      const next = Math.min(k + 1, to - 1);
      const first = weights.at(row, k);
      const second = next > k ? weights.at(row, next) : 0;
      if (first === 0 && second === 0) continue;
      for (let j = start, p = k * columns, q = next * columns; j < start + columns; j++, p++, q++) {
        data[j] += first * rows[p] + second * rows[q];
      }
    }
  }

  /** The part of a·b that comes from two rows and four columns of a, starting at (i, k). */
  private addBlock(i: number, k: number, a: Matrix, b: Matrix): void {
    const { data, columns } = this;
    const rows = b.data;
    const u0 = a.at(i, k);
    const u1 = a.at(i, k + 1);
    const u2 = a.at(i, k + 2);
    const u3 = a.at(i, k + 3);
    const v0 = a.at(i + 1, k);
    const v1 = a.at(i + 1, k + 1);
    const v2 = a.at(i + 1, k + 2);
    const v3 = a.at(i + 1, k + 3);
    if (u0 === 0 && u1 === 0 && u2 === 0 && u3 === 0 && v0 === 0 && v1 === 0 && v2 === 0 && v3 === 0) return;
    for (let j = i * columns, p = k * columns, q = p + 2 * columns; j < (i + 1) * columns; j++, p++, q++) {
      const b0 = rows[p];
      const b1 = rows[p + columns];
      const b2 = rows[q];
      const b3 = rows[q + columns];
      data[j] += u0 * b0 + u1 * b1 + (u2 * b2 + u3 * b3);
      data[j + columns] += v0 * b0 + v1 * b1 + (v2 * b2 + v3 * b3);
    }
  }

  divideRow(row: number, divisor: number): void {
    for (let j = row * this.columns; j < (row + 1) * this.columns; j++) this.data[j] /= divisor;
  }
}
