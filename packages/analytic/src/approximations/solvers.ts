import { dot, findUpcrossing, logSumExp, type Model, NumericalError, type Solver, sum } from '@spillway/core';
import { largestContent, logStationaryLaw, type NetInput, netInputOf } from '@spillway/markov';
import { knownAnswer, measureRefusal } from '@spillway/queues';
import { exactSolver } from '../exact/solver.ts';
import { type Covariance, covarianceOf } from './covariance.ts';
import { modelDecayRate, tailTermsOf } from './cumulant.ts';
import { type Diffusion, debickiRolski, kobayashiRen } from './diffusion.ts';
import { manySourcesTail } from './many-sources.ts';
import { meanContent } from './mean-content.ts';
import { type Moments, momentsOf, semiMarkovTermsOf, type Term } from './processes.ts';

type Warn = (message: string) => void;

const MANY_SOURCES = 10;

/** `prepare` does what all levels share, and gives P(Q > level). */
function approximation(
  name: string,
  refusal: (model: Model) => string | undefined,
  prepare: (model: Model, warn: Warn) => (level: number) => number,
): Solver {
  return {
    name,
    refusal: (model, question) =>
      question.measure === 'overflow'
        ? (refusal(model) ?? measureRefusal(model, question))
        : 'it approximates overflow only',
    solve(model, questions, warn) {
      const overflow = prepare(model, warn);
      return questions.map(({ level = 0 }) => overflow(level));
    },
  };
}

function reasonIn(result: object | string): string | undefined {
  return typeof result === 'string' ? result : undefined;
}

function neverCongested(model: Model): string | undefined {
  return knownAnswer(model, { measure: 'overflow', level: 0 })?.reason;
}

function isBounded(model: Model): boolean {
  const net = netInputOf(model);
  if (typeof net !== 'string') return largestContent(net) < Infinity;
  return knownAnswer(model, { measure: 'overflow', level: Number.MAX_VALUE }) !== undefined;
}

/** For the limits in the number of sources. Flows count as many. */
function warnIfFew({ sources }: Model, warn: Warn): void {
  const varying = sources.filter(({ source }) => source.chain?.rates.length !== 1);
  const count = sum(varying.map(({ source, count }) => (source.flows ? Infinity : count)));
  if (count < MANY_SOURCES) warn(`a limit for many sources is applied to only ${count}`);
}

function decayRefusal(model: Model): string | undefined {
  return (
    reasonIn(tailTermsOf(model)) ??
    (isBounded(model) ? 'the content is bounded, so it has no decay rate' : undefined)
  );
}

function finiteDecayRate(model: Model): number {
  const decay = modelDecayRate(model);
  if (decay === Infinity) throw new NumericalError('the content is bounded, so it has no decay rate');
  return decay;
}

const decay = approximation('decay', decayRefusal, (model) => {
  const theta = finiteDecayRate(model);
  return (level) => Math.exp(-theta * level);
});

function refinedRefusal(model: Model): string | undefined {
  const noMean = exactSolver.refusal(model, { measure: 'mean' });
  return decayRefusal(model) ?? (noMean && `it takes E[Q] from the exact solver, and ${noMean}`);
}

const refined = approximation('refined', refinedRefusal, (model, warn) => {
  const theta = finiteDecayRate(model);
  const factor = theta * meanContent(model, warn);
  return (level) => factor * Math.exp(-theta * level);
});

/** inf over θ of E e^(θ·(rate − capacity)). */
function bufferlessBound(terms: Term[]): number {
  const laws = terms.map(({ source, count, sign }) => {
    const moments = momentsOf(source) as Moments;
    return { count, logLaw: logStationaryLaw(moments), rates: moments.rates.map((rate) => sign * rate) };
  });
  const tilted = (theta: number) =>
    laws.map(({ count, logLaw, rates }) => {
      const logs = logLaw.map((log, i) => log + theta * rates[i]);
      const total = logSumExp(logs);
      return {
        log: count * total,
        slope:
          count *
          dot(
            logs.map((log) => Math.exp(log - total)),
            rates,
          ),
      };
    });
  const spread = Math.max(...laws.map(({ rates }) => Math.max(...rates) - Math.min(...rates)));
  const best = findUpcrossing(
    (theta) => sum(tilted(theta).map(({ slope }) => slope)),
    1 / spread,
    1e9 / spread,
  );
  return Math.exp(sum(tilted(best).map(({ log }) => log)));
}

const chernoff = approximation(
  'chernoff',
  (model) => reasonIn(semiMarkovTermsOf(model)) ?? neverCongested(model),
  (model) => {
    const bound = bufferlessBound(semiMarkovTermsOf(model) as Term[]);
    return () => bound;
  },
);

const manySources = approximation(
  'many-sources',
  (model) => reasonIn(netInputOf(model)) ?? decayRefusal(model),
  (model, warn) => {
    warnIfFew(model, warn);
    return manySourcesTail(netInputOf(model) as NetInput, finiteDecayRate(model));
  },
);

function diffusionRefusal(model: Model): string | undefined {
  const terms = semiMarkovTermsOf(model);
  if (typeof terms === 'string') return terms;
  const wild = terms.find(({ source }) =>
    source.semiMarkov?.sojourns.some(({ variance }) => variance === Infinity),
  );
  return wild
    ? `it needs sojourns of finite variance, which this ${wild.type} source lacks`
    : neverCongested(model);
}

/** A Markov capacity adds its fluctuations to those of the input. */
function diffusionOf(model: Model): Diffusion {
  const terms = semiMarkovTermsOf(model) as Term[];
  const covariances = terms.map(({ source }) => covarianceOf(momentsOf(source) as Moments));
  const total = (part: keyof Covariance): number =>
    sum(terms.map(({ count }, i) => count * covariances[i][part]));
  const rate = (side: number): number =>
    sum(terms.map(({ source, count, sign }) => (sign === side ? count * source.meanRate : 0)));
  if (!(total('asymptoticVariance') > 0))
    throw new NumericalError('the input is periodic, so it has no diffusion limit');
  return {
    mean: rate(1),
    capacity: rate(-1),
    rateVariance: total('rateVariance'),
    asymptoticVariance: total('asymptoticVariance'),
    covarianceMoment: total('covarianceMoment'),
  };
}

function diffusionSolver(name: string, formula: (diffusion: Diffusion, level: number) => number): Solver {
  return approximation(name, diffusionRefusal, (model, warn) => {
    const diffusion = diffusionOf(model);
    warnIfFew(model, warn);
    return (level) => formula(diffusion, level);
  });
}

export const approximations: Solver[] = [
  decay,
  refined,
  chernoff,
  manySources,
  diffusionSolver('kobayashi-ren', kobayashiRen),
  diffusionSolver('debicki-rolski', debickiRolski),
];
