import { excess, type Model, type Question, watchedQueue } from '@spillway/core';
import { largestContent, netInputOf } from '@spillway/markov';
import { boundFromPeaks } from './bounds.ts';
import { isCongestion, isOfFlows, isRough } from './refusals.ts';

export interface KnownAnswer {
  value: number;
  /** How it is known, as a clause. */
  reason: string;
}

const bounds = new WeakMap<Model, number>();

/** A content that the watched queue never exceeds with an unlimited buffer, or Infinity. */
export function contentBound(model: Model): number {
  let bound = bounds.get(model);
  if (bound === undefined) {
    const net = netInputOf(model);
    bound = typeof net === 'string' ? boundFromPeaks(model) : largestContent(net);
    bounds.set(model, bound);
  }
  return bound;
}

function neverEmpty({ time, sources, queues }: Model): boolean {
  const own = sources.filter(({ queue }) => queue === queues.length - 1);
  return time === 'continuous' && own.some(({ source }) => source.gaussian && isRough(source.gaussian));
}

/** The answer to a question that needs no sampling, if it is one. */
export function knownAnswer(model: Model, { measure, level = 0 }: Question): KnownAnswer | undefined {
  if (isOfFlows(measure)) return undefined;
  const packets = watchedQueue(model).server.kind === 'packet';
  const bound = contentBound(model);
  if (bound === 0) {
    return { value: 0, reason: packets ? 'no packet arrives' : 'the input never exceeds the capacity' };
  }
  if (measure === 'overflow' && level === 0 && neverEmpty(model)) {
    return { value: 1, reason: 'Brownian or fBm input leaves the queue empty for no time at all' };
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
