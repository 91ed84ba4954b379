import {
  emptyTotals,
  groupBy,
  type Method,
  type Plan,
  type Question,
  type Random,
  type Reusing,
  type Simulable,
} from '@spillway/core';
import { type Pilot, runPilot } from '../runs/pilot.ts';
import { estimateRuns } from '../runs/run-estimates.ts';
import { BATCHES, byPath, inWholeSlots, planRuns, type Runs } from '../runs/run-plan.ts';
import { runSampler, unpacked } from '../runs/run-sampler.ts';
import { refinementRefusal, splittingMerit } from './merit.ts';
import { climbOf, type Search, search } from './search.ts';
import type { Ground } from './searcher.ts';
import { splitRun, thinning } from './split-run.ts';
import { allowingForPilots, allowingForTilt, type Choice, choiceOf, describe } from './steering.ts';
import { survey, surveySteps } from './survey.ts';

interface SplitRuns extends Runs {
  choice: Choice;
  plain: number;
  share: number;
}

/** Levels this far below the highest gain by a plan of their own. */
const LEVEL_RATIO = 5;
const PILOT_STEPS = 1_000_000;
/** If the time to climb were exponential, a warm-up of this many would leave the first batch under 1% short. */
const CLIMBS = 4;

/** The questions that one importance function serves with the first, which has the highest level. */
function bandOf([top, ...rest]: Question[]): Question[] {
  return [top, ...rest.filter(({ level = 0 }) => LEVEL_RATIO * level >= (top.level ?? 0))];
}

function planBand(ground: Ground, found: Search, pilot: Pilot, questions: Question[]): Plan<SplitRuns> {
  const { model } = ground;
  const [best] = found.candidates;
  const plain = inWholeSlots(model, pilot.relaxation);
  const { climb, doubt: tooSlow } = climbOf(ground, found);
  const warmUp = plain + Math.max(plain / 2, CLIMBS * climb);
  const batch = Math.max(plain, (warmUp - plain) / 2);
  const settings = { pilot, warmUp, batch, effort: 1, cloning: true };
  // A long-lasting cause stretches the runs, and the thinning goes by their real length.
  const stretched = planRuns(model, questions, settings).data;
  const plainSteps = (stretched.warmUp + BATCHES * stretched.batch) / pilot.stepTime;
  const { share, effort } = thinning(best.round, plainSteps, BATCHES);
  const plan = planRuns(model, questions, { ...settings, effort });
  const doubts = plan.data.doubts.map(
    (doubt, i) => doubt ?? model.traits(questions[i]).splittingDoubt ?? tooSlow ?? null,
  );
  const covered = share * BATCHES * plan.data.batch;
  const causes = plan.data.causes.map((some) => some.map((cause) => allowingForTilt(cause, found, covered)));
  const choice = choiceOf({ ...ground, aim: { ...ground.aim, questions } }, found);
  return {
    ...plan,
    note: describe(ground, best),
    data: { ...plan.data, doubts, causes, choice, plain, share },
  };
}

function planGroup(model: Simulable, questions: Question[], random: Random): Plan<SplitRuns>[] {
  const plans: Plan<SplitRuns>[] = [];
  let left = questions.toSorted((a, b) => (b.level ?? 0) - (a.level ?? 0));
  const pilot = runPilot(model, left, random.substream('pilot'), PILOT_STEPS);
  while (left.length > 0) {
    const [top, stream] = [left[0], random.substream(plans.length)];
    const seen = survey(model, top, false, surveySteps(pilot), stream.substream('survey'));
    const ground = {
      model,
      aim: { questions: [top], usual: seen.usual },
      survey: seen,
      relaxation: pilot.relaxation,
    };
    const found = search(ground, stream);
    let band = bandOf(left);
    // Levels that no pilot came near get a plan of their own, so that the others can stop without them.
    if (found.candidates[0].round.hits === 0) {
      const highest = found.explored.nodes.reduce((most, { values }) => Math.max(most, values[0]), -Infinity);
      band = left.filter((question) => question === top || (question.level ?? 0) >= highest);
    }
    plans.push(planBand(ground, found, pilot, band));
    left = left.filter((question) => !band.includes(question));
  }
  return plans;
}

/** The plan keeps the level that it steers for, and each new one takes the causes of the nearest below it. */
function reuse(plan: Plan<SplitRuns>, model: Simulable, asked: Question[]): Plan<SplitRuns> | undefined {
  const { questions: old, data } = plan;
  const [top] = old;
  const questions = [top, ...asked.filter(({ level }) => level !== top.level)];
  const isServed = (question: Question) => (question.level ?? 0) <= (top.level ?? 0);
  const shares = bandOf(questions).length === questions.length && byPath(model, questions).length === 1;
  if (asked.length === 0 || !shares || !questions.every(isServed)) return undefined;
  const nearest = questions.map(({ level = 0 }) => old.findIndex((other) => (other.level ?? 0) <= level));
  const each = <Item>(items: Item[]) => nearest.map((index) => items.at(index) as Item);
  return {
    ...plan,
    questions,
    data: {
      ...data,
      metered: questions,
      kinds: each(data.kinds),
      causes: each(data.causes),
      doubts: each(data.doubts),
      choice: { ...data.choice, aim: { ...data.choice.aim, questions } },
    },
  };
}

/** Independent runs to the steady state, as in direct simulation, with trials that split. */
export const steadySplitting: Method<SplitRuns, 'simulation'> & Reusing<SplitRuns, 'simulation'> = {
  name: 'splitting',
  shape: 'simulation',
  refusal(model, question, refinements) {
    if (!['share', 'mean'].includes(model.traits(question).kind)) return 'it serves shares and means';
    return refinementRefusal(refinements);
  },
  merit: splittingMerit,
  plan: (model, questions, random) =>
    byPath(model, questions)
      .flatMap((group) => [...groupBy(group, (question) => model.traits(question).steering).values()])
      .flatMap((group, k) => planGroup(model, group, random.substream(k))),
  reuse,
  sampler: ({ data }, model) =>
    runSampler(data, model, (random, into) => {
      const { choice, plain, share, metered } = data;
      const totals = [emptyTotals(metered.length), ...into.totals];
      splitRun(
        model,
        choice,
        {
          ends: into.ends,
          totals,
          plain,
          share,
          onPeriod(period, { path }) {
            if (period > 0 && (path.simulator.sinceBarrier?.() ?? 0) > into.ends[0]) into.unsettled++;
          },
        },
        random,
      );
    }),
  estimate(plan, tallies) {
    const estimates = estimateRuns(plan, tallies);
    const { runs, unsettled } = unpacked(plan.data, tallies);
    // The pilots measure the numerator in a unit of time, as the denominator may be too rare for them.
    const scale = runs[0].denominatorMean / unsettled.denominatorMean;
    const { choice, share } = plan.data;
    const covered = share * unsettled.count * unsettled.denominatorMean;
    return estimates.map((estimate) => allowingForPilots(choice, estimate, estimates[0], { covered, scale }));
  },
};
