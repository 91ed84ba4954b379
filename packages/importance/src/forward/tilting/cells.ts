import { logSumExp, type Random } from '@spillway/core';
import type { TiltedLaw } from './tilted-law.ts';
import { firstAtLeast, WeightedChoice } from './weighted-choice.ts';

/** A stretch on which a law is uniform. With no width it is an atom. */
export interface Cell {
  left: number;
  width: number;
  mass: number;
}

/** log((e^z − 1)/z), accurate for small z too. */
function logGrowth(z: number): number {
  if (Math.abs(z) < 1e-4) return z / 2 + (z * z) / 24;
  return Math.max(z, 0) + Math.log(-Math.expm1(-Math.abs(z)) / Math.abs(z));
}

/** A draw from (0, 1) with a density in proportion to e^(zu). */
function tiltedUniform(z: number, random: Random): number {
  const u = random.uniform();
  if (z === 0) return u;
  const fromDenseEnd = Math.log1p(u * Math.expm1(-Math.abs(z))) / -Math.abs(z);
  return z < 0 ? fromDenseEnd : 1 - fromDenseEnd;
}

/** For each index, log Σ e^entry from there on; then −∞. */
function logTails(logs: number[]): number[] {
  const tails = [...logs, -Infinity];
  for (let i = logs.length - 1; i >= 0; i--) tails[i] = logSumExp([tails[i], tails[i + 1]]);
  return tails;
}

export function logMgfOfCell({ left, width }: Cell, s: number): number {
  return s * left + logGrowth(s * width);
}

/** A law of cells, in rising order. Slotted, all are atoms on whole slots. */
export function tiltedCells(cells: Cell[], s: number, slotted: boolean): TiltedLaw {
  const rights = cells.map(({ left, width }) => left + width);
  const logMasses = cells.map(({ mass }) => Math.log(mass));
  const logTilted = cells.map((cell, i) => logMasses[i] + logMgfOfCell(cell, s));
  const whole = new WeightedChoice(logTilted);
  const [massTails, tiltedTails] = [logTails(logMasses), logTails(logTilted)];
  // A time X covers the instant with weight ∫ e^(su) du over (0, X) = (e^(sX) − 1)/s.
  const logCover = (length: number): number => Math.log(length) + logGrowth(s * length);
  const logCellCover = (cell: Cell): number =>
    logCover(s ? logMgfOfCell(cell, s) / s : cell.left + cell.width / 2);
  const covering = new WeightedChoice(cells.map((cell, i) => logMasses[i] + logCellCover(cell)));
  const mean = cells.reduce((total, { left, width, mass }) => total + mass * (left + width / 2), 0);

  function coveringLength({ left, width }: Cell, random: Random): number {
    if (width === 0) return left;
    // Since e^(sX) − 1 is near e^(sX) where s is large, that tilt is the proposal; with s < 0 none is.
    const lift = Math.max(0, s);
    const logRatio = (length: number): number => logCover(length) - lift * length;
    for (const most = logRatio(left + width); ; ) {
      const length = left + width * tiltedUniform(lift * width, random);
      if (random.exponential() > most - logRatio(length)) return length;
    }
  }

  return {
    // Rounding the residual up to whole slots turns the integral into the sum over slots.
    logResidualMgf: covering.logTotal - Math.log(mean) + (slotted ? s - logGrowth(s) : 0),
    sample(random) {
      const { left, width } = cells[whole.pick(random)];
      return width === 0 ? left : left + width * tiltedUniform(s * width, random);
    },
    sampleCovering(random) {
      const length = coveringLength(cells[covering.pick(random)], random);
      const share = length * tiltedUniform(s * length, random);
      const residual = slotted ? Math.max(1, Math.ceil(share)) : share;
      return { age: length - residual, residual };
    },
    logOutlook(age) {
      const index = firstAtLeast(rights, age * (1 - 1e-12));
      const { left, width, mass } = cells[index];
      if (width === 0 || age <= left) return tiltedTails[index] - massTails[index] - s * age;
      const rest = { left: age, width: Math.max(1e-12 * width, rights[index] - age), mass };
      const logRest = Math.log((mass * rest.width) / width);
      const ahead = logSumExp([logRest + logMgfOfCell(rest, s), tiltedTails[index + 1]]);
      return ahead - logSumExp([logRest, massTails[index + 1]]) - s * age;
    },
  };
}
