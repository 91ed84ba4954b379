import { loadOf, type Model, type Question, type Random, sum } from '@spillway/core';
import { hasFeedback, runsAsCounts, System, systemOptionsFor } from '@spillway/queues';

/** Makes systems that start near their steady state: an overloaded queue full, and any other empty. */
export function systemStarter(model: Model, questions: Question[]): (random: Random) => System {
  const options = systemOptionsFor(model, questions);
  const contents = model.queues.map(({ buffer }, index) => {
    const room = index === model.queues.length - 1 ? (options.buffer ?? Infinity) : buffer;
    return room < Infinity && loadOf(model, index) > 1 && !hasFeedback(model) ? room : 0;
  });
  const startsEmpty = contents.every((content) => content === 0);
  return (random) => {
    const system = new System(model, random, options);
    if (!startsEmpty) system.setContents((queue) => contents[queue]);
    return system;
  };
}

/** How long it is since every queue has been at a barrier. */
export function sinceBarrier({ stations, now }: System): number {
  let earliest = now;
  for (const { lastBarrier } of stations) if (lastBarrier < earliest) earliest = lastBarrier;
  return now - earliest;
}

/** The number of copies that run on their own, not as counts by state. */
export function singleCopies(model: Model): number {
  return sum(
    model.sources.map(({ source, queue, count }) => (runsAsCounts(model, source, queue) ? 0 : count)),
  );
}
