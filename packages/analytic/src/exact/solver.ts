import {
  type Measure,
  type Model,
  NumericalError,
  type Question,
  type Solver,
  takesLevel,
} from '@spillway/core';
import { isCongestion, knownAnswer, measureRefusal } from '@spillway/queues';
import {
  type GeneralOnInput,
  generalOnInput,
  generalOnMean,
  generalOnOverflow,
} from '../transforms/general-on.ts';
import { solveChains } from './chains.ts';
import { roundingError } from './conditioning.ts';
import { expansionMean, expansionTail, type OnOffInput, onOffExpansion, onOffInput } from './on-off.ts';
import { packetRefusal } from './packets.ts';
import { hasRegimes, regimesRefusal } from './regimes.ts';
import { transferMeasure } from './transfers.ts';
import { withWorkLimit } from './work.ts';

type Route = Solver['solve'];

/** The relative accuracy of an exact answer that comes without a warning. */
const PROMISED = 1e-6;
const OF_CONTENT: readonly Measure[] = ['overflow', 'mean'];
/** Flows without a limit are a chain cut off where only answers below this could tell. */
const TRUNCATION_SHOWS = 1e-100;

const known: Route = (model, questions) =>
  questions.map((question) => knownAnswer(model, question)?.value ?? NaN);

const transfers: Route = (model, questions) =>
  questions.map(({ measure }) => transferMeasure(model, measure));

const closedForm: Route = (model, questions) => {
  const expansion = onOffExpansion(onOffInput(model) as OnOffInput);
  return questions.map(({ measure, level = 0 }) =>
    takesLevel(measure) ? expansionTail(expansion, level) : expansionMean(expansion),
  );
};

const inversion: Route = (model, questions, warn) => {
  const input = generalOnInput(model) as GeneralOnInput;
  return questions.map(({ measure, level = 0 }) =>
    takesLevel(measure) ? generalOnOverflow(input, level, warn) : generalOnMean(input),
  );
};

/** E[Q] comes almost free with the tail, and `refined` will ask for it next. */
const means = new WeakMap<Model, number>();

const chains: Route = (model, questions, warn) => {
  const mean = means.get(model);
  if (mean !== undefined && questions.every(({ measure }) => measure === 'mean'))
    return questions.map(() => mean);
  const withMean = questions.some(({ measure }) => OF_CONTENT.includes(measure));
  const values = solveChains(model, withMean ? [...questions, { measure: 'mean' }] : questions);
  if (withMean) means.set(model, values.pop() as number);
  const truncated = model.sources.some(
    ({ source: { flows, chain } }) => flows && chain && chain.rates.length <= flows.maxFlows,
  );
  if (truncated && values.some((value) => value < TRUNCATION_SHOWS)) {
    warn(`the number of flows is cut off far in its tail, so values below ${TRUNCATION_SHOWS} may read low`);
  }
  return values;
};

/** How a question is answered, or why it is not. */
function routeOf(model: Model, question: Question): Route | string {
  const { measure } = question;
  const meaningless = measureRefusal(model, question);
  if (meaningless) return meaningless;
  if (knownAnswer(model, question)) return known;
  if (measure === 'transfer-time' || measure === 'throughput') return transfers;
  if (measure.startsWith('delay')) return 'it does not give packet delays';
  if (OF_CONTENT.includes(measure) && onOffInput(model)) return closedForm;
  const notChains = regimesRefusal(model);
  if (notChains && !generalOnInput(model)) return notChains;
  if (notChains)
    return OF_CONTENT.includes(measure)
      ? inversion
      : 'with a general ON time it gives only overflow and mean';
  if (isCongestion(measure) && hasRegimes(model))
    return 'it does not follow the spells of sources with feedback';
  return packetRefusal(model) ?? chains;
}

export const exactSolver: Solver = {
  name: 'exact',
  refusal(model, question) {
    const route = routeOf(model, question);
    return typeof route === 'string' ? route : undefined;
  },
  solve(model, questions, warn) {
    const routes = questions.map((question) => routeOf(model, question));
    const values: number[] = [];
    for (const route of new Set(routes)) {
      if (typeof route === 'string') throw new NumericalError(route);
      const indices = [...routes.keys()].filter((i) => routes[i] === route);
      const found = route(
        model,
        indices.map((i) => questions[i]),
        warn,
      );
      for (const [k, i] of indices.entries()) values[i] = found[k];
    }
    const error = questions.reduce(
      (most, question, i) => Math.max(most, values[i] > 0 ? roundingError(model, question) : 0),
      0,
    );
    if (error > PROMISED) {
      warn(
        `the load is so near 1 that rounding it can move the answer by a share of ${error.toExponential(0)}`,
      );
    }
    return values;
  },
};

/** The same solver, refusing at once what would take more than so many multiplications. 1e9 take about a second. */
export function exactSolverWithin(mostWork: number): Solver {
  return { ...exactSolver, solve: (...asked) => withWorkLimit(mostWork, () => exactSolver.solve(...asked)) };
}
