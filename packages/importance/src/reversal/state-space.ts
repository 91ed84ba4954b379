import { logSumExp, TIE } from '@spillway/core';
import { logStationaryLaw, type NetInput, type SparseRows, sparseRows } from '@spillway/markov';

/** The states of all classes in one numbering. Class c has `start` ≤ state < `end`. */
export interface StateSpace {
  net: NetInput;
  slotted: boolean;
  size: number;
  classes: { start: number; end: number; count: number }[];
  rates: Float64Array;
  /** Sums of rates this close are equal: three times 0.1 does not exceed 0.3. */
  tie: number;
  logLaw: number[];
  /** The moves to other states, with their true rates or probabilities. */
  moves: SparseRows;
  /** The probability of staying for another slot; 0 in continuous time. */
  stays: number[];
}

export function stateSpaceOf(net: NetInput): StateSpace {
  const slotted = net.time === 'slotted';
  const chains = net.classes.map(({ chain }) => chain);
  let size = 0;
  const classes = net.classes.map(({ chain, count }) => {
    size += chain.rates.length;
    return { start: size - chain.rates.length, end: size, count };
  });
  const [first, column, value]: number[][] = [[0], [], []];
  chains.forEach(({ matrix }, c) => {
    const rows = sparseRows(matrix, false);
    for (const end of rows.first.subarray(1)) first.push(column.length + end);
    rows.column.forEach((state, edge) => {
      column.push(classes[c].start + state);
      value.push(rows.value[edge]);
    });
  });
  const rates = Float64Array.from(chains.flatMap((chain) => chain.rates));
  return {
    net,
    slotted,
    size,
    classes,
    rates,
    tie: TIE * rates.reduce((largest, rate) => Math.max(largest, Math.abs(rate)), Math.abs(net.constant)),
    logLaw: chains.flatMap((chain) => logStationaryLaw(chain)),
    moves: {
      first: Int32Array.from(first),
      column: Int32Array.from(column),
      value: Float64Array.from(value),
    },
    stays: chains.flatMap(({ matrix }) => matrix.map((row, i) => (slotted ? row[i] : 0))),
  };
}

/** The law π·e^tilt of one copy of each class, and the log of its normalising constant over all copies. */
export function tiltedLaw(space: StateSpace, tilt: readonly number[]): { law: number[]; logTotal: number } {
  let logTotal = 0;
  const law = space.classes.flatMap(({ start, end, count }) => {
    const logs = space.logLaw.slice(start, end).map((log, i) => log + tilt[start + i]);
    const total = logSumExp(logs);
    logTotal += count * total;
    return logs.map((log) => Math.exp(log - total));
  });
  return { law, logTotal };
}

/** The sum over all copies of the mean of `valueAt`, when each copy's state follows `law`. */
export function meanOverCopies(space: StateSpace, law: number[], valueAt: (state: number) => number): number {
  let total = 0;
  for (const { start, end, count } of space.classes) {
    for (let state = start; state < end; state++)
      if (law[state] > 0) total += count * law[state] * valueAt(state);
  }
  return total;
}
