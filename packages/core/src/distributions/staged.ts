import { dot, logSumExp, normalized, pickIndex, sum } from '../numerics/vectors.ts';
import type { Random } from '../random.ts';
import type { Law } from './law.ts';
import type { Memoryless } from './memoryless.ts';

/** An index, drawn in proportion to e^weight. */
function pickByLogWeight(logWeights: number[], random: Random): number {
  const total = logSumExp(logWeights);
  return pickIndex(
    logWeights.map((weight) => Math.exp(weight - total)),
    random.uniform(),
  );
}

/** The sum of `shape` copies of one stage. */
export function erlang(stage: Memoryless, shape: number): Law {
  const phases = Array.from({ length: shape }, (_, phase) => phase);
  const logChancesOfPhases = (t: number) => phases.map((phase) => stage.logChanceOfEnding(phase, t));
  function sampleStages(count: number, random: Random): number {
    let total = 0;
    for (let i = 0; i < count; i++) total += stage.sample(random);
    return total;
  }
  return {
    mean: shape * stage.mean,
    variance: shape * stage.variance,
    longest: shape * stage.longest,
    heavyTailed: false,
    phaseType: {
      start: phases.map((phase) => (phase === 0 ? 1 : 0)),
      matrix: phases.map((i) => phases.map((j) => (j === i ? stage.stay : j === i + 1 ? stage.exit : 0))),
    },
    survival: (t) => (t <= 0 ? 1 : Math.min(1, Math.exp(logSumExp(logChancesOfPhases(t))))),
    sample: (random) => sampleStages(shape, random),
    sampleBeyond(age, random) {
      const ended = pickByLogWeight(logChancesOfPhases(age), random);
      return stage.sampleBeyond(age, random) + sampleStages(shape - ended - 1, random);
    },
    // Weighting a sum of like terms by its size is the same as weighting one term.
    sampleLengthBiased: (random) => stage.sampleLengthBiased(random) + sampleStages(shape - 1, random),
  };
}

/** One of several stages, chosen at random. */
export function hyperexponential(stages: Memoryless[], probabilities: number[]): Law {
  const means = stages.map((stage) => stage.mean);
  const mean = dot(probabilities, means);
  const shares = normalized(means.map((value, i) => value * probabilities[i]));
  const spreads = stages.map((stage) => stage.variance + (stage.mean - mean) ** 2);
  return {
    mean,
    variance: dot(probabilities, spreads),
    longest: Math.max(...stages.map((stage) => stage.longest)),
    heavyTailed: false,
    phaseType: {
      start: probabilities,
      matrix: stages.map((stage, i) => stages.map((_, j) => (i === j ? stage.stay : 0))),
    },
    survival: (t) => sum(stages.map((stage, i) => probabilities[i] * stage.survival(t))),
    sample: (random) => stages[pickIndex(probabilities, random.uniform())].sample(random),
    sampleBeyond(age, random) {
      const logWeights = stages.map(
        (stage, i) => Math.log(probabilities[i]) + stage.logChanceOfEnding(0, age),
      );
      return stages[pickByLogWeight(logWeights, random)].sampleBeyond(age, random);
    },
    sampleLengthBiased: (random) => stages[pickIndex(shares, random.uniform())].sampleLengthBiased(random),
  };
}
