import { NumericalError } from '@spillway/core';

/** The most units that one step may span. */
const FINEST = 10_000;

/** The largest amount of which all the values are whole multiples, up to rounding. */
export function commonUnit(values: readonly number[]): number | undefined {
  const sizes = [...new Set(values.map(Math.abs))];
  const largest = Math.max(...sizes);
  for (let parts = 1; parts <= FINEST; parts++) {
    const unit = largest / parts;
    if (sizes.every((size) => Math.abs(size / unit - Math.round(size / unit)) <= 1e-9 * (size / unit)))
      return unit;
  }
  return undefined;
}

export function latticeUnit(steps: readonly number[]): number {
  const unit = commonUnit(steps);
  if (unit !== undefined) return unit;
  throw new NumericalError(
    'the steps of the content are not whole multiples of any practical unit; round the rates',
  );
}

/**
 * The ways to cross a level of the lattice in one direction. A slot's step passes one level at a time, so a
 * crossing is known by the chain's state and by the number of levels still to pass.
 */
export class Crossings {
  /** The state of each crossing. */
  readonly states: number[];
  private readonly first: number[] = [];

  /** `reach` has each state's longest step in this direction, in units. */
  constructor(reach: readonly number[]) {
    this.states = [];
    for (const [state, levels] of reach.entries()) {
      this.first.push(this.states.length);
      for (let left = 0; left < levels; left++) this.states.push(state);
    }
  }

  get count(): number {
    return this.states.length;
  }

  /** The crossing with which a step of so many levels begins. */
  opening(state: number, levels: number): number {
    return this.first[state] + levels - 1;
  }

  /** The levels that are still to pass. If there are any, the next crossing is the one numbered before. */
  left(crossing: number): number {
    return crossing - this.first[this.states[crossing]];
  }
}
