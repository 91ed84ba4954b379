import { logSumExp, type Random, sum } from '@spillway/core';
import { Excursions, type Regeneration, type Row } from './excursions.ts';
import { type State, StateMap } from './state.ts';
import { roughLaw } from './tree-weights.ts';
import type { Walk } from './walk.ts';

/** Each sample eliminates them all, in a time that grows as their cube: a few milliseconds for this many. */
export const MOST_REGENERATIONS = 256;

/** The effort for a regeneration of which nothing is known. */
const [FIRST_PATHS, FIRST_PARTICLES] = [8, 4];
/** A survey gives a row up after its share of this many steps, but allows it at least the second number. */
const [SURVEY_STEPS, ROW_STEPS] = [3e6, 5e4];

/** A state in which a leg ended, and how often it does so in the long run. */
export interface Visited {
  state: Regeneration;
  /** On a scale that is common to one survey. */
  frequency: number;
  /** The sampled legs that ended there. */
  sightings: number;
  /** States on the same side of the same cut share this. */
  side: number;
  logImportance: number;
}

/** What the paths from one regeneration did. */
export interface Surveyed extends Visited {
  row: Row;
  /** The chance that its first leg has to be sampled. */
  sampled: number;
  /** By band: the weight that entered against the drift, and the log of its sum of weight × importance. */
  entered: { weight: number; logImportance: number }[];
}

export interface Survey {
  regenerations: Surveyed[];
  /** The states for which there was no room. */
  others: Visited[];
}

export function regenerationAt(walk: Walk): Regeneration {
  const { content, progress, service, heading } = walk;
  const particles = walk.layout.bands.map(() => (walk.layout.pooled ? 0 : FIRST_PARTICLES));
  return {
    content,
    counts: walk.population.listCounts(),
    progress,
    service,
    heading,
    paths: FIRST_PATHS,
    particles,
  };
}

export function visitedAt(walk: Walk, state: Regeneration, frequency = 0): Visited {
  walk.place(state, 1);
  walk.aim();
  const side = 3 * walk.band + (walk.resting ? 0 : walk.heading);
  return { state, frequency, sightings: 0, side, logImportance: walk.logImportance(state) };
}

function entered(walk: Walk, { entries }: Row): Surveyed['entered'] {
  return entries.map(({ starts }, band) => {
    walk.band = band;
    return {
      weight: sum(starts.map(({ weight }) => weight)),
      logImportance: logSumExp(starts.map((start) => Math.log(start.weight) + walk.logImportance(start))),
    };
  });
}

/**
 * Samples a row from each known regeneration. A new state in which a leg ends becomes one too while there is
 * room, and no band takes more than its share of the room.
 */
export function survey(walk: Walk, known: Visited[], random: Random): Survey {
  const { bands } = walk.layout;
  const excursions = new Excursions(
    walk,
    known.map(({ state }) => state),
    MOST_REGENERATIONS,
  );
  const { regenerations } = excursions;
  const room = bands.map(() => (MOST_REGENERATIONS - known.length) / bands.length);
  const seen = new StateMap<Map<number, number>>();
  const others: { state: Regeneration; weights: Map<number, number> }[] = [];
  const rows: Row[] = [];
  excursions.onVisit = (state: State) => {
    let weights = seen.get(state);
    if (weights === undefined) {
      if (--room[bands.findIndex(({ ceiling }) => state.content <= ceiling)] >= 0) {
        excursions.add(regenerationAt(walk));
        return;
      }
      weights = new Map();
      seen.set(state, weights);
      others.push({ state: regenerationAt(walk), weights });
    }
    weights.set(rows.length, (weights.get(rows.length) ?? 0) + walk.weight);
    weights.set(-1, (weights.get(-1) ?? 0) + 1);
  };
  while (rows.length < regenerations.length) {
    walk.lastStep = walk.steps + Math.max(ROW_STEPS, SURVEY_STEPS / Math.max(8, regenerations.length));
    rows.push(excursions.row(rows.length, random));
  }
  const law = roughLaw(rows.map(({ chances }) => chances));
  return {
    regenerations: regenerations.map((state, index) => ({
      ...visitedAt(walk, state, law[index]),
      sightings: known[index]?.sightings ?? 0,
      row: rows[index],
      sampled: excursions.sampledWeight(index),
      entered: entered(walk, rows[index]),
    })),
    others: others.map(({ state, weights }) => ({
      ...visitedAt(
        walk,
        state,
        sum([...weights].map(([from, weight]) => (from < 0 ? 0 : law[from] * weight))),
      ),
      sightings: weights.get(-1) as number,
    })),
  };
}
