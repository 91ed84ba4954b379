import { mean, sampleCorrelation } from 'simple-statistics';
import { blockSums } from '../read/slots.ts';

/** The mean amount before and after the slot that best divides a trace. */
export interface Drift {
  slot: number;
  before: number;
  after: number;
}

const BLOCKS = 24;
/** Student's t that the best of all divisions of independent blocks reaches about once in 3,000 traces. */
const CLEAR = 5;
const LEAST_SHIFT = 0.05;

/** A step or a trend in the mean that is large against the scatter of the block means around it. */
export function driftIn(amounts: Float64Array): Drift | undefined {
  const block = Math.floor(amounts.length / BLOCKS);
  if (block < 4) return undefined;
  const means = Array.from(blockSums(amounts, block), (total) => total / block);
  const strength = (shape: number[]): number => {
    const explained = Math.min(1, sampleCorrelation(shape, means) ** 2);
    return Math.sqrt(((means.length - 2) * explained) / (1 - explained));
  };
  const steps = means.map((_, cut) =>
    cut < 2 || cut > means.length - 2 ? 0 : strength(means.map((_, i) => Number(i >= cut))),
  );
  if (!(Math.max(...steps, strength(means.map((_, i) => i))) > CLEAR)) return undefined;
  const cut = steps.indexOf(Math.max(...steps));
  const [before, after] = [mean(means.slice(0, cut)), mean(means.slice(cut))];
  return Math.abs(after - before) > LEAST_SHIFT * mean(means)
    ? { slot: cut * block, before, after }
    : undefined;
}
