import type { Chain, FeedbackChains, Model } from '@spillway/core';
import { type NetInput, netInputOf } from '@spillway/markov';

/** The net input while the content is above `floor` and at most `ceiling`. Both are 0 for the empty queue. */
export interface Regime {
  net: NetInput;
  floor: number;
  ceiling: number;
}

function chainAbove({ base, above }: FeedbackChains, floor: number): Chain {
  return above.findLast(({ level }) => level <= floor)?.chain ?? base;
}

/** The regime of each band of the content, or why the model is not made of chains. */
export function regimesOf(model: Model): Regime[] | string {
  const reacting = model.sources.flatMap(({ source: { feedback }, count }) =>
    feedback && count > 0 ? [{ feedback, count }] : [],
  );
  const others = netInputOf({ ...model, sources: model.sources.filter(({ source }) => !source.feedback) });
  if (typeof others === 'string') return others;
  const netWith = (chainOf: (feedback: FeedbackChains) => Chain): NetInput => ({
    ...others,
    classes: [
      ...others.classes,
      ...reacting.map(({ feedback, count }) => ({ chain: chainOf(feedback), count })),
    ],
  });
  const levels = reacting.flatMap(({ feedback }) => feedback.above.map(({ level }) => level));
  const floors = [...new Set([0, ...levels])].sort((a, b) => a - b);
  return [
    { net: netWith(({ whenEmpty, base }) => whenEmpty ?? base), floor: 0, ceiling: 0 },
    ...floors.map((floor, index) => ({
      net: netWith((feedback) => chainAbove(feedback, floor)),
      floor,
      ceiling: floors[index + 1] ?? Infinity,
    })),
  ];
}
