import { emptyTotals, type Random, type Simulable, type Totals } from '@spillway/core';
import { MainPath } from './main-path.ts';
import { Path } from './path.ts';
import type { Round } from './round.ts';
import { type Choice, trialsFor } from './steering.ts';
import type { Periods } from './trials.ts';

/** Runs are thinned to about this many steps, so that there are enough of them for an interval. */
const RUN_STEPS = 30_000;
/** But trials keep this many steps for each of the plain path's, or as few as the second if they need no more. */
const [EFFORT, LEAST_EFFORT] = [3, 0.5];
/** An observation needs no more launches that gain than this, once its trials have so many steps. */
const [AMPLE_FAMILIES, LEAST_STEPS] = [25, 6000];
/** Wherever splitting begins, its first state is split into at most this many. */
const FIRST_COPIES = 100;

/**
 * The share of the chances to launch that a run takes, and its steps for each plain one. It has `plainSteps`, and
 * gives so many observations.
 */
export function thinning(
  { steps, plainSteps: piloted, families }: Round,
  plainSteps: number,
  observations: number,
): { share: number; effort: number } {
  const full = Math.max(1e-3, steps / piloted - 1);
  const ample = observations * Math.max(LEAST_STEPS, (AMPLE_FAMILIES * steps) / families);
  const effort = Math.min(
    Math.max(EFFORT, RUN_STEPS / plainSteps),
    Math.max(LEAST_EFFORT, ample / plainSteps),
  );
  const share = Math.min(1, effort / full);
  return { share, effort: 1 + share * full };
}

export interface SplitRun extends Periods {
  /** The time up to which the path runs without trials. */
  plain: number;
  /** The share of the chances to launch trials that is taken. */
  share: number;
  /** Called as the plain path ends each period. */
  onPeriod?(period: number, main: MainPath): void;
}

/**
 * One plain path through some periods, with trials wherever it leaves the usual states. Each period's totals have
 * the expectation that they have on a plain path. Gives whether any trial was given up.
 */
export function splitRun(model: Simulable, choice: Choice, run: SplitRun, random: Random): boolean {
  const { ends, totals, plain, share } = run;
  const { trials, guide } = trialsFor(model, choice, random);
  const path = new Path(model, choice.aim, random.substream('plain'));
  const { simulator } = path;
  const chance = random.substream('launches');
  const unread = emptyTotals(choice.aim.questions.length);
  const view = (numerators: Totals, denominators: Totals) => ({
    numerators: numerators.numerators,
    denominators: denominators.denominators,
  });
  const periods = { ends, totals: totals.map((own) => view(own, unread)) };
  const spare = totals.map((own) => view(unread, own));
  let period = 0;
  function launch(): void {
    if (share < 1 && chance.uniform() >= share) return;
    // The step that leaves the usual states may be the last of its period.
    const next = simulator.now >= ends[period] ? period + 1 : period;
    if (next < ends.length)
      trials.launch(path, periods, { period: next, weight: 1 / share, scale: 1 / share });
  }

  while (simulator.now < plain) simulator.step(plain);
  if (path.hasReached()) {
    totals[0].numerators[0]++;
    return false;
  }
  const main = new MainPath(path, {
    guide,
    slotted: model.time === 'slotted',
    early: choice.factors !== null,
    launch,
  });
  if (!main.usual) {
    guide.look(path.features);
    trials.launch(path, periods, {
      period,
      weight: 1,
      scale: Math.max(1, 1 / (FIRST_COPIES * guide.idealWeight())),
    });
  }
  for (; period < ends.length; period++) {
    while (main.alive && simulator.now < ends[period]) main.step(ends[period], totals[period], spare[period]);
    run.onPeriod?.(period, main);
  }
  return trials.givenUp > 0;
}
