import { type Chain, checkDeadline, type Random, sum } from '@spillway/core';
import { type NetInput, withMoves } from '@spillway/markov';
import type { ChangeOfMeasure } from '../copies/change-of-measure.ts';
import type { JumpLog, Population } from '../copies/population.ts';
import { RareJumps } from '../copies/rare-jumps.ts';

/** Tries to get a given height above a start. */
export interface Climber {
  population: Population;
  /** `weight` is the likelihood ratio on arrival, and 0 on failure. */
  attempt(
    driving: RareJumps,
    height: number,
    random: Random,
  ): { weight: number; peak: number; steps: number };
}

const SCOUTS = 300;
/** The share of the scouts that sets the next height. */
const ELITE = 0.1;
/** Heights grow no faster than this, or a few weights would carry the fit. */
const GROWTH = 2.5;
const ARRIVALS = 400;
const STEPS_A_ROUND = 1e5;
const MOST_ROUNDS = 30;
/** The last chains count as this many sightings of each jump, so that none becomes impossible. */
const PRIOR_JUMPS = 2;

function nextHeight(
  climber: Climber,
  driving: RareJumps,
  last: number,
  goal: number,
  random: Random,
): number {
  const limit = last > 0 ? Math.min(goal, GROWTH * last) : goal;
  const peaks: number[] = [];
  for (let steps = 0; peaks.length < SCOUTS && steps < STEPS_A_ROUND; ) {
    const attempt = climber.attempt(driving, limit, random);
    steps += attempt.steps;
    checkDeadline();
    peaks.push(attempt.weight > 0 ? limit : Math.min(limit, attempt.peak));
  }
  peaks.sort((a, b) => b - a);
  // Slotted peaks tie, so the elite may be no higher than last time while a few others are.
  const higher = peaks.findLast((peak) => peak > 1.05 * last) ?? last;
  return Math.max(higher, peaks[Math.floor(ELITE * peaks.length)]);
}

/** The logs of the paths that arrive, weighted by likelihood and scaled to their effective number. */
function weightedLog(climber: Climber, driving: RareJumps, height: number, random: Random): JumpLog {
  const emptyLog = (): JumpLog => ({
    exposures: new Float64Array(driving.whole.rates.length),
    jumps: new Float64Array(driving.whole.targets.length),
  });
  const [log, total] = [emptyLog(), emptyLog()];
  const weights: number[] = [];
  climber.population.log = log;
  for (let steps = 0, unit = 0; weights.length < ARRIVALS && steps < STEPS_A_ROUND; ) {
    log.exposures.fill(0);
    log.jumps.fill(0);
    const attempt = climber.attempt(driving, height, random);
    steps += attempt.steps;
    checkDeadline();
    if (attempt.weight === 0) continue;
    unit ||= attempt.weight;
    const weight = attempt.weight / unit;
    weights.push(weight);
    for (const field of ['exposures', 'jumps'] as const) {
      for (let i = 0; i < log[field].length; i++) total[field][i] += weight * log[field][i];
    }
  }
  climber.population.log = undefined;
  const scale = sum(weights) / sum(weights.map((weight) => weight ** 2)) || 0;
  return { exposures: total.exposures.map((t) => t * scale), jumps: total.jumps.map((n) => n * scale) };
}

/** The chains that make a weighted log likeliest: jumps ÷ time. */
function fitted(chains: Chain[], change: ChangeOfMeasure, { exposures, jumps }: JumpLog): Chain[] {
  let offset = 0;
  return chains.map((chain) => {
    const rows = chain.matrix.map((row, i) => {
      const state = offset + i;
      const seen = row.map(() => 0);
      for (let jump = change.firstJump[state]; jump < change.firstJump[state + 1]; jump++) {
        seen[change.targets[jump] - offset] = jumps[jump];
      }
      seen[i] = Math.max(0, exposures[state] - sum(seen));
      return row.map((last, j) =>
        last > 0 ? (seen[j] + PRIOR_JUMPS) / (exposures[state] + PRIOR_JUMPS / last) : 0,
      );
    });
    offset += rows.length;
    return withMoves(chain, rows);
  });
}

/** The cross-entropy method: fits chains to the paths that get highest, and repeats until they reach the goal. */
export function tuneChains(net: NetInput, climber: Climber, goal: number, random: Random): Chain[] {
  let chains = net.classes.map(({ chain }) => chain);
  let height = 0;
  for (let round = 0, roundsAtGoal = 0; round < MOST_ROUNDS && roundsAtGoal < 2; round++) {
    const driving = new RareJumps(net, chains);
    if (height < goal) height = nextHeight(climber, driving, height, goal, random);
    if (height >= goal) roundsAtGoal++;
    chains = fitted(chains, driving.whole, weightedLog(climber, driving, height, random));
  }
  return chains;
}
