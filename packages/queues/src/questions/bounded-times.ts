import {
  type Distribution,
  excess,
  type Model,
  type SemiMarkovProcess,
  sum,
  watchedQueue,
} from '@spillway/core';

/** A time that a law never falls short of. Only a bounded law is trusted to have one above 0. */
function shortest(law: Distribution): number {
  let [low, high] = [0, law.longest];
  for (let step = 0; step < 60 && high < Infinity; step++) {
    const middle = (low + high) / 2;
    if (law.survival(middle) === 1) low = middle;
    else high = middle;
  }
  return low;
}

/** The most that one copy can send beyond `share`: the heaviest walk on its jump chain, by Bellman and Ford. */
function largestBurst({ rates, transitions, sojourns }: SemiMarkovProcess, share: number): number {
  const gains = rates.map((rate, state) => {
    const net = excess(rate, share);
    return net * (net > 0 ? sojourns[state].longest : shortest(sojourns[state]));
  });
  if (gains.includes(Infinity)) return Infinity;
  let bursts = rates.map(() => 0);
  for (let round = 0; round <= rates.length; round++) {
    const last = bursts;
    bursts = transitions.map((row, state) => {
      const onward = Math.max(...last.filter((_, next) => row[next] > 0));
      return Math.max(0, excess(onward, -gains[state]));
    });
    if (bursts.every((burst, state) => excess(burst, last[state]) <= 0)) return Math.max(...bursts);
  }
  return Infinity;
}

/** Each copy is given a share of a constant capacity; together they hold no more than they would apart. */
function fluidBound({ sources }: Model, capacity: number): number {
  const bursty = sources.filter(({ source }) => source.semiMarkov);
  const others = sources.filter(({ source }) => !source.semiMarkov);
  const left = capacity - sum(others.map(({ source, count }) => count * (source.peakRate ?? Infinity)));
  const scale = left / sum(bursty.map(({ source, count }) => count * source.meanRate));
  if (!(scale > 1 && scale < Infinity)) return Infinity;
  return sum(
    bursty.map(({ source: { semiMarkov, meanRate }, count }) =>
      semiMarkov ? count * largestBurst(semiMarkov, scale * meanRate) : 0,
    ),
  );
}

/** The least time between two packets that reach the watched queue. */
function leastGap(model: Model, arrivals: 'poisson' | 'even'): number {
  const watched = model.queues.length - 1;
  const senders = model.queues.filter(({ next }) => next === watched);
  const own = model.sources.filter(({ queue }) => queue === watched);
  if (senders.length + sum(own.map(({ count }) => count)) !== 1) return 0;
  if (own.length === 1) return arrivals === 'even' ? 1 / (own[0].source.peakRate ?? Infinity) : 0;
  return senders[0].server.kind === 'packet' ? shortest(senders[0].server.service) : 0;
}

/** A content that the watched queue never exceeds because its bursts or services are bounded; or Infinity. */
export function boundFromTimes(model: Model): number {
  const { server } = watchedQueue(model);
  if (server.kind === 'packet') {
    const { longest } = server.service;
    return longest < Infinity && excess(longest, leastGap(model, server.arrivals)) <= 0 ? 1 : Infinity;
  }
  const rates = server.capacity.chain?.rates;
  return rates && model.queues.length === 1 ? fluidBound(model, Math.min(...rates)) : Infinity;
}
