import {
  type CaseModel,
  checkDeadline,
  mergeTallies,
  NumericalError,
  type Plan,
  type Question,
  type Random,
  type Refinements,
  type Tally,
} from '@spillway/core';
import type { CaseMethod } from '../case-method.ts';
import { invertTail } from './invert.ts';
import { evenlySpaced, survey } from './survey.ts';
import { firstWithin, levelOf, type TailPoint, tailCurve } from './tail-curve.ts';
import { estimateGrid, gridSampler, planGrid, type TailEstimate, type TailGrid } from './tail-grid.ts';

interface QuantileData extends TailGrid {
  whole: boolean;
  /** The least value that the measure can take, if that is known. */
  floor: number | null;
}

const MOST_ROUNDS = 8;
const LEVELS_A_ROUND = 8;
const PILOT_BATCHES = { least: 4, most: 64 };
/** A pilot's point counts once its relative error is below this, or, where a doubt widens that, it has so many hits. */
const [ROUGH, ROUGH_HITS] = [0.25, 30];
/** Two points place the quantile well enough once their chances are within this factor. */
const CLOSE = 300;
/** The final levels are those at which the pilot's tail is e^±z times the chance asked: close near it, and wide enough for its error. */
const OFFSETS = [0.08, 0.2, 0.4, 0.8, 1.4, 2.2];

const chanceOf = ({ quantile }: Question) => 1 - (quantile as number);
const isQuantile = (question: Question) => question.quantile !== undefined;

/** The question at about the level of the quantile, or lower if that level's tail is known. */
function nearby(model: CaseModel, question: Question): Question {
  if (!isQuantile(question)) return question;
  const { measure } = question;
  const { curve, whole } = survey(model, measure);
  const [least, guess] = [curve[0].level, levelOf(curve, chanceOf(question))];
  const levels = evenlySpaced(least, guess, LEVELS_A_ROUND).map((level) =>
    whole ? Math.floor(level) : level,
  );
  return { measure, level: levels.findLast((level) => !model.knownAnswer({ measure, level })) ?? least };
}

/** Samples a grid until the points about the chance are roughly known, or its batches are spent. */
function pilotGrid(
  method: CaseMethod,
  model: CaseModel,
  grid: TailGrid,
  chance: number,
  random: Random,
): TailEstimate[] {
  const sample = gridSampler(method, model, grid);
  let totals: Tally[] | undefined;
  for (let batch = 1; ; batch++) {
    checkDeadline();
    const tallies = sample(grid.batchSize, random.substream(batch));
    totals = totals?.map((total, i) => mergeTallies(total, tallies[i])) ?? tallies;
    const curve = tailCurve(estimateGrid(method, grid, totals));
    const rough = (point?: TailEstimate) =>
      !point ||
      (point.hits > 0 && point.stdError <= ROUGH * point.value) ||
      (point.unseen !== undefined && point.hits >= ROUGH_HITS);
    const index = firstWithin(curve, chance);
    const done = batch >= PILOT_BATCHES.least && rough(curve[index - 1]) && rough(curve[index]);
    if (done || batch === PILOT_BATCHES.most) return curve;
  }
}

/**
 * The tail from a plain run, and from there on by the method's own estimates, until it passes the chance. It gives
 * the plans that met their highest level, if that is not much further out than the quantile.
 */
