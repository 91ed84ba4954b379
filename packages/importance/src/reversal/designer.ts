import { findUpcrossing } from '@spillway/core';
import { type Horizons, peakDrift } from '@spillway/markov';
import { componentsFor } from './components.ts';
import type { Design, Shares } from './design.ts';
import { changeRate, chooseKnots } from './knots.ts';
import { meanOverCopies, type StateSpace, stateSpaceOf, tiltedLaw } from './state-space.ts';
import { fixedTilt, HorizonTilt } from './tilts.ts';

/** A start with drift d scores d and survives a little more often the larger d is: it is worth d to this power. */
const SURPLUS_POWER = 1.2;
/** Changes a slot, for each class, above which tables beat skipping. */
const DENSE_CHANGES = 0.4;

/** The η at which the tilt e^(ηd) has, at its own mean drift, the same slope as the worth of a start. */
function surplusTilt(space: StateSpace, startTilt: number[]): number {
  const driftUnder = (eta: number): number => {
    const { law } = tiltedLaw(
      space,
      startTilt.map((tilt, state) => tilt + eta * space.rates[state]),
    );
    return space.net.constant + meanOverCopies(space, law, (state) => space.rates[state]);
  };
  return findUpcrossing(
    (eta) => eta * driftUnder(eta) - SURPLUS_POWER,
    1 / peakDrift(space.net),
    undefined,
    1e-3,
  );
}

/** The sampler for some groups of levels, before its shares are tuned. `horizons` is of the reversed input. */
export function designFor(
  horizons: Horizons,
  groups: number[][],
  wanted: Record<keyof Shares, boolean>,
): Design {
  const space = stateSpaceOf(horizons.net);
  const longRunTwist = Number.isFinite(horizons.decayRate) ? horizons.decayRate : 0;
  const components = componentsFor(horizons, groups);
  const tilts = components.map((component) => new HorizonTilt(space, component));
  const typical = tilts
    .filter(({ component }) => component.group === groups.length - 1)
    .sort((a, b) => b.component.weight - a.component.weight)
    .at(0);
  const startTilt = typical?.at(0) ?? fixedTilt(space, longRunTwist);
  const changes = changeRate(space, startTilt);
  const dense = space.slotted && changes > DENSE_CHANGES * space.classes.length;
  const pathWork = 50 + (typical?.end ?? 0) * (dense ? 2 * space.classes.length : changes);
  const split = (group: number, isWanted: boolean): [number, number] =>
    isWanted ? [1, components.some((component) => component.group === group) ? 3 : 0] : [0, 0];
  return {
    groups,
    components,
    knots: chooseKnots(space, tilts, pathWork),
    longRunTwist,
    surplusTilt: surplusTilt(space, startTilt),
    dense,
    shares: groups.map((_, group) => ({ full: split(group, wanted.full), loss: split(group, wanted.loss) })),
  };
}
