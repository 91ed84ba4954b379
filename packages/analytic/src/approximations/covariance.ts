import { dot, excess, sum } from '@spillway/core';
import { stationaryLaw } from '@spillway/markov';
import { absorb } from '../exact/absorption.ts';
import { Matrix } from '../exact/matrix.ts';
import { checkWork } from '../exact/work.ts';
import type { Diffusion } from './diffusion.ts';
import type { Moments } from './processes.ts';

export type Covariance = Omit<Diffusion, 'mean' | 'capacity'>;

function centred(values: ArrayLike<number>, law: number[]): number[] {
  const mean = dot(law, values);
  return Array.from(values, (value) => value - mean);
}

/** ∫e^(Gt)·v dt for a centred v: what the chain earns until it reaches its likeliest state, centred. */
export function potential(generator: number[][], law: number[], values: number[]): number[] {
  const size = law.length;
  const home = law.indexOf(Math.max(...law));
  const { gains } = absorb(
    Matrix.of(size, size, (i, j) => (i === home ? 0 : generator[i][j])),
    {
      up: new Matrix(size, 0),
      down: Matrix.of(size, 1, (i) => (i === home ? 1 : 0)),
      gains: Matrix.of(size, 1, (i) => (i === home ? 0 : values[i])),
    },
  );
  return centred(gains.data, law);
}

/** W = ∫u(t)·u(t)ᵀdt with u(t) = e^(Gt)·v, by Smith's doubling on the Cayley transform of G. */
function gramian(generator: number[][], law: number[], values: number[]): Matrix {
  const size = law.length;
  checkWork(60 * size ** 3, `a source of ${size} states`);
  const shift = Math.max(...generator.map((row, i) => -row[i]));
  const resolvent = absorb(
    Matrix.of(size, size, (i, j) => generator[i][j]),
    {
      up: new Matrix(size, 0),
      down: Matrix.of(size, size, (i, j) => (i === j ? shift : 0)),
      gains: new Matrix(size, 0),
    },
  ).down;
  const first = law.map((_, i) => dot(resolvent.row(i), values));
  const total = Matrix.of(size, size, (i, j) => (2 * first[i] * first[j]) / shift);
  // Taking away the stationary law leaves only what dies out.
  let power = Matrix.of(size, size, (i, j) => 2 * resolvent.at(i, j) - (i === j ? 1 : 0) - law[j]);
  for (let step = 0; step < 64 && power.data.some((entry) => Math.abs(entry) > 1e-9); step++) {
    total.addProduct(
      power.times(total),
      Matrix.of(size, size, (i, j) => power.at(j, i)),
    );
    power = power.times(power);
  }
  return total;
}

/**
 * The covariance of one source's rate in the Ornstein-Uhlenbeck limit of Kobayashi and Ren, which knows sojourns
 * by mean and variance only. With u(t) = e^(Gt)·(r − b) and w = π·irregularity, it is
 * K(s) = Σπ_i·u_i(0)·u_i(s) + Σw_i·∫u_i′(t)·u_i′(t + s)dt. For two states that is (aλ/2)·e^(−λs).
 */
export function covarianceOf({ rates, matrix, irregularity }: Moments): Covariance {
  const law = stationaryLaw({ matrix });
  const deviations = centred(rates, law);
  const once = potential(matrix, law, deviations);
  const twice = potential(matrix, law, once);
  const average = (values: number[]): number => sum(law.map((share, i) => share * deviations[i] * values[i]));
  const markov = {
    rateVariance: average(deviations),
    asymptoticVariance: 2 * average(once),
    covarianceMoment: average(twice),
  };
  if (law.length === 1 || irregularity.every((value) => value === 0)) return markov;
  const squares = gramian(matrix, law, deviations);
  const slopes = Matrix.of(law.length, law.length, (i, j) => matrix[i][j]).times(squares);
  const extra = (term: (i: number) => number): number =>
    sum(law.map((share, i) => share * irregularity[i] * term(i)));
  return {
    rateVariance: markov.rateVariance + extra((i) => dot(slopes.row(i), matrix[i])),
    asymptoticVariance: excess(markov.asymptoticVariance, -extra((i) => deviations[i] ** 2)),
    covarianceMoment: markov.covarianceMoment + extra((i) => deviations[i] * once[i] - squares.at(i, i)),
  };
}
