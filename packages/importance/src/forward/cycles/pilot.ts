import { dot, logSumExp, NumericalError, type Random, sum } from '@spillway/core';
import { isIrreducible, stationaryLaw } from '@spillway/markov';
import { allot, sharesOfSides } from './effort.ts';
import { apartFromPool, influences } from './influence.ts';
import { onlyStartOf } from './only-start.ts';
import { UNCOUNTED } from './state.ts';
import {
  MOST_REGENERATIONS,
  regenerationAt,
  type Survey,
  survey,
  type Visited,
  visitedAt,
} from './survey.ts';
import { type Effort, type Sweep, Sweeps } from './sweeps.ts';
import type { Walk } from './walk.ts';

export interface Design extends Effort {
  /** Roughly the log of a sweep's denominator. */
  logUnit: number;
  /** Of a sweep. */
  steps: number;
}

/** Surveys go on while they find new states, between these limits. */
const [FEWEST_SURVEYS, MOST_SURVEYS] = [2, 6];
/** A hundred sweeps of this many steps take a minute or two. */
const MOST_STEPS = 1e7;
const [TRIAL_SWEEPS, MOST_TRIALS] = [6, 3];
/** The relative variances to aim at in one sweep. With these, the mean of a hundred or two is close to normal. */
const [TOTAL_VARIANCE, RATIO_VARIANCE] = [0.25, 0.15];
/** The multiples of those that may add up over a sweep: more where it takes so many steps, as a run needs a hundred. */
const [AIM, LOOSEST_AIM, DEAR_STEPS] = [2, 4, 25_000];
/** A few sweeps give a rough variance, so one trial multiplies a row's effort by at most this. */
const MOST_GROWTH = 6;
/** A pool starts with so many particles. It is cheap to make steady, so it aims at this relative variance. */
const [FIRST_POOL, POOL_VARIANCE] = [64, 0.06];

/** The empty queue, with the sources in their steady state as far as that is known. */
function firstState(walk: Walk, random: Random): Visited {
  const { bands, model, question } = walk.layout;
  const [empty, base] = bands.map(({ regime }) => regime.net.classes);
  const classes = empty.every(({ chain }) => isIrreducible(chain.matrix)) ? empty : base;
  walk.population.scatter(
    classes.map(({ chain, count }) => ({ count, chances: stationaryLaw(chain) })),
    random,
  );
  const counts = onlyStartOf(model, question) ?? walk.population.listCounts();
  walk.place({ content: 0, counts, progress: UNCOUNTED, service: -1, heading: 1 }, 1);
  return visitedAt(walk, regenerationAt(walk));
}

/** The states that matter most at their cut, and those in which the sampler spends its work. */
function chosen({ regenerations, others }: Survey): Visited[] {
  const all = [...regenerations, ...others];
  if (all.length <= MOST_REGENERATIONS) return all;
  const sightings = sum(others.map((each) => each.sightings));
  const merits = sharesOfSides(all).map((share, index) => share + all[index].sightings / sightings);
  const ranked = all.map((_, index) => index).sort((a, b) => merits[b] - merits[a]);
  return ranked.slice(0, MOST_REGENERATIONS).map((index) => all[index]);
}

/** Finds the regenerations, and shares the effort out among them. */
export function explore(walk: Walk, random: Random): Survey {
  let known = [firstState(walk, random)];
  for (let round = 1; ; round++) {
    const seen = survey(walk, known, random);
    const complete = seen.others.length === 0 && seen.regenerations.length === known.length;
    allot(seen.regenerations, walk.layout);
    if (round === MOST_SURVEYS || (complete && round >= FEWEST_SURVEYS)) return seen;
    known = chosen(seen);
  }
}

function trialSweeps(walk: Walk, effort: Effort, random: Random): Sweep[] {
  const sweeps = new Sweeps(walk, effort);
  return Array.from({ length: TRIAL_SWEEPS }, () => {
    const sweep = sweeps.draw(MOST_STEPS, random);
    if (sweep) return sweep;
    throw new NumericalError('its paths take too many steps to come back to a state in which they have been');
  });
}

/** The steps of each row, and last of the pool, and the variance that each brings as a multiple of what is aimed at. */
function partsOf(sweeps: Sweep[], pooled: boolean): { costs: number[]; variances: number[] } {
  const meanCost = (steps: (sweep: Sweep) => number): number => 1 + sum(sweeps.map(steps)) / sweeps.length;
  const drawn = sweeps.map(({ rows }) => rows);
  const pool = pooled ? apartFromPool(drawn) : { variance: 0, sweeps: drawn };
  const ofRows = influences(pool.sweeps).map(
    ({ total, ratio }) => Math.min(1, total) / TOTAL_VARIANCE + Math.min(1, ratio) / RATIO_VARIANCE,
  );
  return {
    costs: [
      ...ofRows.map((_, i) => meanCost(({ rows }) => rows[i].steps)),
      meanCost(({ pooledSteps }) => pooledSteps),
    ],
    variances: [...ofRows, Math.min(1, pool.variance) / POOL_VARIANCE],
  };
}

/**
 * Adds effort to the parts that make the sweeps unsteady, by Neyman's allocation. It takes some away only from
 * a very dear row that leaves its score to a pool.
 */
export function designSweeps(walk: Walk, explored: Survey, random: Random): Design {
  const { pooled } = walk.layout;
  let regenerations = explored.regenerations.map(({ state }) => state);
  let pool = pooled ? FIRST_POOL : 0;
  for (let trial = 1; ; trial++) {
    const sweeps = trialSweeps(walk, { regenerations, pool }, random);
    const { costs, variances } = partsOf(sweeps, pooled);
    const spread = sum(variances.map((variance, i) => Math.sqrt(variance * costs[i])));
    // Sweeps take spread² ÷ aim steps to bring the variances to a total of `aim`.
    const aim = Math.max(AIM, Math.min(LOOSEST_AIM, (spread * spread) / DEAR_STEPS));
    const unit = spread / aim;
    const most = Math.max(1, Math.min(MOST_GROWTH, MOST_STEPS / 4 / sum(costs)));
    const growths = variances.map((variance, i) => {
      const paths = regenerations[i]?.paths ?? 1;
      const least = pooled ? Math.min(1, Math.max(DEAR_STEPS / 2 / costs[i], 1 / MOST_GROWTH, 1 / paths)) : 1;
      return Math.max(least, Math.min(most, unit * Math.sqrt(variance / costs[i])));
    });
    regenerations = regenerations.map((each, i) => ({
      ...each,
      paths: Math.round(growths[i] * each.paths),
      particles: each.particles.map((count) => Math.round(growths[i] * count)),
    }));
    pool = Math.round(growths[regenerations.length] * pool);
    const steps = dot(growths, costs);
    if (trial < MOST_TRIALS && sum(variances) > 2 * aim && steps > 1.2 * sum(costs)) continue;
    const logUnit = logSumExp(sweeps.map(({ logTotal, exposure }) => logTotal + Math.log(exposure)));
    return { regenerations, pool, logUnit: Number.isFinite(logUnit) ? logUnit : 0, steps };
  }
}
