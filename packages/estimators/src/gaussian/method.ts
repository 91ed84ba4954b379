import { rateVariance } from '@spillway/analytic';
import {
  allowingForCauses,
  allowingForSkew,
  type Estimate,
  emptyTally,
  hasDynamics,
  type Method,
  type Model,
  offeredRate,
  type Plan,
  type Question,
  type Random,
  type RareCause,
  record,
  type Sampler,
  storableCauses,
  summarize,
  type Totals,
} from '@spillway/core';
import { bufferFor, simulableOf } from '@spillway/queues';
import { checkVariances, hasGaussianSource, summedVariance } from '@spillway/sources';
import { corrected, roughnessRatios, withExtrapolation } from './correction.ts';
import { type DrawnInput, inputSampler, meanModel } from './drawn-model.ts';
import { type Layout, layoutOf, WARM_UP } from './layout.ts';
import { combined, totalsOfPath } from './replication.ts';

interface Data extends Layout {
  antithetic: boolean;
  ratios: number[];
  /** By question: what the other sources have that replications may be too short to meet. */
  causes: RareCause[][];
}

const STEPS_A_BATCH = 2 ** 16;
/** Doubling the step makes it 4 times as rough if the rate is smooth, and 2.8 times for `iou`. */
const SMOOTH_RATE = 3.6;

function refusalOf(model: Model, { measure, level }: Question): string | undefined {
  if (!hasGaussianSource(model)) return 'it needs Gaussian input';
  for (const { server } of model.queues) {
    if (server.kind === 'packet') return 'a Gaussian rate can be negative, so it cannot be sent as packets';
    if (!hasDynamics(server.capacity)) return 'a capacity cannot be Gaussian';
  }
  if (measure !== 'loss') return undefined;
  if (offeredRate(model) <= 0) return 'loss is a share of the mean input, which is 0';
  const watched = model.sources.filter(
    ({ source, queue }) => source.gaussian && queue === model.queues.length - 1,
  );
  const rough = watched.length > 0 && rateVariance(summedVariance(watched)) === undefined;
  return level === 0 && model.time === 'continuous' && rough
    ? 'without a buffer, Brownian or fBm input in continuous time loses an infinite amount'
    : undefined;
}

function planOf(model: Model, questions: Question[], random: Random, antithetic: boolean): Plan<Data> {
  const layout = layoutOf(model, questions, random);
  const ratios = roughnessRatios(model, layout.step);
  if (questions[0].measure === 'cycle-overflow' && ratios[0] < SMOOTH_RATE) {
    layout.doubt =
      'a rate as rough as this starts infinitely many tiny busy periods, so the share falls to 0 as the grid ' +
      `is refined; this is about its value at a step of ${layout.step.toPrecision(2)}`;
  }
  const batchSize = Math.max(2, STEPS_A_BATCH / layout.steps);
  const others = simulableOf(meanModel(model));
  const causes = questions.map((question) => storableCauses(others.rareCauses(question)));
  return { questions, batchSize, data: { ...layout, antithetic, ratios, causes } };
}

function samplerOf({ questions, data }: Plan<Data>, model: Model): Sampler {
  const draw = inputSampler(model, data.step, data.steps);
  const observe = (inputs: DrawnInput[], random: Random): Totals[] => {
    const plain = totalsOfPath(model, questions, data, inputs, random);
    if (!data.antithetic) return plain;
    const negated = inputs.map((input) => ({ ...input, increments: input.increments.map((x) => -x) }));
    const mirrored = totalsOfPath(model, questions, data, negated, random.mirrored());
    return plain.map((totals, k) => combined(totals, mirrored[k], [1, 1]));
  };
  return (size, random) => {
    const tallies = Array.from({ length: data.ratios.length + 3 }, () => questions.map(emptyTally));
    for (let done = 0; done < size; ) {
      for (const inputs of draw(random).slice(0, size - done)) {
        withExtrapolation(observe(inputs, random.substream(done++)), data.ratios).forEach(
          ({ numerators, denominators }, k) => {
            for (const [i, tally] of tallies[k].entries()) record(tally, numerators[i], denominators[i]);
          },
        );
      }
    }
    return tallies.flat();
  };
}

/** Direct simulation with Gaussian sources. Replications are independent, so long memory cannot fool the interval. */
export const gaussianDirect: Method<Data> = {
  name: 'direct',
  refusal: (model, question, { controlVariates }) =>
    refusalOf(model, question) ??
    (controlVariates ? 'it has no control variates for Gaussian input' : undefined),
  merit: () => 1,
  plan(model, questions, random, { antithetic }) {
    checkVariances(model);
    const keyOf = (question: Question) => `${bufferFor(model, question)} ${question.measure}`;
    return [...new Set(questions.map(keyOf))].map((key) =>
      planOf(
        model,
        questions.filter((question) => keyOf(question) === key),
        random.substream(key),
        antithetic,
      ),
    );
  },
  sampler: samplerOf,
  estimate: ({ questions, data: { ratios, doubt, causes, step, steps } }, tallies) =>
    questions.map(({ measure }, i): Estimate => {
      const own = tallies.filter((_, k) => k % questions.length === i);
      const warmUp = WARM_UP * step * steps;
      const coverage = { runs: own[0].count, length: step * steps - warmUp, warmUp, amplified: false };
      return {
        ...allowingForCauses(
          allowingForSkew(corrected(measure, own.map(summarize), ratios)),
          causes[i],
          coverage,
        ),
        ...(measure === 'overflow' && { largestScore: 1 }),
        ...(doubt && { doubt, doubtIsFinal: true }),
      };
    }),
};
