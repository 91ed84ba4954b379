import gammaln from '@stdlib/math-base-special-gammaln';
import type { TimeKind } from '../contracts/source.ts';
import type { Law } from './law.ts';

/** The stage from which phase-type laws are built. */
export interface Memoryless extends Law {
  /** The rate of leaving, or the chance of leaving in a slot. */
  readonly exit: number;
  /** The stage's entry on the diagonal of a phase-type matrix. */
  readonly stay: number;
  /** The log of the chance that exactly `stages` of them, one after another, have ended by time t. */
  logChanceOfEnding(stages: number, t: number): number;
}

function exponential(mean: number): Memoryless {
  const exit = 1 / mean;
  return {
    mean,
    variance: mean ** 2,
    longest: Infinity,
    heavyTailed: false,
    exit,
    stay: -exit,
    phaseType: { start: [1], matrix: [[-exit]] },
    survival: (t) => Math.exp(-Math.max(0, t) / mean),
    sample: (random) => mean * random.exponential(),
    sampleBeyond: (age, random) => age + mean * random.exponential(),
    sampleLengthBiased: (random) => mean * (random.exponential() + random.exponential()),
    // Poisson's law.
    logChanceOfEnding: (stages, t) => timesLog(stages, Math.log(t / mean)) - t / mean - gammaln(stages + 1),
  };
}

function geometric(mean: number): Memoryless {
  const exit = Math.min(1, 1 / mean);
  const logStay = Math.log1p(-exit);
  const sample: Law['sample'] = (random) => 1 + Math.floor(random.exponential() / -logStay);
  return {
    mean,
    variance: Math.max(0, mean * (mean - 1)),
    longest: exit === 1 ? 1 : Infinity,
    heavyTailed: false,
    exit,
    stay: 1 - exit,
    phaseType: { start: [1], matrix: [[1 - exit]] },
    survival: (t) => (t < 1 ? 1 : Math.exp(Math.floor(t) * logStay)),
    sample,
    sampleBeyond: (age, random) => Math.floor(age) + sample(random),
    sampleLengthBiased: (random) => sample(random) + sample(random) - 1,
    // The binomial law.
    logChanceOfEnding(stages, t) {
      const slots = Math.floor(t);
      if (stages > slots) return -Infinity;
      const ways = gammaln(slots + 1) - gammaln(stages + 1) - gammaln(slots - stages + 1);
      return ways + stages * Math.log(exit) + timesLog(slots - stages, logStay);
    },
  };
}

/** log x^count from log x, where 0^0 is 1. */
function timesLog(count: number, log: number): number {
  return count === 0 ? 0 : count * log;
}

/** The exponential law, or the geometric law on 1, 2, … when slotted. */
export function memoryless(mean: number, time: TimeKind): Memoryless {
  return time === 'slotted' ? geometric(mean) : exponential(mean);
}
