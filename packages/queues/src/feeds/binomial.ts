import type { Random } from '@spillway/core';
import gammaln from '@stdlib/math-base-special-gammaln';

/** Up to this mean, a search from 0 is the quicker. */
const SMALL_MEAN = 60;

function searchFromZero(trials: number, chance: number, u: number): number {
  const odds = chance / (1 - chance);
  let mass = Math.exp(trials * Math.log1p(-chance));
  let successes = 0;
  for (let left = u - mass; left > 0 && successes < trials && mass > 0; left -= mass) {
    mass *= (odds * (trials - successes)) / ++successes;
  }
  return successes;
}

/** Spends `u` on the outcomes on either side of the mode in turn, which takes about √variance steps. */
function searchFromMode(trials: number, chance: number, u: number): number {
  const odds = chance / (1 - chance);
  const mode = Math.floor((trials + 1) * chance);
  const logWays = gammaln(trials + 1) - gammaln(mode + 1) - gammaln(trials - mode + 1);
  let above = Math.exp(logWays + mode * Math.log(odds) + trials * Math.log1p(-chance));
  let below = above;
  let left = u - above;
  for (let step = 1; left > 0 && above + below > 0; step++) {
    above *= (odds * (trials - mode - step + 1)) / (mode + step);
    left -= above;
    if (left <= 0) return mode + step;
    below *= (mode - step + 1) / (odds * (trials - mode + step));
    left -= below;
    if (left <= 0) return mode - step;
  }
  return mode;
}

export function binomial(trials: number, chance: number, random: Random): number {
  if (trials === 0 || chance <= 0) return 0;
  if (chance > 0.5) return trials - binomial(trials, 1 - chance, random);
  return (trials * chance < SMALL_MEAN ? searchFromZero : searchFromMode)(trials, chance, random.uniform());
}
