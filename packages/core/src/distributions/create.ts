import type { Distribution, DistributionSpec } from '../contracts/distribution.ts';
import type { TimeKind } from '../contracts/source.ts';
import { InputError } from '../errors.ts';
import { normalized } from '../numerics/vectors.ts';
import { checkDistribution, type Refuse } from './check.ts';
import { finite, roundedAtRandom, withCountedSlots } from './finite.ts';
import type { Law } from './law.ts';
import { memoryless } from './memoryless.ts';
import { roundedUp } from './rounded-up.ts';
import { lognormal, pareto, type SmoothLaw, weibull } from './smooth.ts';
import { erlang, hyperexponential } from './staged.ts';
import { uniform, wholeUniform } from './uniform.ts';

function oneOf(values: number[], time: TimeKind): Law {
  if (time === 'slotted') return withCountedSlots(finite(values.flatMap(roundedAtRandom)));
  return finite(values.map((value) => ({ value, weight: 1 })));
}

function smooth(withMean: (mean: number) => SmoothLaw, mean: number, time: TimeKind): Law {
  if (time === 'continuous') return withMean(mean);
  return mean > 1 ? roundedUp(withMean, mean) : oneOf([1], time);
}

function lawOf(spec: DistributionSpec, time: TimeKind): Law {
  if (typeof spec === 'number') return memoryless(spec, time);
  switch (spec.type) {
    case 'exponential':
      return memoryless(spec.mean, time);
    case 'deterministic':
      return oneOf([spec.mean], time);
    case 'empirical':
      return oneOf(spec.values, time);
    case 'erlang':
      return erlang(memoryless(spec.mean / spec.shape, time), spec.shape);
    case 'hyperexponential': {
      const used = (_: number, i: number) => spec.probabilities[i] > 0;
      const stages = spec.means.filter(used).map((mean) => memoryless(mean, time));
      return hyperexponential(stages, normalized(spec.probabilities.filter(used)));
    }
    case 'uniform':
      if (spec.min === spec.max) return oneOf([spec.min], time);
      return time === 'slotted'
        ? withCountedSlots(wholeUniform(spec.min, spec.max))
        : uniform(spec.min, spec.max);
    case 'weibull':
      if (spec.shape === 1) return memoryless(spec.mean, time);
      return smooth((mean) => weibull(mean, spec.shape), spec.mean, time);
    case 'pareto':
      return smooth((mean) => pareto(mean, spec.shape), spec.mean, time);
    case 'lognormal':
      if (spec.sd === 0) return oneOf([spec.mean], time);
      return smooth((mean) => lognormal(mean, spec.sd), spec.mean, time);
  }
}

const refuseAsInput: Refuse = (parameter, problem) => {
  throw new InputError(`Distribution${parameter && `, ${parameter}`}: ${problem}.`);
};

/** The law that a spec describes. In slotted time it is on whole slots, and has the same mean. */
export function createDistribution(
  spec: DistributionSpec,
  time: TimeKind = 'continuous',
  refuse: Refuse = refuseAsInput,
): Distribution {
  checkDistribution(spec, time, refuse);
  // Every distribution has the same properties in the same order, which keeps the simulator's calls fast.
  const { mean, variance, longest, heavyTailed, phaseType, ...draws } = lawOf(spec, time);
  const { survival, sample, sampleBeyond, sampleLengthBiased } = draws;
  return {
    spec,
    mean,
    variance,
    longest,
    heavyTailed,
    phaseType,
    survival,
    sample,
    sampleBeyond,
    sampleLengthBiased,
  };
}
