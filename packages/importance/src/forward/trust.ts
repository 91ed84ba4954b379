import type { Model, Refinements } from '@spillway/core';

/** Past this spread of the weights, no run is long enough for its sample variance to be believed. */
const LARGEST_SPREAD = 13;
/** Past this spread a twist is slow, and `auto` prefers splitting. */
const COMFORTABLE_SPREAD = 9;
/** How many of the paths that carry the variance must be expected among the samples. */
const TELLING_PATHS = 30;
const MOST_COPIES = 10_000;

export function copiesOf(model: Model): number {
  return model.sources.reduce((copies, { count }) => copies + count, 0);
}

/** What no forward method takes. */
export function basicRefusal(model: Model, { antithetic, controlVariates }: Refinements): string | undefined {
  if (antithetic) return 'a twisted path has no antithetic partner';
  if (controlVariates) return 'a twisted path has no control variate';
  return copiesOf(model) > MOST_COPIES
    ? `it moves copies one by one, and serves up to ${MOST_COPIES}`
    : undefined;
}

export function spreadRefusal(spread: number): string | undefined {
  if (spread <= LARGEST_SPREAD) return undefined;
  const variance = `1e${Math.round(spread / Math.LN10)}`;
  return `one fixed twist cannot be trusted on these sources: its weights have a relative variance of about ${variance}`;
}

/** A method's merit, or one between those of direct simulation and splitting if its weights are too uneven. */
export function meritWith(merit: number, spread: number): number {
  return spread <= COMFORTABLE_SPREAD ? merit : 1 + merit / 10;
}

/** A doubt that stands until there are enough `things` for weights of this spread to have shown their tail. */
export function spreadDoubt(spread: number, seen: number, things: string): string | undefined {
  const needed = Math.ceil(TELLING_PATHS * Math.exp(spread));
  if (seen >= needed) return undefined;
  return `the weights are so uneven that the interval needs about ${needed} ${things}, and there were ${Math.round(seen)}`;
}

/** Events in a batch: a few milliseconds of work. */
const BATCH_EVENTS = 100_000;

export function batchSizeFor(eventsPerSample: number): number {
  return Math.max(1, Math.min(10_000, Math.round(BATCH_EVENTS / Math.max(1, eventsPerSample))));
}

/** Direct simulation gets about one independent observation in the time that every copy takes to change twice. */
export function sampleCostOf(model: Model, eventsPerSample: number): number {
  return eventsPerSample / (2 * (copiesOf(model) + 1));
}
