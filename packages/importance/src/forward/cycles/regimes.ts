import {
  type Chain,
  type Distribution,
  type FeedbackChains,
  type Model,
  oncePer,
  watchedQueue,
} from '@spillway/core';
import { arrivalRateOf, type NetInput, netInputOf } from '@spillway/markov';
import { type Twist, twistOf } from './twist.ts';

/** The sources while the content exceeds `floor`, up to the next regime's. The empty queue's floor is −∞. */
export interface Regime {
  /** For a packet queue, the rate of arrivals. */
  net: NetInput;
  floor: number;
  twist: Twist;
}

function chainAbove({ base, whenEmpty, above }: FeedbackChains, floor: number): Chain {
  return floor < 0 ? (whenEmpty ?? base) : (above.findLast(({ level }) => level <= floor)?.chain ?? base);
}

export function serviceOf(model: Model): Distribution | undefined {
  const { server } = watchedQueue(model);
  return server.kind === 'packet' ? server.service : undefined;
}

/** The net input of the sources that do not react, or why they are not chains. */
function steadyInput(model: Model): NetInput | string {
  const queue = watchedQueue(model);
  const sources = model.sources.filter(({ source }) => !source.feedback);
  if (queue.server.kind === 'fluid') return netInputOf({ ...model, sources });
  if (queue.server.service.heavyTailed) {
    return 'the service time is heavy-tailed, and such a time has no exponential twist';
  }
  return arrivalRateOf({ ...model, sources });
}

/** The model's regimes by rising floor, or why it is not made of chains. */
export const regimesOf = oncePer((model: Model): Regime[] | string => {
  const others = steadyInput(model);
  if (typeof others === 'string') return others;
  const service = serviceOf(model);
  const reacting = model.sources.flatMap(({ source: { feedback }, count }) =>
    feedback && count > 0 ? [{ feedback, count }] : [],
  );
  if (!service && others.classes.length + reacting.length === 0)
    return 'the input and the capacity are constant';
  const netAbove = (floor: number): NetInput => ({
    ...others,
    classes: [
      ...others.classes,
      ...reacting.map(({ feedback, count }) => ({ chain: chainAbove(feedback, floor), count })),
    ],
  });
  const levels = reacting.flatMap(({ feedback }) => feedback.above.map(({ level }) => level));
  const busy = [...new Set([0, ...levels])]
    .sort((a, b) => a - b)
    .map((floor) => {
      const net = netAbove(floor);
      return { net, floor, twist: twistOf(net, service) };
    });
  // The empty queue is left by way of the regime above it, so that twist says which of its states matter.
  return [{ net: netAbove(-Infinity), floor: -Infinity, twist: busy[0].twist }, ...busy];
});
