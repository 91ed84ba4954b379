import { createDistribution, type Dynamics, type Source, sum, type TimeKind } from '@spillway/core';

/** Plays measured rates, each for `step`, round and round from a random place. */
export function replaySource(rates: readonly number[], step: number, time: TimeKind): Source & Dynamics {
  const sojourn = createDistribution({ type: 'deterministic', mean: step }, time);
  return {
    meanRate: sum(rates) / rates.length,
    peakRate: rates.reduce((peak, rate) => Math.max(peak, rate), 0),
    replay: { rates, step },
    start: (random) => [Math.floor(random.uniform() * rates.length)],
    rate: (state) => rates[state[0]],
    sojourn: () => sojourn,
    change(state) {
      state[0] = (state[0] + 1) % rates.length;
    },
  };
}
