import { dot } from '@spillway/core';
import { generatorOf, stationaryLaw } from '@spillway/markov';
import { absorb } from './absorption.ts';
import { Ladder } from './ladder.ts';
import { CONTENT, type Layer, LOST, picked, TIME } from './layer.ts';
import { Matrix } from './matrix.ts';
import { earnings, type Medium } from './medium.ts';
import type { Regime, Regimes } from './regimes.ts';

/**
 * The first layer spans at most this share of the distance between two changes of state. A mode e^(−zx) then
 * errs by zx·(zh)²/12 for a thickness h: under 2e-8 for any value that a double holds.
 */
const THINNESS = 2 ** -17;

/** The states that drift upwards (1) or downwards (−1). */
function moving(regime: Regime | undefined, sign: 1 | -1): number[] {
  return regime?.drift.flatMap((drift, state) => (sign * drift > 0 ? [state] : [])) ?? [];
}

/** A power of two, so that round levels take few layers. */
export function firstThickness(regime: Regime): number {
  const reaches = generatorOf(regime).map((row, i) => Math.abs(regime.drift[i] / row[i]) || Infinity);
  const shortest = Math.min(...reaches);
  return Number.isFinite(shortest) ? THINNESS * 2 ** Math.floor(Math.log2(shortest)) : 1;
}

/** A thin layer by the trapezoid rule: the flux that leaves is twice that at mid-height, less what entered. */
function thinLayer(regime: Regime, thickness: number, byState: boolean): Layer {
  const { matrix, drift, offered } = regime;
  const [rising, falling] = [moving(regime, 1), moving(regime, -1)];
  const exits = (states: number[]): Matrix =>
    Matrix.of(drift.length, states.length, (i, k) =>
      i === states[k] ? (2 * Math.abs(drift[i])) / thickness : 0,
    );
  const moves = Matrix.of(drift.length, drift.length, (i, j) => matrix[i][j]);
  const middle = absorb(moves, {
    up: exits(rising),
    down: exits(falling),
    gains: earnings(offered, byState),
  });
  for (const { data } of Object.values(middle)) for (let i = 0; i < data.length; i++) data[i] *= 2;
  for (const [k, state] of rising.entries()) middle.up.add(state, k, -1);
  for (const [k, state] of falling.entries()) middle.down.add(state, k, -1);
  for (const state of drift.keys())
    middle.gains.add(state, CONTENT, (middle.gains.at(state, TIME) * thickness) / 2);
  return { thickness, fromBelow: picked(middle, rising), fromAbove: picked(middle, falling) };
}

export function fluidLadder(regime: Regime, law: number[], byState = false): Ladder {
  const fluxOf = (sign: 1 | -1): number[] =>
    moving(regime, sign).map((i) => law[i] * Math.abs(regime.drift[i]));
  const sliver = (thickness: number): Layer => thinLayer(regime, thickness, byState);
  return new Ladder(sliver(firstThickness(regime)), { up: fluxOf(1), down: fluxOf(-1) }, sliver);
}

/**
 * A single content at which the queue can rest: empty, a threshold, or full if no regime lies `above`. The
 * regime `here` holds at it. The content rises from it only if both regimes drift upwards.
 */
function restingLayer(here: Regime, above: Regime | undefined, byState: boolean): Layer {
  const below = here.above < 0 ? undefined : here;
  const size = here.drift.length;
  const [rising, falling] = [moving(above, 1), moving(below, -1)];
  const rests = here.drift.map((drift, i) => !(drift > 0 && rising.includes(i)) && !falling.includes(i));
  const exits = (states: number[]): Matrix =>
    Matrix.of(size, states.length, (i, k) => (i === states[k] && !rests[i] ? 1 : 0));
  // A source that would push a resting content up, into a regime that pushes it back, sends at the capacity.
  const offered = here.offered.map((rate, i) => (above ? rate - Math.max(0, here.drift[i]) : rate));
  const gains = earnings(offered, byState);
  here.drift.forEach((drift, state) => {
    if (!rests[state]) gains.row(state).fill(0);
    else if (!above) gains.add(state, LOST, drift);
  });
  const moves = Matrix.of(size, size, (i, j) => (rests[i] ? here.matrix[i][j] : 0));
  const outcome = absorb(moves, { up: exits(rising), down: exits(falling), gains });
  return {
    thickness: 0,
    fromBelow: picked(outcome, moving(below, 1)),
    fromAbove: picked(outcome, moving(above, -1)),
  };
}

export function fluidMedium(regimes: Regimes, byState: boolean): Medium {
  const bands = regimes.slice(1).map((regime, i) => {
    const law = stationaryLaw(regime);
    return {
      from: regime.above,
      gate: restingLayer(regimes[i], regime, byState),
      ladder: fluidLadder(regime, law, byState),
      drains: dot(law, regime.drift) < 0,
      ceiling: () => restingLayer(regime, undefined, byState),
    };
  });
  return { unit: 0, bands };
}