function locate(
  method: CaseMethod,
  model: CaseModel,
  question: Question,
  random: Random,
  refinements: Refinements,
): { curve: TailPoint[]; plans: Plan[] } {
  const chance = chanceOf(question);
  const { curve: surveyed, whole, measured } = survey(model, question.measure);
  let curve = surveyed;
  const plans: Plan[] = [];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const index = firstWithin(curve, chance);
    const [below, above] = [curve[Math.max(0, index - 1)], curve[index]];
    const isClose =
      above &&
      (below.chance < CLOSE * above.chance ||
        above.level - below.level <= (whole ? 1 : 1e-3 * Math.abs(above.level)));
    if (isClose && (measured || round > 0)) break;
    const spaced = evenlySpaced(below.level, above?.level ?? levelOf(curve, chance / CLOSE), LEVELS_A_ROUND);
    const stream = random.substream(round);
    const grid = planGrid(
      method,
      model,
      question.measure,
      whole ? spaced.map(Math.ceil) : spaced,
      stream,
      refinements,
    );
    const found = pilotGrid(method, model, grid, chance, stream.substream('pilot'));
    const serves = ({ level }: Question) =>
      found.some((point) => point.level === level && point.chance > chance * chance);
    plans.push(...grid.parts.flatMap(({ plan }) => (plan.questions.every(serves) ? plan : [])));
    curve = tailCurve([
      ...curve.filter(
        ({ level }, i) =>
          i === 0 ||
          ((measured || round > 0) && (level <= below.level || level > spaced[LEVELS_A_ROUND - 1])),
      ),
      ...found,
    ]);
  }
  return { curve, plans };
}

function finalLevels(curve: TailPoint[], chance: number, whole: boolean): number[] {
  const offsets = [0, ...OFFSETS, ...OFFSETS.map((z) => -z)];
  // On the scale of the odds, so that a chance near 1 has room above it too.
  const levels = offsets.map((z) => levelOf(curve, 1 / (1 + Math.exp(z) * (1 / chance - 1))));
  // At an atom all of these coincide, so the points on either side of it are kept.
  const index = firstWithin(curve, chance);
  const all = [...levels, ...curve.slice(Math.max(0, index - 1), index + 1).map(({ level }) => level)];
  if (!whole) return all;
  const near = all.flatMap((level) => [Math.floor(level), Math.ceil(level)]);
  return [Math.max(curve[0].level, Math.min(...near) - 1), ...near, Math.max(...near) + 1];
}

function planQuantile(
  method: CaseMethod,
  model: CaseModel,
  question: Question,
  random: Random,
  refinements: Refinements,
): Plan<QuantileData> {
  const { whole, floor } = survey(model, question.measure);
  const { curve, plans: earlier } = locate(method, model, question, random.substream('locate'), refinements);
  const grid = planGrid(
    method,
    model,
    question.measure,
    finalLevels(curve, chanceOf(question), whole),
    random,
    refinements,
    earlier,
  );
  const plans = grid.parts.map(({ plan }) => plan);
  if (plans.length + grid.known.length === 0)
    throw new NumericalError('it serves none of the levels near the quantile');
  return {
    questions: [question],
    batchSize: grid.batchSize,
    grain: plans[0]?.grain,
    note: plans.at(-1)?.note,
    warnings: plans.flatMap(({ warnings = [] }) => warnings),
    data: { ...grid, whole, floor },
  };
}

/** Gives quantiles to any method that gives tails: it locates one with pilots, and inverts the tail around it. */
export function withQuantiles(method: CaseMethod): CaseMethod {
  const dataOf = ({ questions, data }: Plan) => isQuantile(questions[0]) && (data as QuantileData);
  return {
    ...method,
    refusal: (model, question, refinements) => method.refusal(model, nearby(model, question), refinements),
    merit: method.merit && ((model, question) => method.merit?.(model, nearby(model, question)) ?? NaN),
    plan(model, questions, random, refinements) {
      const tails = questions.filter((question) => !isQuantile(question));
      return [
        ...(tails.length > 0 ? method.plan(model, tails, random, refinements) : []),
        ...questions
          .filter(isQuantile)
          .map((question) =>
            planQuantile(
              method,
              model,
              question,
              random.substream(`${question.measure} ${question.quantile}`),
              refinements,
            ),
          ),
      ];
    },
    sampler(plan, model) {
      const data = dataOf(plan);
      return data ? gridSampler(method, model, data) : method.sampler(plan, model);
    },
    estimate(plan, tallies) {
      const data = dataOf(plan);
      if (!data) return method.estimate(plan, tallies);
      return [
        invertTail(estimateGrid(method, data, tallies), chanceOf(plan.questions[0]), data.whole, data.floor),
      ];
    },
  };
}
