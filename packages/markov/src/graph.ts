/** The positive entries of a matrix, row by row: row i holds entries `first[i]` to `first[i + 1] − 1`. */
export interface SparseRows {
  first: Int32Array;
  column: Int32Array;
  value: Float64Array;
}

export function sparseRows(matrix: readonly (readonly number[])[], withDiagonal: boolean): SparseRows {
  const first = [0];
  const column: number[] = [];
  const value: number[] = [];
  matrix.forEach((row, i) => {
    row.forEach((entry, j) => {
      if (entry > 0 && (withDiagonal || i !== j)) {
        column.push(j);
        value.push(entry);
      }
    });
    first.push(column.length);
  });
  return { first: Int32Array.from(first), column: Int32Array.from(column), value: Float64Array.from(value) };
}

/** The sets of states that can all reach each other, by Kosaraju's two passes. */
export function strongComponents(matrix: readonly (readonly number[])[]): number[][] {
  const seen = new Set<number>();
  const visit = (state: number, linked: (from: number, to: number) => boolean, finished: number[]): void => {
    if (seen.has(state)) return;
    seen.add(state);
    for (let next = 0; next < matrix.length; next++) if (linked(state, next)) visit(next, linked, finished);
    finished.push(state);
  };
  const order: number[] = [];
  for (let state = 0; state < matrix.length; state++) visit(state, (i, j) => matrix[i][j] > 0, order);
  seen.clear();
  return order.reverse().flatMap((state) => {
    const component: number[] = [];
    visit(state, (i, j) => matrix[j][i] > 0, component);
    return component.length > 0 ? [component.sort((a, b) => a - b)] : [];
  });
}

export function isIrreducible(matrix: readonly (readonly number[])[]): boolean {
  return strongComponents(matrix).length === 1;
}
