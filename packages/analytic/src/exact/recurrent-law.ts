import { stationaryLaw, strongComponents } from '@spillway/markov';

/** The stationary law of a chain that may have transient states, if it has just one. */
export function recurrentLaw(matrix: number[][]): number[] | undefined {
  const closed = strongComponents(matrix).filter((states) => {
    const inside = new Set(states);
    return states.every((i) => matrix[i].every((chance, j) => chance === 0 || inside.has(j)));
  });
  if (closed.length !== 1) return undefined;
  const [states] = closed;
  const law = stationaryLaw({ matrix: states.map((i) => states.map((j) => matrix[i][j])) });
  return matrix.map((_, state) => law[states.indexOf(state)] ?? 0);
}
