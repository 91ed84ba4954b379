import { type Model, watchedQueue } from '@spillway/core';
import { generatorOf } from '@spillway/markov';
import { type Complex, complex } from '../transforms/complex.ts';
import { absorb } from './absorption.ts';
import { Matrix } from './matrix.ts';
import { onOffEigenvalues, onOffInput } from './on-off.ts';
import { type Regime, regimesOf, regimesRefusal } from './regimes.ts';
import { checkWork } from './work.ts';

/** D⁻¹G, for the chain watched only in the states that have a drift. */
function movesPerContent({ matrix, drift }: Regime): number[][] {
  const still = [...drift.keys()].filter((state) => drift[state] === 0);
  const moving = [...drift.keys()].filter((state) => drift[state] !== 0);
  const block = (rows: number[], columns: number[]): Matrix =>
    Matrix.of(rows.length, columns.length, (i, j) => matrix[rows[i]][columns[j]]);
  const none = new Matrix(still.length, 0);
  const resumed = absorb(block(still, still), { up: block(still, moving), down: none, gains: none }).up;
  const censored = block(moving, moving).addProduct(block(moving, still), resumed);
  return generatorOf({ matrix: censored.toArrays() }).map((row, i) =>
    row.map((rate) => rate / drift[moving[i]]),
  );
}

async function eigenvaluesOf(regime: Regime): Promise<Complex[]> {
  const rows = movesPerContent(regime);
  if (rows.length === 0) return [];
  checkWork(50 * rows.length ** 3, `${rows.length.toLocaleString('en')} joint states`);
  const { EigenvalueDecomposition } = await import('ml-matrix');
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(rows);
  const values = realEigenvalues.map((re, i) => complex(re, imaginaryEigenvalues[i]));
  // The stationary law's eigenvalue is exactly 0.
  const sizes = values.map(({ re, im }) => Math.hypot(re, im));
  return values.with(sizes.indexOf(Math.min(...sizes)), complex(0));
}

/** The z with z·φD = φG, by falling real part; or why the model has none. Each gives the density a term e^(zx). */
export async function spectrumOf(model: Model): Promise<Complex[] | string> {
  if (model.time === 'slotted' || watchedQueue(model).server.kind === 'packet') {
    return 'the spectral expansion belongs to fluid queues in continuous time';
  }
  const refusal = regimesRefusal(model);
  if (refusal) return refusal;
  if (model.sources.some(({ source }) => source.feedback?.above.length))
    return 'each regime above a level has a spectrum of its own';
  const onOff = onOffInput(model);
  const values = onOff
    ? onOffEigenvalues(onOff).map((z) => complex(z))
    : await eigenvaluesOf(regimesOf(model)[1]);
  return values.sort((a, b) => b.re - a.re || b.im - a.im);
}
