import type { Random } from '@spillway/core';
import { type CycleDesign, CycleSampler, type Regeneration } from './cycle-sampler.ts';
import type { Course, Walk } from './walk.ts';

/** What a plain run saw of the entries into one band. */
interface Entries {
  total: number;
  commonest: Regeneration;
  /** How often the commonest came. */
  repeats: number;
  /** The counts of the first few. */
  examples: number[][];
}

export interface Survey {
  /** A slot in which many copies move counts as that many. */
  steps: number;
  /** By band. */
  entries: Entries[];
}

const EXAMPLES = 200;
const PILOT_PASSAGES = 100;
const PILOT_STEPS = 2e5;
/** The climbs that pass a band, for each that passed the one below. */
const GROWTH = 1.2;
/** A band is a home for climbs if it is entered at least this share as often as the busiest. */
const OFTEN = 0.2;
/** A guess at the variance of one climb, in units of that which the plain run adds for each start. */
const CLIMB_VARIANCE = 30;

function seenEnough(steps: number, repeats: number): boolean {
  return repeats >= 200 || (repeats >= 20 && steps >= 2e5) || steps >= 3e6;
}

/** Runs without a twist, to find where cycles can start. Only the bands up to `highest` are watched. */
export function surveyEntries(course: Course, highest: number, random: Random): Survey {
  const walk = course.walker()();
  const { population } = walk;
  population.scatter(course.idleLaws, random);
  walk.begin(0, population.counts);
  const nowhere = { band: 0, counts: [...population.counts] };
  const entries: Entries[] = [];
  const seen = new Map<string, number>();
  let steps = 0;
  for (let most = 0; !seenEnough(steps, most); steps = Math.max(steps + 1, population.moves)) {
    walk.step(random);
    const { band } = walk;
    while (entries.length <= band) entries.push({ total: 0, commonest: nowhere, repeats: 0, examples: [] });
    if (!walk.entered || band > highest) continue;
    const key = `${band}:${population.counts.join()}`;
    const repeats = (seen.get(key) ?? 0) + 1;
    seen.set(key, repeats);
    most = Math.max(most, repeats);
    const own = entries[band];
    if (own.total++ < EXAMPLES) own.examples.push([...population.counts]);
    if (repeats > own.repeats)
      Object.assign(own, { repeats, commonest: { band, counts: [...population.counts] } });
  }
  return { steps, entries };
}

/** The survey that is not needed where the start of a busy period is known. */
export function knownStart(counts: number[]): Survey {
  const entry = { total: 1, commonest: { band: 1, counts }, repeats: 1, examples: [counts] };
  return { steps: 0, entries: [{ ...entry, total: 0, repeats: 0 }, entry] };
}

/** The highest band, up to the last, that a plain run enters often; or 0. */
export function homeBandOf({ entries }: Survey, lastBand: number): number {
  const busiest = Math.max(1, ...entries.map(({ total }) => total));
  const isHome = ({ total }: Entries, band: number): boolean => band <= lastBand && total >= OFTEN * busiest;
  return Math.max(0, entries.findLastIndex(isHome));
}

/** Splits the effort between the plain run and the climbs, and tells how many steps a cycle then takes. */
export function designCycles(
  { steps, entries }: Survey,
  homeBand: number,
  lastBand: number,
  newWalk: () => Walk,
  random: Random,
): { design: CycleDesign; stepsPerCycle: number } {
  const { commonest, repeats } = entries.reduce((best, own) => (own.repeats > best.repeats ? own : best));
  const tries = new Array<number>(lastBand + 1).fill(0);
  const design = { regeneration: commonest, homeBand, tries, climbsOnly: steps === 0 };
  if (homeBand === 0) return { design, stepsPerCycle: steps / Math.max(1, repeats) };
  const { total, examples } = entries[homeBand];
  let stepsPerClimb = 1;
  for (let band = homeBand; band <= lastBand; band++) {
    tries[band] = 1;
    const sampler = new CycleSampler(design, lastBand, newWalk);
    const { passages } = sampler;
    let climbs = 0;
    while (passages[band] < PILOT_PASSAGES && sampler.steps < PILOT_STEPS) {
      sampler.excursion(homeBand, examples[climbs++ % examples.length], random);
    }
    // The paths neither die out nor multiply from band to band.
    if (band > homeBand) tries[band] = (GROWTH * (passages[band - 1] + 1)) / (passages[band] + 1);
    stepsPerClimb += Math.max(0, sampler.steps / climbs - stepsPerClimb) * tries[band];
  }
  // The number that makes variance × work least.
  tries[homeBand] = Math.max(1, Math.round(Math.sqrt((CLIMB_VARIANCE * steps) / total / stepsPerClimb)));
  return { design, stepsPerCycle: (steps + total * tries[homeBand] * stepsPerClimb) / repeats };
}
