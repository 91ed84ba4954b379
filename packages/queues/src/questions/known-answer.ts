import { excess, type Model, type Question, watchedQueue } from '@spillway/core';
import { boundFromPeaks } from './bounds.ts';
import { isCongestion } from './refusals.ts';

export interface KnownAnswer {
  value: number;
  /** How it is known, as a clause. */
  reason: string;
}

const bounds = new WeakMap<Model, number>();

/** A content that the watched queue never exceeds with an unlimited buffer, or Infinity. */
export function contentBound(model: Model): number {
  const bound = bounds.get(model) ?? boundFromPeaks(model);
  bounds.set(model, bound);
  return bound;
}

/** The answer to a question that needs no sampling, if it is one. */
export function knownAnswer(model: Model, { measure, level = 0 }: Question): KnownAnswer | undefined {
  if (measure === 'transfer-time' || measure === 'throughput') return undefined;
  const packets = watchedQueue(model).server.kind === 'packet';
  const bound = contentBound(model);
  if (bound === 0) {
    return { value: 0, reason: packets ? 'no packet arrives' : 'the input never exceeds the capacity' };
  }
  const shortestSpell = model.time === 'slotted' && measure === 'congestion-duration' ? 1 : 0;
  if (isCongestion(measure) && (level === 0 || level < shortestSpell)) {
    return { value: 1, reason: 'every spell passes this level' };
  }
  if (measure === 'cycle-overflow' && level <= (packets ? 1 : 0)) {
    return { value: 1, reason: 'every busy period reaches this level' };
  }
  if (measure === 'loss' && packets && level < 1) return { value: 1, reason: 'the buffer holds no packet' };
  const room = excess(level, bound);
  const unreachable =
    measure === 'cycle-overflow'
      ? room > 0
      : room >= 0 && ['overflow', 'loss', 'congestion-area'].includes(measure);
  if (unreachable) return { value: 0, reason: `the content never exceeds ${Number(bound.toPrecision(6))}` };
  return undefined;
}
