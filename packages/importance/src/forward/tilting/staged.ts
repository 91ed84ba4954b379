import { logMgf } from '@spillway/analytic';
import { createDistribution, type Distribution, logSumExp, type Random, type TimeKind } from '@spillway/core';
import type { TiltedLaw } from './tilted-law.ts';
import { WeightedChoice } from './weighted-choice.ts';

function sumOf(count: number, stage: Distribution, random: Random): number {
  let total = 0;
  for (let i = 0; i < count; i++) total += stage.sample(random);
  return total;
}

/** The log chances that 0, 1, … stages have ended before `age`: Poisson's law, or the binomial when slotted. */
function logChancesOfEnded(stages: number, mean: number, age: number, slotted: boolean): number[] {
  const elapsed = slotted ? age - 1 : age;
  const logs: number[] = [];
  let logWays = 0;
  for (let ended = 0; ended < stages && (!slotted || ended <= elapsed); ended++) {
    const misses = elapsed - ended;
    const logMisses = slotted ? misses && misses * Math.log1p(-1 / mean) : -elapsed / mean;
    logs.push(logWays + logMisses);
    logWays += Math.log((slotted ? misses : elapsed) / (ended + 1) / mean);
  }
  return logs;
}

/** A mixture of sums of memoryless stages. Tilting keeps that form, with other means and probabilities. */
export function tiltedStages(
  stages: number,
  mixture: { probability: number; stageMean: number }[],
  s: number,
  time: TimeKind,
): TiltedLaw {
  const slotted = time === 'slotted';
  const branches = mixture.map(({ probability, stageMean }) => {
    const plain = createDistribution(stageMean, time);
    const logStageMgf = logMgf(plain, s, time);
    const tiltedMean = stageMean * Math.exp(logStageMgf - (slotted ? s : 0));
    const tilted = createDistribution(slotted ? Math.max(1, tiltedMean) : tiltedMean, time);
    return { logChance: Math.log(probability), plain, tilted, logStageMgf };
  });
  const whole = new WeightedChoice(branches.map((b) => b.logChance + stages * b.logStageMgf));
  const logTimes = branches.map(({ logChance, plain }) => logChance + Math.log(plain.mean));
  const phases = branches.flatMap((branch, index) =>
    Array.from({ length: stages }, (_, ended) => ({ ...branch, ended, logTime: logTimes[index] })),
  );
  const covering = new WeightedChoice(phases.map((p) => p.logTime + (stages - p.ended) * p.logStageMgf));
  return {
    logResidualMgf: covering.logTotal - logSumExp(logTimes) - Math.log(stages),
    sample: (random) => sumOf(stages, branches[whole.pick(random)].tilted, random),
    sampleCovering(random) {
      const { plain, tilted, ended } = phases[covering.pick(random)];
      const age = sumOf(ended + 1, plain, random) - (slotted ? 1 : 0);
      return { age, residual: sumOf(stages - ended, tilted, random) };
    },
    logOutlook(age) {
      const thisSlot = slotted ? s : 0;
      if (phases.length === 1) return phases[0].logStageMgf - thisSlot;
      const chances: number[] = [];
      const outlooks: number[] = [];
      for (const { logChance, plain, logStageMgf } of branches) {
        logChancesOfEnded(stages, plain.mean, age, slotted).forEach((log, ended) => {
          chances.push(logChance + log);
          outlooks.push(logChance + log + (stages - ended) * logStageMgf);
        });
      }
      return logSumExp(outlooks) - logSumExp(chances) - thisSlot;
    },
  };
}
