import { isDeepStrictEqual } from 'node:util';
import {
  createStream,
  type Dynamics,
  emptyTally,
  type QueueView,
  type Random,
  record,
  type Source,
  summarize,
} from '@spillway/core';

export interface SourceCheck {
  ok: boolean;
  /** What is wrong, and what would be right. */
  problems: string[];
  /** The mean rate that the source was seen to have. Absent if another fault came first. */
  meanRate?: { estimate: number; stdError: number };
}

const PATHS = 60;
const CHANGES_A_PATH = 3000;
const CHANGES_COMPARED = 200;
/** A sound source is further from its mean than this about once in 200,000 checks. */
const STANDARD_ERRORS = 5;

interface Step {
  rate: number;
  duration: number;
}

/** One sojourn and the change that ends it. */
function advance(source: Dynamics, state: number[], random: Random, queue: QueueView): Step {
  const rate = source.rate(state, queue);
  const sojourn = source.sojourn(state, random, queue);
  const duration = typeof sojourn === 'number' ? sojourn : sojourn.sample(random);
  if (duration < Infinity) source.change(state, random, duration, queue);
  return { rate, duration };
}

function pathFrom(
  source: Dynamics,
  state: number[],
  random: Random,
  queue: QueueView,
  meanwhile?: () => void,
): Step[] {
  return Array.from({ length: CHANGES_COMPARED }, () => {
    meanwhile?.();
    return advance(source, state, random, queue);
  });
}

function stateProblem(source: Dynamics, random: Random, queue: QueueView): string | undefined {
  const state = source.start(random);
  if (source.start(random) === state)
    return 'start returns the same array each time: copies would share one state. Return a new one.';
  for (let step = 0; step < CHANGES_COMPARED; step++) {
    const before = [...state];
    source.rate(state, queue);
    source.sojourn(state, random, queue);
    if (!isDeepStrictEqual(before, [...state])) return 'rate or sojourn alters the state. Only change may.';
    advance(source, state, random, queue);
  }
  return undefined;
}

function memoryProblem(create: () => Dynamics, random: Random, queue: QueueView): string | undefined {
  const pathOf = (source: Dynamics) =>
    pathFrom(source, source.start(random.substream('start')), random.substream('path'), queue);
  if (!isDeepStrictEqual(pathOf(create()), pathOf(create()))) {
    return 'it is not repeatable: one stream gave two paths. Draw only from the `random` that is passed in, and keep no variable between calls.';
  }
  const source = create();
  const [state, other] = [source.start(random), source.start(random)];
  pathFrom(source, state, random, queue);
  const copy = [...state];
  const alone = pathFrom(source, state, random.substream('future'), queue);
  const beside = pathFrom(source, copy, random.substream('future'), queue, () =>
    advance(source, other, random, queue),
  );
  if (isDeepStrictEqual(alone, beside)) return undefined;
  return 'it has hidden state: a copy of the state had another future from the same random numbers. Keep all that it remembers in the state array.';
}

function measureMeanRate(
  source: Dynamics,
  random: Random,
  queue: QueueView,
): NonNullable<SourceCheck['meanRate']> {
  const tally = emptyTally();
  for (let path = 0; path < PATHS; path++) {
    const state = source.start(random);
    let [sent, time] = [0, 0];
    // The first changes go uncounted, for a source that does not start in steady state.
    for (let change = -CHANGES_A_PATH / 3; change < CHANGES_A_PATH; change++) {
      const { rate, duration } = advance(source, state, random, queue);
      if (duration === Infinity) {
        [sent, time] = [rate, 1];
        break;
      }
      if (change >= 0) [sent, time] = [sent + rate * duration, time + duration];
    }
    record(tally, sent, time);
  }
  const { value, stdError } = summarize(tally);
  return { estimate: value, stdError };
}

/** Runs a source by itself, with its queue in the top regime. `create` makes it afresh. */
export function examineSource(create: () => Source & Dynamics, seed: string): SourceCheck {
  const source = create();
  const { thresholds = [] } = source;
  const queue = { content: 2 * (thresholds.at(-1) ?? 0.5), regime: thresholds.length + 1 };
  const random = createStream(seed, 'check');
  const fault = stateProblem(source, random, queue) ?? memoryProblem(create, random, queue);
  if (fault) return { ok: false, problems: [fault] };
  const meanRate = measureMeanRate(source, random, queue);
  const { estimate, stdError } = meanRate;
  const ok = Math.abs(estimate - source.meanRate) <= STANDARD_ERRORS * stdError + 1e-3 * source.meanRate;
  const seen = `${estimate.toPrecision(4)} ± ${stdError.toPrecision(2)}`;
  return {
    ok,
    problems: ok ? [] : [`its meanRate is ${source.meanRate}, but it sends at a mean rate of ${seen}.`],
    meanRate,
  };
}
