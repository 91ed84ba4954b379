import { InputError, type Model, oncePer, type Question, type Solver } from '@spillway/core';
import { modelDecayRate } from '../approximations/cumulant.ts';
import { meanContent } from '../approximations/mean-content.ts';
import { approximations } from '../approximations/solvers.ts';
import { type MeasuredInput, measuredInputOf } from './measured-input.ts';
import { Posterior } from './posterior.ts';

/** For models with observed transition `counts`. */
export interface PosteriorOptions {
  /** The standard deviations that `safe` adds to the posterior mean. 3 by default. */
  mu?: number;
  /** Adds `posterior-quantile`: the value that is not exceeded with this posterior probability. */
  confidence?: number;
  /** Adds the posterior moments `moment-2` up to this order. */
  moments?: number;
}

type Estimator = (posterior: Posterior, level: number) => number;

const HIGHEST_MOMENT = 10;

/** The solvers of one model share their searches, and the factor of the refined forms. */
const posteriorOf = /* @__PURE__ */ oncePer(
  (model: Model) => new Posterior(measuredInputOf(model) as MeasuredInput),
);
const factors = new WeakMap<Model, number>();

function refusal(model: Model, { measure }: Question): string | undefined {
  const input = measuredInputOf(model);
  if (typeof input === 'string') return input;
  return measure === 'overflow' ? undefined : 'it estimates overflow only';
}

function plainSolver(name: string, estimator: Estimator): Solver {
  return {
    name,
    refusal,
    solve(model, questions) {
      const posterior = posteriorOf(model);
      return questions.map(({ level = 0 }) => Math.min(1, estimator(posterior, level)));
    },
  };
}

/** Multiplies by the factor θ*·E[Q] of the fitted chain, once for each order. */
function refinedSolver(plain: Solver, order: number): Solver {
  return {
    name: `refined-${plain.name}`,
    refusal: (model, question) =>
      refusal(model, question) ??
      approximations.find(({ name }) => name === 'refined')?.refusal(model, question),
    solve(model, questions, warn) {
      const factor = factors.get(model) ?? modelDecayRate(model) * meanContent(model, warn);
      factors.set(model, factor);
      return plain.solve(model, questions, warn).map((value) => Math.min(1, factor ** order * value));
    },
  };
}

/** m₁ + μ·√(m₂ − m₁²), arranged so that m₂ may be too small for a double. */
function safeEstimator(mu: number): Estimator {
  return (posterior, level) => {
    const first = posterior.logMoment(1, level);
    if (first === -Infinity) return 0;
    const second = posterior.logMoment(2, level);
    return (
      Math.exp(first) + mu * Math.exp(second / 2) * Math.sqrt(Math.max(0, -Math.expm1(2 * first - second)))
    );
  };
}

function quantileEstimator(confidence: number): Estimator {
  const rateOf = oncePer((posterior: Posterior) => posterior.leastDecayRate(confidence));
  return (posterior, level) => (level === 0 ? 1 : Math.exp(-level * rateOf(posterior)));
}

function checkOptions({ mu, confidence, moments }: PosteriorOptions): void {
  if (mu !== undefined && !(Number.isFinite(mu) && mu >= 0)) {
    throw new InputError(`mu must be a number of standard deviations, 0 or more, not ${mu}.`);
  }
  if (confidence !== undefined && !(Number.isFinite(confidence) && confidence > 0 && confidence < 1)) {
    throw new InputError(`confidence must lie between 0 and 1, such as 0.95, not ${confidence}.`);
  }
  if (moments !== undefined && !(Number.isInteger(moments) && moments >= 1 && moments <= HIGHEST_MOMENT)) {
    throw new InputError(`moments must be a whole number from 1 to ${HIGHEST_MOMENT}, not ${moments}.`);
  }
}

/** Estimates of overflow that allow for the error in matrices fitted to observed transitions. */
export function posteriorSolvers(options: PosteriorOptions): Solver[] {
  checkOptions(options);
  const { mu = 3, confidence, moments = 1 } = options;
  const moment =
    (order: number): Estimator =>
    (posterior, level) =>
      Math.exp(posterior.logMoment(order, level));
  const estimates = [plainSolver('posterior-mean', moment(1)), plainSolver('safe', safeEstimator(mu))];
  if (confidence !== undefined)
    estimates.push(plainSolver('posterior-quantile', quantileEstimator(confidence)));
  const higher = Array.from({ length: moments - 1 }, (_, i) => plainSolver(`moment-${i + 2}`, moment(i + 2)));
  return [
    ...estimates,
    ...higher,
    ...estimates.map((solver) => refinedSolver(solver, 1)),
    ...higher.map((solver, i) => refinedSolver(solver, i + 2)),
  ];
}
