import { emptyTally, type Random, record, type Sampler } from '@spillway/core';
import { meets } from '../bridge.ts';

/** Brownian input in continuous time, with amounts in units of 1/θ, for θ = 2·spare/variance. */
export interface BrownianDesign {
  height: number;
  /** For loss: the spare capacity over the mean rate. */
  lossScale?: number;
  antithetic: boolean;
}

/** The variance of one step. */
const STEP = 0.5;

/**
 * One score for the chance of climbing from `start` to `height` before falling to `floor`, with no grid bias
 * and no horizon. The walk takes steps with its drift reversed, and the bridge over each step says what it
 * met in between. The score is the likelihood ratio at the end of the step in which it reached the height.
 */
function climb(floor: number, start: number, height: number, random: Random): number {
  // Steps are so short that none meets both lines, but for a chance of e^−50.
  const step = Math.min(STEP, (height - floor) ** 2 / 100);
  for (let here = start; ; ) {
    const next = here + step / 2 + Math.sqrt(step) * random.normal();
    if (meets(height - here, height - next, step, random)) return Math.exp(start - next);
    if (meets(here - floor, next - floor, step, random)) return 0;
    here = next;
  }
}

/**
 * Loss is an overflow that the walk makes without first falling below its start. Near the start that takes
 * infinitely many tries; those that get as far as a height a are worth spare/(e^a − 1), and the rest is drawn.
 */
function score({ height, lossScale }: BrownianDesign, random: Random): number {
  if (lossScale === undefined) return climb(-Infinity, 0, height, random);
  const start = Math.min(1, height / 2);
  return (lossScale / Math.expm1(start)) * climb(0, start, height, random);
}

export function brownianSampler(design: BrownianDesign): Sampler {
  const pair = (random: Random) => (score(design, random) + score(design, random.mirrored())) / 2;
  return (size, random) => {
    const tally = emptyTally();
    for (let i = 0; i < size; i++)
      record(tally, design.antithetic ? pair(random.substream(i)) : score(design, random));
    return [tally];
  };
}
