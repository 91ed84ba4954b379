import { type Model, oncePer, type Question } from '@spillway/core';
import {
  Horizons,
  largestContent,
  meanDrift,
  type NetInput,
  netInputOf,
  reversedInput,
} from '@spillway/markov';
import { type Bounds, fluidBounds } from './bounds.ts';
import { BrownianWalker } from './brownian-walker.ts';
import { Kernel } from './kernel.ts';
import type { Reversal } from './plans.ts';
import { meanScorer, tailScorer } from './scorers.ts';

/** The content of a fluid or slotted queue is the largest rise of its reversed net input (Reich 1958). */
export function reversalOfInput(input: NetInput): Reversal {
  const net = reversedInput(input);
  let bounds: Bounds | undefined;
  const reversal: Reversal = {
    bounds() {
      bounds ??= fluidBounds(new Horizons(net));
      return bounds;
    },
    kindOf: ({ measure }) => (measure === 'loss' ? 'loss' : 'full'),
    levelOf: ({ level }) => level as number,
    kernel: (design) =>
      new Kernel(net, design, net.variance ? (space) => new BrownianWalker(space, design) : undefined),
    scorer: (kernel, questions, tailRate) =>
      tailRate > 0 ? meanScorer(kernel, kernel.overflow, tailRate) : tailScorer(kernel, reversal, questions),
  };
  return reversal;
}

export const fluidReversal = oncePer((model: Model) => reversalOfInput(netInputOf(model) as NetInput));

export function fluidRefusal(model: Model, { measure }: Question): string | undefined {
  if (!['overflow', 'loss', 'mean'].includes(measure))
    return 'time reversal gives overflow, loss and mean only';
  const net = netInputOf(model);
  if (typeof net === 'string') return net;
  if (net.classes.length === 0) return 'nothing in the model is random';
  const stalls = meanDrift(net) >= 0 && Number.isFinite(largestContent(net));
  return stalls ? 'the content never drifts, so no path would end' : undefined;
}
