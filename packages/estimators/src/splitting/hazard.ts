// A path that has forgotten its start reaches a far level at a steady rate λ, its hazard (Keilson 1979). Let a first
// period of length τ end with the level reached with chance p, and the path going on with chance S. Then
//   E T = E min(T, τ) + S ÷ λ,   P(T ≤ t) = p + S·(1 − e^(−λ(t − τ))).
// Where the model regenerates, 1 ÷ λ is the mean length of a cycle over the chance of the level in one.
import { type Estimate, summarize, type Tally } from '@spillway/core';
import type { Search } from './search.ts';
import type { Survey } from './survey.ts';

/** After a first period, in which the start is forgotten, come so many batches of half its length. */
export const HAZARD_BATCHES = 4;
/** The early and the late hazard are compared again and again, so chance must be given little room. */
const DRIFT_ERRORS = 4;
/** Trials that never come back may reach the level later. Below this share of those that reach it, they cannot matter. */
const LINGERING = 0.02;

export interface HazardTallies {
  /** In the first period: the chance of reaching the level, the time before it, and whether the path goes on. */
  reached: Tally;
  spent: Tally;
  survivors: Tally;
  /** The chance of reaching it over the time spent, in the first half of the batches and in the second. */
  early: Tally;
  late: Tally;
}

/** Why the hazard may change long after the runs have ended. */
export function hazardDoubt({ oneWay }: Survey, { explored, candidates }: Search): string | undefined {
  const cause = 'the chance of the event may change over longer times than were run';
  if (oneWay.length > 0) return `${oneWay[0]} only ever moves one way, so ${cause}`;
  const lingers = [explored, candidates[0].round].some(({ lingering }) => lingering > LINGERING);
  return lingers ? `the model has a rare state that it does not soon leave, so ${cause}` : undefined;
}

/** The chance of reaching the level within the first period and `further` more, or else the mean time to it. */
export function extrapolate(hazard: Estimate, tallies: HazardTallies, further?: number): Estimate {
  const [early, late, survival] = [tallies.early, tallies.late, tallies.survivors].map(summarize);
  const first = summarize(further === undefined ? tallies.spent : tallies.reached);
  if (survival.value === 0) return first;
  if (hazard.hits === 0) return hazard;
  const rate = hazard.value;
  const later = further === undefined ? 1 / rate : -Math.expm1(-rate * further);
  const slope = further === undefined ? later / rate : further * Math.exp(-rate * further);
  // The errors are added, as their correlations are not known.
  const fromHazard = survival.value * slope * hazard.stdError;
  // A few plain paths may all go on, though the trials show that some would have reached the level.
  const fromSurvival = later * (survival.stdError || summarize(tallies.reached).value);
  const stdError = first.stdError + fromSurvival + fromHazard;
  const drifts =
    Math.abs(early.value - late.value) > DRIFT_ERRORS * Math.hypot(early.stdError, late.stdError) &&
    late.hits > 0;
  const main = first.stdError > fromHazard ? first : hazard;
  return {
    ...main,
    value: first.value + survival.value * later,
    stdError,
    doubt:
      main.doubt ??
      (drifts ? 'the chance of the event still changes with time at the end of the runs' : undefined),
  };
}
