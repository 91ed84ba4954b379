import {
  emptyTally,
  type Measure,
  type Model,
  offeredRate,
  type Question,
  type Random,
  record,
  sum,
  summarize,
} from '@spillway/core';
import type { Sampling } from '../routed.ts';
import { basicRefusal, batchSizeFor, meritWith, sampleCostOf, spreadDoubt, spreadRefusal } from '../trust.ts';
import { ROOT_TOLERANCE } from './renewal-class.ts';
import { RenewalPath } from './renewal-path.ts';
import { mixtureFor, type RenewalInput, renewalInput } from './renewal-twist.ts';

const SERVED: readonly Measure[] = ['overflow', 'loss', 'mean'];
const PILOT_PATHS = 20;

function spreadAt(model: Model, { level = 0 }: Question): number {
  return mixtureFor(renewalInput(model) as RenewalInput, level).spread;
}

/** The relative error of the roots and tables. It matters where every path has the same weight. */
function numericalError(model: Model): number {
  const { renewals } = (renewalInput(model) as RenewalInput).twists[0];
  return sum(
    renewals.map(({ count, laws }) => count * (ROOT_TOLERANCE + sum(laws.map(({ error = 0 }) => error)))),
  );
}

/** Estimates from one reversed path each. The content has the law of the highest that S ever gets. */
function scorerOf(model: Model, { measure, level = 0 }: Question) {
  const input = renewalInput(model) as RenewalInput;
  const twists = measure === 'mean' ? input.twists : mixtureFor(input, level).twists;
  const path = new RenewalPath(input.chains, twists);
  const { theta } = twists[twists.length - 1];
  const offered = offeredRate(model);
  function score(random: Random): number {
    path.start(random);
    if (measure === 'overflow') return path.passage(level, -Infinity, random);
    if (measure === 'mean') {
      // E[Q] = ∫ P(Q > x) dx, at an x that is drawn with the density θ·e^(−θx).
      const draw = random.exponential();
      return (path.passage(draw / theta, -Infinity, random) * Math.exp(draw)) / theta;
    }
    // What comes in above capacity now is lost if the buffer has filled since it was last empty.
    const first = path.netRate;
    if (first <= 0) return 0;
    const depth = path.slotted ? first * random.uniform() : 0;
    return (first * path.passage(level + depth, depth, random)) / offered;
  }
  return { path, score };
}

/** Time reversal for light-tailed general sojourns, which are tilted exponentially. */
export const twistedSojourns: Sampling<{ spread: number; error: number }> = {
  refusal(model, question, refinements) {
    if (!SERVED.includes(question.measure)) return `it does not estimate ${question.measure}`;
    const input = basicRefusal(model, refinements) ?? renewalInput(model);
    return typeof input === 'string' ? input : spreadRefusal(spreadAt(model, question));
  },
  merit: (model, question) => meritWith(6, spreadAt(model, question)),
  plan: (model, questions, random) =>
    questions.map((question) => {
      const { path, score } = scorerOf(model, question);
      for (let i = 0; i < PILOT_PATHS; i++) score(random);
      const events = path.events / PILOT_PATHS;
      return {
        questions: [question],
        batchSize: batchSizeFor(2 * events),
        sampleCost: sampleCostOf(model, events),
        data: { spread: spreadAt(model, question), error: numericalError(model) },
      };
    }),
  sampler({ questions: [question] }, model) {
    const { score } = scorerOf(model, question);
    return (size, random) => {
      const tally = emptyTally();
      for (let i = 0; i < size; i++) record(tally, score(random));
      return [tally];
    };
  },
  estimate({ data }, [tally]) {
    const estimate = summarize(tally);
    const doubt = estimate.doubt ?? spreadDoubt(data.spread, tally.hits, 'paths that reach the level');
    return [{ ...estimate, stdError: Math.hypot(estimate.stdError, data.error * estimate.value), doubt }];
  },
};
