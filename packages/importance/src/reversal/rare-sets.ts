import { sum } from '@spillway/core';
import type { Twist, VisitTilt } from './design.ts';
import { type StateSpace, tiltedLaw } from './state-space.ts';
import { fixedTilt, HorizonTilt } from './tilts.ts';

/** A state to start in: its chance, its log tilt, and its chance under that tilt. */
interface Outcome {
  state: number;
  chance: number;
  tilt: number;
  tilted: number;
}

export interface RareSet extends Omit<VisitTilt, 'tilt'> {
  /** The mean tilt within the set less that outside: the log of the weight of one lump. */
  distance: number;
}

/** The outcomes whose tilt is above some point. */
interface Cut extends RareSet {
  /** The step in tilt down to the next outcome. */
  step: number;
  /** The share of the tilt's variance that the cut explains. */
  explained: number;
}

/** Counting the visits to a set of chance p tightens a bound by about 1/p at most, so commoner sets are left. */
export const RARE = 0.05;
/** Likewise it gains no more than the tilt that one visit carries. */
const LEAST_DISTANCE = 2.5;
/** A set that the twist all but ignores is not what holds the twist down. */
const IGNORED = 1e-9;
/** Two humps with a gradual way between them. One hump explains at most 0.64 if normal, and 0.75 if uniform. */
const TWO_HUMPS = 0.85;
const CUTS_A_CLASS = 2;

/** The cuts at which one copy's outcomes fall apart into a common kind and a rare one that brings far more. */
function cutsOf(outcomes: Outcome[], copies: number): Cut[] {
  const sorted = outcomes.toSorted((a, b) => b.tilt - a.tilt);
  const mass = (some: Outcome[]): number => sum(some.map(({ tilted }) => tilted));
  const mean = (some: Outcome[]): number =>
    mass(some) > 0 ? sum(some.map(({ tilt, tilted }) => tilt * tilted)) / mass(some) : some[0].tilt;
  const centre = mean(sorted);
  const variance = sum(sorted.map(({ tilt, tilted }) => tilted * (tilt - centre) ** 2));
  const cuts: Cut[] = [];
  for (let size = 1, chance = sorted[0].chance; chance < RARE; chance += sorted[size++].chance) {
    const [high, low] = [sorted.slice(0, size), sorted.slice(size)];
    const distance = mean(high) - mean(low);
    if (distance < LEAST_DISTANCE || copies * mass(high) < IGNORED) continue;
    cuts.push({
      states: high.map(({ state }) => state).sort((a, b) => a - b),
      step: high[size - 1].tilt - low[0].tilt,
      distance,
      explained: (mass(high) * mass(low) * distance ** 2) / variance,
    });
  }
  const steep = cuts.filter(({ step }) => step > 0.8 * LEAST_DISTANCE).sort((a, b) => b.step - a.step);
  const humped = cuts
    .filter(({ explained }) => explained > TWO_HUMPS)
    .sort((a, b) => b.explained - a.explained);
  return [...new Set([...steep.slice(0, CUTS_A_CLASS), ...humped.slice(0, 1)])];
}

/** Each class's cuts, and unions over classes, since one rare source can stand in for another. */
function setsOf(cutsOfClasses: Cut[][]): RareSet[] {
  const leading = cutsOfClasses.flatMap((cuts) => cuts.slice(0, 1)).sort((a, b) => b.distance - a.distance);
  const unions = leading.map(({ distance }, i) => ({
    states: leading
      .slice(0, i + 1)
      .flatMap(({ states }) => states)
      .sort((a, b) => a - b),
    distance,
  }));
  return [...cutsOfClasses.flat(), ...unions.slice(1)];
}

/** The cuts of each class, by how much a twist favours each state, and a start in it. */
function cutsUnder(space: StateSpace, tilt: number[], startTilt: number[]): Cut[][] {
  const { law } = tiltedLaw(space, startTilt);
  const outcomes = law.map((tilted, state) => ({
    state,
    chance: Math.exp(space.logLaw[state]),
    tilt: tilt[state],
    tilted,
  }));
  return space.classes.map(({ start, end, count }) => cutsOf(outcomes.slice(start, end), count));
}

/** Whether a second slot in some states is itself rare, and so another lump. */
function isBrief({ slotted, stays, moves }: StateSpace, states: number[]): boolean {
  const chanceToRemain = (from: number): number => {
    let chance = stays[from];
    for (let edge = moves.first[from]; edge < moves.first[from + 1]; edge++)
      if (states.includes(moves.column[edge])) chance += moves.value[edge];
    return chance;
  };
  return slotted && states.every((state) => chanceToRemain(state) < RARE);
}

export function rareSetsUnder(space: StateSpace, twist: Twist): RareSet[] {
  const tilt = new HorizonTilt(space, twist);
  return setsOf(cutsUnder(space, tilt.at(0), tilt.start)).map((set) =>
    isBrief(space, set.states) ? { ...set, bySlot: true } : set,
  );
}

/** Whether the fixed twist by θ* favours some rare states far above the others. */
export function hasRareSets(space: StateSpace, theta: number): boolean {
  const tilt = fixedTilt(space, theta);
  return cutsUnder(space, tilt, tilt).some((cuts) => cuts.length > 0);
}
