import { findUpcrossing, sum } from '@spillway/core';
import { peakDrift } from '@spillway/markov';
import type { Bounds } from './bounds.ts';
import { componentsFor } from './components.ts';
import type { Design, Shares } from './design.ts';
import { changeRate, chooseKnots } from './knots.ts';
import { Stage } from './stage.ts';
import { meanOverCopies, type StateSpace, tiltedLaw } from './state-space.ts';
import { fixedTilt, HorizonTilt } from './tilts.ts';

/** A start with drift d scores d and survives a little more often the larger d is: it is worth d to this power. */
const SURPLUS_POWER = 1.2;
/** Changes a slot above which tables beat skipping, by the costs of the walkers: for two states, and for each of more. */
const DENSE_CHANGES = { twoStates: 0.4, aState: 0.5 };
/** Paths of the fixed twist that are this many times longer than the horizons are too dear to follow often. */
const LONG_PATHS = 30;

/** The η at which the tilt e^(ηd) has, at its own mean drift, the same slope as the worth of a start. */
function surplusTilt(space: StateSpace, startTilt: number[]): number {
  // Brownian motion can bring a loss at any drift.
  if (space.net.variance) return 0;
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

/** What the paths are for. The mean has no highest level, so it needs the longest paths too. */
export interface Purpose extends Record<keyof Shares, boolean> {
  mean: boolean;
}

/** The sampler for some groups of levels, before its shares are tuned. */
export function designFor(bounds: Bounds, groups: number[][], purpose: Purpose): Design {
  const { space, relaxation } = bounds;
  const components = bounds.fixedSuffices ? [] : componentsFor(bounds, groups);
  const tilts = components.map((component) => new HorizonTilt(space, component));
  const top = components
    .filter(({ group }) => group === groups.length - 1)
    .sort((a, b) => b.weights.full - a.weights.full);
  const typical: HorizonTilt | undefined = tilts[components.indexOf(top[0])];
  const fixed = fixedTilt(space, bounds.fixed.theta);
  const startTilt = typical?.start ?? fixed;
  const changes = changeRate(space, new Stage(space, typical?.at(0) ?? fixed, typical?.moves), startTilt);
  const occupied = sum(space.classes.map(({ start, end, count }) => Math.min(end - start, 2 * count)));
  const dense =
    space.slotted && changes > (space.size === 2 ? DENSE_CHANGES.twoStates : DENSE_CHANGES.aState * occupied);
  const meanHorizon = sum(top.map(({ weights, horizon }) => weights.full * horizon));
  const pathWork = 50 + (typical?.end ?? 0) * (dense ? 2 * space.classes.length : changes);
  const dearness = top.length > 0 ? Math.max(1, relaxation / (LONG_PATHS * meanHorizon)) : 1;
  const isSplit = components.some(({ visits }) => visits.length > 0);
  const split = (group: number, isWanted: boolean): [number, number] => {
    const fixedShare = purpose.mean && group === groups.length - 1 ? 1 : 1 / dearness;
    return isWanted ? [fixedShare, components.some((each) => each.group === group) ? 3 : 0] : [0, 0];
  };
  const otherStarts =
    isSplit || bounds.hasLumps || bounds.fixed.service ? [fixed, ...tilts.map((tilt) => tilt.start)] : [];
  return {
    groups,
    components,
    knots: chooseKnots(space, components, tilts, pathWork),
    fixed: bounds.fixed,
    handsOver: !isSplit && dearness === 1 && !bounds.fixed.service,
    rouletteFrom: dearness > 1 && !purpose.mean ? 2 * components[0].horizon : null,
    // A tilt that suits the small sources would leave a large one nothing but its peak rate.
    surplusTilt: Math.min(...[startTilt, ...otherStarts].map((tilt) => surplusTilt(space, tilt))),
    dense,
    shares: groups.map((_, group) => ({
      full: split(group, purpose.full),
      loss: split(group, purpose.loss),
    })),
  };
}
