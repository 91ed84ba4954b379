import { createStream, type Random, sum, type TimeKind } from '@spillway/core';
import { stationaryLaw } from '@spillway/markov';
import type { Factors } from '../copies/spread.ts';
import type { TwistedClass } from './renewal-class.ts';

const TRIAL_SOJOURNS = 64;
/** Shares of a sojourn. They reach close to both ends, where h is most extreme. */
const TRIAL_AGES = [1, 3, 5, 7, 9, 11, 13, 15].map((sixteenths) => sixteenths / 16);

/** A steady state of (state, age), from a fixed sample of sojourns, with the factor h of each point. */
function factorsOf(
  twist: TwistedClass,
  time: TimeKind,
  visits: number[],
  laws: { sample(random: Random): number }[],
): Factors {
  const random = createStream('trial sojourns');
  const points = laws.flatMap((law, state) =>
    Array.from({ length: TRIAL_SOJOURNS }, () => law.sample(random)).flatMap((length) =>
      TRIAL_AGES.map((share) => {
        const age = time === 'slotted' ? Math.ceil(share * length) : share * length;
        return { state, age, mass: visits[state] * length };
      }),
    ),
  );
  const total = sum(points.map(({ mass }) => mass));
  return {
    count: twist.count,
    logChances: points.map(({ mass }) => Math.log(mass / total)),
    rates: points.map(({ state }) => twist.rates[state]),
    logFactors: points.map(({ state, age }) => twist.logRight[state] + twist.laws[state].logOutlook(age)),
  };
}

/** The true steady state, with the factor h by which starts are tilted. Slotted, it includes the first slot. */
export function steadyFactors(twist: TwistedClass, theta: number, time: TimeKind): Factors {
  const factors = factorsOf(twist, time, twist.visits, twist.sojourns);
  const tilt = time === 'slotted' ? theta : 0;
  return { ...factors, logFactors: factors.logFactors.map((log, i) => log + tilt * factors.rates[i]) };
}

/** The twisted steady state, with the factor 1/h that a passage weighs. */
export function twistedFactors(twist: TwistedClass, time: TimeKind): Factors {
  const factors = factorsOf(twist, time, stationaryLaw(twist.jumps), twist.laws);
  return { ...factors, logFactors: factors.logFactors.map((log) => -log) };
}
