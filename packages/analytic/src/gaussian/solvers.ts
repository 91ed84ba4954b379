import { type Measure, normalDensity, normalTail, type Question, type Solver } from '@spillway/core';
import { brownianVariance, checkVariances, type GaussianQueue, gaussianQueueOf } from '@spillway/sources';
import { type Diffusion, debickiRolski, kobayashiRen } from '../approximations/diffusion.ts';
import { barrier, likeliestTime } from './likeliest-time.ts';
import { asymptoticVariance, covarianceMoment, rateVariance } from './limits.ts';

/** A value as a function of the level, or why there is none, as a clause. */
type Formula = ((level: number) => number) | string;

const NO_RATE = 'it needs a rate of finite variance, which Brownian and fBm input lack';
const NO_DECAY =
  'it needs a variance that grows linearly in the long run; otherwise the tail is not exponential';

function solver(name: string, formulaOf: (queue: GaussianQueue, question: Question) => Formula): Solver {
  return {
    name,
    refusal(model, question) {
      const queue = gaussianQueueOf(model);
      const formula = typeof queue === 'string' ? queue : formulaOf(queue, question);
      return typeof formula === 'string' ? formula : undefined;
    },
    solve(model, questions) {
      checkVariances(model);
      const queue = gaussianQueueOf(model) as GaussianQueue;
      return questions.map((question) =>
        (formulaOf(queue, question) as Exclude<Formula, string>)(question.level ?? 0),
      );
    },
  };
}

function ofOverflow(name: string, formulaOf: (queue: GaussianQueue) => Formula): Solver {
  return solver(name, (queue, { measure }) =>
    measure === 'overflow' ? formulaOf(queue) : 'it gives only overflow',
  );
}

/** Reflected Brownian motion, whose content has a density in proportion to e^(−θx), θ = 2·spare/variance. */
function brownian(queue: GaussianQueue, { measure, level }: Question): Formula {
  const { spare, meanRate } = queue;
  const variance = queue.time === 'continuous' ? brownianVariance(queue.variance) : undefined;
  if (variance === undefined)
    return 'among Gaussian inputs only Brownian motion in continuous time is solved';
  if (measure === 'loss' && !(level && meanRate))
    return 'Brownian loss needs a buffer and a mean rate above 0';
  const theta = (2 * spare) / variance;
  const formulae: Partial<Record<Measure, Formula>> = {
    overflow: (x) => Math.exp(-theta * x),
    mean: () => 1 / theta,
    // The rate of loss is variance/2 times the density at the top of the buffer.
    loss: (x) => (spare === 0 ? variance / (2 * x) : spare / Math.expm1(theta * x)) / meanRate,
  };
  return formulae[measure] ?? 'for Brownian input it gives overflow, loss and mean';
}

function lowestBarrier(queue: GaussianQueue, level: number): number {
  return barrier(queue, level, likeliestTime(queue, level));
}

/** For a normal law the Chernoff bound is e^(−z²/2), and the Bahadur-Rao factor 1/(z√(2π)). */
function manySources(queue: GaussianQueue, level: number): number {
  const z = lowestBarrier(queue, level);
  return normalDensity(z) / z;
}

function decay({ spare, variance }: GaussianQueue): Formula {
  const slope = asymptoticVariance(variance);
  return slope === undefined ? NO_DECAY : (level) => Math.exp((-2 * spare * level) / slope);
}

function chernoff({ time, spare, variance }: GaussianQueue): Formula {
  const spread = time === 'slotted' ? variance(1) : rateVariance(variance);
  return spread === undefined ? NO_RATE : () => Math.exp(-(spare ** 2) / (2 * spread));
}

function byDiffusion(formula: (diffusion: Diffusion, level: number) => number) {
  return ({ meanRate, spare, variance }: GaussianQueue): Formula => {
    const [slope, spread] = [asymptoticVariance(variance), rateVariance(variance)];
    if (slope === undefined) return NO_DECAY;
    if (spread === undefined) return NO_RATE;
    const moment = covarianceMoment(variance, slope, slope / spread);
    if (moment === undefined) return 'the covariance of the rate dies away too slowly';
    const diffusion = {
      mean: meanRate,
      capacity: meanRate + spare,
      rateVariance: spread,
      asymptoticVariance: slope,
      covarianceMoment: moment,
    };
    return (level) => formula(diffusion, level);
  };
}

export const gaussianSolvers: Solver[] = [
  solver('exact', brownian),
  ofOverflow('decay', decay),
  ofOverflow('chernoff', chernoff),
  ofOverflow('many-sources', (queue) => (level) => manySources(queue, level)),
  ofOverflow('kobayashi-ren', byDiffusion(kobayashiRen)),
  ofOverflow('debicki-rolski', byDiffusion(debickiRolski)),
  ofOverflow('gaussian-lower-bound', (queue) => (level) => normalTail(lowestBarrier(queue, level))),
];
