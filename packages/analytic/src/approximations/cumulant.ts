import {
  findRoot,
  findUpcrossing,
  type Model,
  type SemiMarkovProcess,
  type Source,
  sum,
  type TimeKind,
} from '@spillway/core';
import { decayRate, netInputOf, perron } from '@spillway/markov';
import { frozenAbove } from '../exact/regimes.ts';
import { logMgf } from '../transforms/log-mgf.ts';
import { type Term, termsOf } from './processes.ts';

/** Λ at which the jump chain, weighted by E e^((θr − Λ)·sojourn), has spectral radius 1. */
function semiMarkovCumulant(
  { rates, transitions, sojourns }: SemiMarkovProcess,
  time: TimeKind,
  theta: number,
): number {
  const alternates = rates.length === 2 && transitions.every((row, i) => row[i] === 0);
  const logRadius = (cumulant: number): number => {
    const logs = sojourns.map((sojourn, i) => logMgf(sojourn, theta * rates[i] - cumulant, time));
    if (logs.includes(Infinity)) return Infinity;
    if (alternates) return sum(logs) / 2;
    return perron({ time: 'slotted', rates: logs, matrix: transitions }, 1).cumulant;
  };
  const exponents = rates.map((rate) => theta * rate);
  const [low, high] = [Math.min(...exponents), Math.max(...exponents)];
  return low === high ? low : findRoot(logRadius, low, high);
}

function isPoissonPopulation({ flows }: Source): boolean {
  return flows !== undefined && !flows.elastic && flows.maxFlows === Infinity;
}

/** Why a source has no Λ(θ) for θ > 0, if so. */
function cumulantRefusal(source: Source, type: string): string | undefined {
  const { chain, semiMarkov, flows, meanRate } = source;
  if (chain) return undefined;
  if (!semiMarkov && !isPoissonPopulation(source)) {
    return `it needs Markov or semi-Markov sources or unlimited flows, and this ${type} source is none of them`;
  }
  const heavy = semiMarkov
    ? semiMarkov.sojourns.some(({ heavyTailed }, i) => heavyTailed && semiMarkov.rates[i] > meanRate)
    : flows?.demand.heavyTailed;
  return heavy
    ? `the bursts of this ${type} source have a heavy tail, and so no moment generating function`
    : undefined;
}

/** Λ(θ) = lim (1/t)·log E e^(θA(t)), for a source that `cumulantRefusal` accepts. */
export function sourceCumulant(source: Source, time: TimeKind, theta: number): number {
  const { chain, semiMarkov, flows } = source;
  if (chain && !isPoissonPopulation(source)) return perron(chain, theta).cumulant;
  if (semiMarkov) return semiMarkovCumulant(semiMarkov, time, theta);
  return flows ? flows.arrivalRate * Math.expm1(logMgf(flows.demand, theta * flows.flowRate(1))) : NaN;
}

/** The terms that govern the far tail, where a source with feedback is in its top regime; or why there are none. */
export function tailTermsOf(model: Model): Term[] | string {
  const terms = termsOf(frozenAbove(model, Infinity));
  if (typeof terms === 'string') return terms;
  return terms.map(({ source, type }) => cumulantRefusal(source, type)).find(Boolean) ?? terms;
}

/** θ*, for a model that has `tailTermsOf`: 0 if the queue is unstable, Infinity if its content is bounded. */
export function modelDecayRate(model: Model): number {
  const net = netInputOf(frozenAbove(model, Infinity));
  if (typeof net !== 'string') return decayRate(net);
  const terms = tailTermsOf(model) as Term[];
  const bursts = terms.map(({ source: { semiMarkov, flows } }) =>
    semiMarkov
      ? Math.max(...semiMarkov.rates) * Math.max(...semiMarkov.sojourns.map(({ mean }) => mean))
      : (flows?.demand.mean ?? 0) * (flows?.flowRate(1) ?? 0),
  );
  const guess = 1 / Math.max(...bursts);
  const limit = 1e7 * guess;
  const drift = (theta: number): number =>
    sum(terms.map(({ source, count, sign }) => count * sourceCumulant(source, model.time, sign * theta))) /
    theta;
  const decay = findUpcrossing(drift, guess, limit, 1e-12);
  return decay < limit ? decay : Infinity;
}
