import type { Feature, Simulator } from '@spillway/core';

/** Says how many trials a state deserves. Nothing that it says can bias an estimate. */
export interface Guide {
  /** Whether `stride` can be finite. */
  readonly sloped: boolean;
  /** A guide that learns as it goes must see the heavy trials first, or it takes the light ones for all there is. */
  readonly heaviestFirst?: boolean;
  /** Reads the present state, to which the other methods then refer. */
  look(features: Feature[]): void;
  /** The weight that a trial should have here, at most 1, given that which it has. */
  idealWeight(weight: number): number;
  /** Hears of a step that is about to be taken at this weight. */
  visit?(weight: number): void;
  /** Hears, after each step that has met the event, of the weight of all such steps. */
  gained?(weight: number): void;
  /** How long a step may last before the state deserves another look. A function of the state alone. */
  stride(features: Feature[]): number;
}

/** Far above the rounding of a time, so that a step always moves the clock. */
const LEAST_STRIDE = 1e-12;

/**
 * When the next step must end. The plain path and the trials cut their steps by this one rule, so they agree on
 * when the usual states are left and entered, and each step is counted once.
 */
export function stepEnd({ now }: Simulator, stride: number, end: number, slotted: boolean): number {
  return Math.min(end, now + (slotted ? Math.ceil(stride) : Math.max(stride, LEAST_STRIDE * now)));
}
