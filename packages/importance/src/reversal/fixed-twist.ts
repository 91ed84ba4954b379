import { dot, findMinimum, normalized, sum } from '@spillway/core';
import { type NetInput, perron } from '@spillway/markov';
import { meanOverCopies, type StateSpace } from './state-space.ts';
import { fixedTilt } from './tilts.ts';

/** The most that a weight under the fixed twist may be, in typical weights, for it to serve alone. */
const TAME_WEIGHT = 8;

/** A lower bound on Σ log h over the copies while their drift is positive, by Lagrange's multiplier η. */
function leastAtPassage(space: StateSpace, tilt: number[]): number {
  const boundAt = (logEta: number): number => {
    const eta = Math.exp(logEta);
    const lowest = space.classes.map(
      ({ start, end, count }) =>
        count * Math.min(...tilt.slice(start, end).map((log, i) => log - eta * space.rates[start + i])),
    );
    return sum(lowest) - eta * space.net.constant;
  };
  // Brownian motion passes a level at any drift.
  if (space.net.variance) return boundAt(-Infinity);
  const middle = -Math.log(Math.max(...space.rates.map(Math.abs)));
  return boundAt(findMinimum((logEta) => -boundAt(logEta), middle - 20, middle + 20));
}

function logSecondMoment({ classes }: NetInput, theta: number): number {
  const logs = classes.map(({ chain, count }) => {
    const { left, right } = perron(chain, theta);
    const inverses = right.map((h) => 1 / h);
    return count * Math.log(dot(left, inverses) * dot(left, right));
  });
  return sum(logs);
}

/**
 * Under the fixed twist a path weighs at most e^(−θ*x) ÷ Πh at its passage. It serves alone if neither the second
 * moment of 1/Πh nor its largest value is far above what is typical. Both grow exponentially with the sources.
 * It cannot judge lumps: under heavy load the twisted chain is seldom in one, yet nearly always so at its passage.
 */
export function fixedTwistSuffices(space: StateSpace, theta: number): boolean {
  if (theta === 0 || space.size === 0) return true;
  if (theta === Infinity || logSecondMoment(space.net, theta) > Math.log(TAME_WEIGHT)) return false;
  const tilt = fixedTilt(space, theta);
  const twistedLaw = space.net.classes.flatMap(({ chain }) => {
    const { left, right } = perron(chain, theta);
    return normalized(left.map((each, i) => each * right[i]));
  });
  const typical = meanOverCopies(space, twistedLaw, (state) => tilt[state]);
  return typical - leastAtPassage(space, tilt) < Math.log(TAME_WEIGHT);
}
