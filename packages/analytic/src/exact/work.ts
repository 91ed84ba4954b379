import { NumericalError } from '@spillway/core';

/** Multiplications that a solver may spend on a case: a little under a minute. */
let mostWork = 5e10;
/** A layer of this many states takes 12 MB, and a solver keeps a few dozen. */
const MOST_LAYER_STATES = 1200;

/** Runs a synchronous computation under another limit. */
export function withWorkLimit<T>(limit: number, compute: () => T): T {
  const usual = mostWork;
  mostWork = limit;
  try {
    return compute();
  } finally {
    mostWork = usual;
  }
}

/** Refuses, before it begins, a computation that would take too long. `size` describes the model. */
export function checkWork(work: number, size: string): void {
  if (!(work <= mostWork))
    throw new NumericalError(`the model is too large (${size}); use \`run\` to simulate it`);
}

/** The work of doubling a layer with `states` ways in, and of putting `answers` thicknesses together. */
export function doublingWork(states: number, doublings: number, answers: number): number {
  return states > MOST_LAYER_STATES ? Infinity : states ** 3 * Math.max(1, doublings) * (1 + answers / 8);
}
