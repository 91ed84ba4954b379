import { dot, logSumExp, type Model, watchedQueue } from '@spillway/core';
import { decayRate, meanDrift, type NetInput, netBandwidth, netInputOf, perron } from '@spillway/markov';

type Matrix = number[][];

/** A net input in which the matrices of some classes were estimated. All copies in a class share theirs. */
export interface MeasuredInput {
  net: NetInput;
  /** Which classes of `net`, and the transitions seen of each. */
  uncertain: { index: number; counts: Matrix }[];
}

/** A value for every transition of every uncertain class. */
export type Matrices = Matrix[];

/** The model's net input with its observed transitions, or why it has none. */
export function measuredInputOf(model: Model): MeasuredInput | string {
  const { server } = watchedQueue(model);
  const sources = [
    ...model.sources.map(({ source }) => source),
    ...(server.kind === 'fluid' ? [server.capacity] : []),
  ];
  if (!sources.some(({ counts }) => counts)) return 'it needs a source with observed transition counts';
  const net = netInputOf(model);
  if (typeof net === 'string') return net;
  const uncertain = net.classes.flatMap(({ chain }, index) => {
    const counts = sources.find((source) => source.chain?.matrix === chain.matrix)?.counts;
    return counts ? [{ index, counts }] : [];
  });
  return { net, uncertain };
}

export function fittedMatrices({ net, uncertain }: MeasuredInput): Matrices {
  return uncertain.map(({ index }) => net.classes[index].chain.matrix);
}

export function netWith({ net, uncertain }: MeasuredInput, matrices: Matrices): NetInput {
  const classes = [...net.classes];
  uncertain.forEach(({ index }, k) => {
    classes[index] = { ...classes[index], chain: { ...classes[index].chain, matrix: matrices[k] } };
  });
  return { ...net, classes };
}

/** Σ n_ij·log(p̂_ij/p_ij): how much less likely the observations are under p than under the fit. */
export function divergence(input: MeasuredInput, matrices: Matrices): number {
  let total = 0;
  fittedMatrices(input).forEach((fitted, k) => {
    input.uncertain[k].counts.forEach((row, i) => {
      row.forEach((count, j) => {
        if (count > 0) total += count * Math.log(fitted[i][j] / matrices[k][i][j]);
      });
    });
  });
  return total;
}

/** θ* with its derivatives. */
export interface Linearisation {
  theta: number;
  /** ∂Λ/∂θ: the drift of the net input on its way to overflow. */
  drift: number;
  /** ∂θ*∕∂p_ij */
  gradient: Matrices;
}

/** Keeps the gradient finite where a transition that was never seen would be worth any price. */
const LARGEST_EXPONENT = 200;

/** ∂θ*∕∂p_ij = −(∂Λ/∂p_ij)/(∂Λ/∂θ), with ∂Λ/∂p_ij = u_i·e^(θr_j)·h_j/(ρ·u·h) for each copy. */
export function linearise(input: MeasuredInput, net: NetInput, theta: number): Linearisation {
  const twists = net.classes.map(({ chain }) => {
    const { cumulant, logRight, left } = perron(chain, theta);
    const logs = left.map((weight, i) => Math.log(weight) + logRight[i]);
    const total = logSumExp(logs);
    return { cumulant, logRight, logLaw: logs.map((log) => log - total) };
  });
  const drift = net.classes.reduce(
    (total, { chain, count }, i) => total + count * dot(twists[i].logLaw.map(Math.exp), chain.rates),
    net.constant,
  );
  const gradient = input.uncertain.map(({ index }) => {
    const { chain, count } = net.classes[index];
    const { cumulant, logRight, logLaw } = twists[index];
    const worth = chain.rates.map((rate, j) => theta * rate - cumulant + logRight[j]);
    return logLaw.map((log, i) =>
      worth.map(
        (value) => (-count / drift) * Math.exp(Math.min(LARGEST_EXPONENT, log - logRight[i] + value)),
      ),
    );
  });
  return { theta, drift, gradient };
}

/** θ*, by secant steps on Λ(θ)/θ from a nearby solution, which costs a third of a search from nothing. */
export function decayRateNear(net: NetInput, near: Linearisation, guess: number, tolerance: number): number {
  if (meanDrift(net) >= 0) return 0;
  let theta = guess;
  let value = netBandwidth(net, theta);
  let slope = near.drift / near.theta;
  for (let step = 0; step < 10 && slope > 0; step++) {
    const next = theta - value / slope;
    if (!(next > theta / 8 && next < 8 * theta)) break;
    if (Math.abs(next - theta) <= tolerance) return next;
    const nextValue = netBandwidth(net, next);
    [theta, value, slope] = [next, nextValue, (nextValue - value) / (next - theta)];
  }
  return decayRate(net);
}
