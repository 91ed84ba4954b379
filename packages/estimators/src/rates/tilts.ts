import type { Random } from '@spillway/core';
import type { Tilt } from './tilted-race.ts';
import { leafOf, type Tree } from './tree.ts';

/** Factors on the rates of a race, as a plan holds them. */
export interface RateFactors {
  /** For each event, its factor by the state. */
  trees: Tree[];
  /** Where the time between events tells nothing, the total rate is kept, which spares the weights its noise. */
  keepsTotal: boolean;
  /**
   * Each possible event keeps this share of the changed rates. A rare event may matter only when a second rare thing
   * follows, and wherever the pilots missed that, its factor is far too small.
   */
  leastShare: number;
}

/** No likelihood ratio of a step then exceeds 20. */
const LEARNED_SHARE = 0.95;
const BALANCED_SHARE = 0.2;
/** From so many steps into a rare mode, that share falls as 1 ÷ time. Else no trial would live to see a long mode out. */
const EARLY = 6;
/** An event is rare if its rate is below this part of an equal share of the pace. */
const RARE = 1 / 10;

/** Events that seem useless take at most this share of a step together. */
const MOST_SPARE = 0.1;

/** A useless event mostly ends its trial, so each is fired about once in a climb of so many steps. */
export function leastShareOf(events: number, climbSteps: number): number {
  return Math.min(MOST_SPARE / events, 1 / climbSteps);
}

/** The rates as they are, but for the rare events. */
export function liftingRare(events: number, climbSteps: number): RateFactors {
  const trees = Array.from({ length: events }, () => ({ factor: 1 }));
  return { trees, keepsTotal: true, leastShare: leastShareOf(events, climbSteps) };
}

/** `inputs` is kept up to date with the state by the caller. */
export function learnedTilt({ trees, keepsTotal, leastShare }: RateFactors, inputs: ArrayLike<number>): Tilt {
  return {
    share: LEARNED_SHARE,
    change(rates, total, into) {
      let changed = 0;
      for (let i = 0; i < rates.length; i++) {
        into[i] = rates[i] > 0 ? rates[i] * leafOf(trees[i], inputs).factor : 0;
        changed += into[i];
      }
      const least = leastShare * changed;
      for (let i = 0; i < rates.length; i++) {
        if (into[i] >= least || rates[i] === 0) continue;
        changed += least - into[i];
        into[i] = least;
      }
      if (keepsTotal) for (let i = 0; i < rates.length; i++) into[i] *= total / changed;
      return true;
    },
  };
}

/** The low rate, the high one, or one that is even on the logarithmic scale between them, with chances ¼, ½ and ¼. */
function between(low: number, high: number, uniform: number): number {
  if (uniform >= 1 / 2) return high;
  return uniform < 1 / 4 ? low : low * Math.exp((4 * uniform - 1) * Math.log(high / low));
}

/**
 * Balanced failure biasing (Shahabuddin 1994), for exploring: now and then each rare event gets an equal share of
 * the total rate. Where that is below `pace`, the rate of the model's quick steps, a clock may or may not end the
 * state sooner. Too high a rate would only ever fire early in a long state, so it is drawn from between the two.
 */
export function balancedTilt({ pace, stepTime }: { pace: number; stepTime: number }, random: Random): Tilt {
  return {
    share: BALANCED_SHARE,
    shareAfter: (time) =>
      time > EARLY * stepTime ? (BALANCED_SHARE * EARLY * stepTime) / time : BALANCED_SHARE,
    change(rates, total, into) {
      const even = (total < pace ? between(total, pace, random.uniform()) : total) / rates.length;
      let changed = false;
      for (let i = 0; i < rates.length; i++) {
        const rare = rates[i] > 0 && rates[i] < RARE * even;
        into[i] = rare ? even : rates[i];
        changed ||= rare;
      }
      return changed;
    },
  };
}

export const NO_TILT: Tilt = { share: 0, change: () => false };
