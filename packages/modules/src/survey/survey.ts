import {
  createStream,
  DeadlineError,
  type Feature,
  isPassage,
  nearestWord,
  type Question,
} from '@spillway/core';
import { withoutMathRandom } from '../checking/math-random.ts';
import { type CheckedMeasure, questionsOf } from '../checking/measures.ts';
import { type CheckedModule, measureOf } from '../checking/module.ts';
import { blame, Mistake } from '../mistakes.ts';
import type { Process } from '../process/process.ts';
import type { Findings } from '../simulation/simulator.ts';
import { isIdle } from './counters.ts';
import { featuresOf, type Layout } from './features.ts';
import { Fields } from './fields.ts';
import { checkLeftovers, replay } from './replay.ts';
import { strataOf } from './strata.ts';
import type { Tour } from './tour.ts';

/** The steps of the plain tour and of the biased one, which together take about a twentieth of a second. */
const STEPS = 1500;
/** A large model gets fewer, so that no more than this many of its numbers and rates are handled. */
const MOST_WORK = 1e6;

/** What short tours of a module show, for the questions that share a path. */
export interface Survey extends Findings {
  questions: Question[];
  /**
   * The features that must settle if there is a steady state, of all the questions together. An age runs on for as
   * long as nothing resets it, a count may serve only to number slots, and a hint may be anything.
   */
  steadyFeatures(process: Process): Feature[];
}

/** A passage ends its path, so each has its own. */
export function pathOf({ kind, name }: CheckedMeasure): string {
  return isPassage(kind) ? `until ${name}` : 'steady state';
}

function noteClocks({ process: { agenda } }: Tour, clocks: Layout['clocks']): void {
  const counts = agenda.staged.map(({ all }) => all.length);
  for (const { event, began } of agenda.timed.all) {
    counts[event]++;
    if (agenda.local > began) clocks[event].timed = true;
  }
  for (const [event, seen] of clocks.entries()) {
    seen.most = Math.max(seen.most, counts[event]);
    for (const { stages, rate } of agenda.staged[event].all) {
      seen.slowest = Math.min(seen.slowest, rate);
      seen.fastest = Math.max(seen.fastest, rate);
      if (stages > 1 || seen.slowest < seen.fastest) seen.phased = true;
    }
  }
}

function checkObservedNames(module: CheckedModule, tours: Tour[], questions: Question[]): void {
  const stray = tours.flatMap(({ process }) => process.observations.unmeasured.map(String));
  for (const [i, question] of questions.entries()) {
    const { name, observed } = measureOf(module, question);
    if (observed === undefined || tours.some(({ totals }) => totals.denominators[i] > 0)) continue;
    const nearest = nearestWord(observed, stray);
    const isWritten = module.events.some(({ fire }) =>
      new RegExp(`['"\`]${observed.replace(/\W/g, '.')}['"\`]`).test(String(fire)),
    );
    if (nearest === undefined || isWritten) continue;
    const problem = `asks for the observed "${observed}", but the events observe "${nearest}". Spell them alike`;
    throw blame(module.label, `the measure "${name}"`, new Mistake(problem));
  }
}

function survey(module: CheckedModule, path: string): Survey {
  const questions = module.measures.filter((measure) => pathOf(measure) === path).flatMap(questionsOf);
  const fields = new Fields();
  const hintRanges = module.hints.map((): [number, number] => [Infinity, -Infinity]);
  const clocks = module.events.map(() => ({
    most: 0,
    timed: false,
    phased: false,
    slowest: Infinity,
    fastest: 0,
  }));
  const rareBounds = module.events.map(() => new Set<number>());
  const steps = Math.max(20, Math.min(STEPS, MOST_WORK / (module.initial.length + module.events.length)));
  const tours = [false, true].map((biased) =>
    replay(module, questions, createStream('survey', Number(biased)), { steps, biased }, (tour) => {
      fields.look(tour.process.state, tour.simulator.now, tour.age > 0, !biased);
      if (tour.age > 0)
        for (const bound of tour.chance.rareBounds ?? []) rareBounds[tour.process.firing].add(bound);
      noteClocks(tour, clocks);
      for (const [index, range] of hintRanges.entries()) {
        const hint = (tour.goesOn ? tour.attempt(() => tour.process.hint(index)) : undefined) ?? NaN;
        if (Number.isFinite(hint)) hintRanges[index] = [Math.min(range[0], hint), Math.max(range[1], hint)];
      }
    }),
  );
  checkLeftovers(module);
  checkObservedNames(module, tours, questions);
  const timeWasRead = tours.some((tour) => tour.timeWasRead);
  const all = [...fields.byName.values()];
  const counts = all.filter((field) => field.onlyRises);
  const isSteady = !isPassage(measureOf(module, questions[0]).kind);
  const idle = counts.filter(({ name }) => isSteady && isIdle(module, questions, name));
  const layout = { fields: all, idle, timeWasRead, hintRanges, clocks };
  return {
    questions,
    steadyFeatures(process) {
      const features = questions.flatMap((question) =>
        featuresOf(process, question, { ...layout, idle: counts }),
      );
      const settling = features.filter(({ role, slope }) => role !== 'hint' && !slope);
      return [...new Map(settling.map((feature) => [feature.name, feature])).values()];
    },
    features: (process, question) => featuresOf(process, question, layout),
    ignoresTime: !timeWasRead,
    strata: strataOf(rareBounds),
  };
}

const surveys = new WeakMap<CheckedModule, Map<string, Survey | Error>>();

/** Made once. A mistake is kept too, for one that lies in a variable outside the state may show only once. */
export function surveyOf(module: CheckedModule, question: Question): Survey {
  const known = surveys.get(module) ?? new Map<string, Survey | Error>();
  surveys.set(module, known);
  const path = pathOf(measureOf(module, question));
  try {
    if (!known.has(path))
      known.set(
        path,
        withoutMathRandom(() => survey(module, path)),
      );
  } catch (error) {
    if (error instanceof DeadlineError) throw error;
    known.set(path, error as Error);
  }
  const found = known.get(path) as Survey | Error;
  if (found instanceof Error) throw found;
  return found;
}
