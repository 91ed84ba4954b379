import {
  emptyTally,
  type Measure,
  type Method,
  type Question,
  type Random,
  record,
  summarize,
} from '@spillway/core';
import {
  batchSizeFor,
  meritWith,
  refinementRefusal,
  sampleCostOf,
  spreadDoubt,
  spreadRefusal,
} from '../trust.ts';
import { RenewalPath } from './renewal-path.ts';
import { type RenewalTwist, renewalTwist } from './renewal-twist.ts';

const SERVED: readonly Measure[] = ['overflow', 'loss', 'mean'];
const PILOT_PATHS = 20;

/** One reversed path's estimate. The content has the law of the highest that S ever gets. */
function score(
  path: RenewalPath,
  twist: RenewalTwist,
  { measure, level = 0 }: Question,
  random: Random,
): number {
  path.start(random);
  if (measure === 'overflow') return path.passage(level, -Infinity, random);
  if (measure === 'mean') {
    // E[Q] = ∫ P(Q > x) dx, at an x that is drawn with the density θ·e^(−θx).
    const draw = random.exponential();
    return (path.passage(draw / twist.theta, -Infinity, random) * Math.exp(draw)) / twist.theta;
  }
  // What comes in above capacity now is lost if the buffer filled since it was last empty.
  const first = path.netRate;
  if (first <= 0) return 0;
  const depth = twist.chains.time === 'slotted' ? first * random.uniform() : 0;
  return (first * path.passage(level + depth, depth, random)) / twist.meanOffered;
}

/** Time reversal for light-tailed general sojourns, which are tilted exponentially. */
export const twistedSojourns: Method<{ spread: number }> = {
  name: 'importance',
  refusal(model, { measure }, refinements) {
    if (!SERVED.includes(measure)) return `twisted sojourns do not estimate ${measure}`;
    const twist = refinementRefusal(refinements) ?? renewalTwist(model);
    return typeof twist === 'string' ? twist : spreadRefusal(twist.spread);
  },
  merit(model) {
    const twist = renewalTwist(model);
    return typeof twist === 'string' ? 0 : meritWith(6, twist.spread);
  },
  plan(model, questions, random) {
    const twist = renewalTwist(model) as RenewalTwist;
    const path = new RenewalPath(twist);
    return questions.map((question) => {
      path.events = 0;
      for (let i = 0; i < PILOT_PATHS; i++) score(path, twist, question, random);
      const events = path.events / PILOT_PATHS;
      const sampleCost = sampleCostOf(model, events);
      return {
        questions: [question],
        batchSize: batchSizeFor(2 * events),
        sampleCost,
        data: { spread: twist.spread },
      };
    });
  },
  sampler({ questions: [question] }, model) {
    const twist = renewalTwist(model) as RenewalTwist;
    const path = new RenewalPath(twist);
    return (size, random) => {
      const tally = emptyTally();
      for (let i = 0; i < size; i++) record(tally, score(path, twist, question, random));
      return [tally];
    };
  },
  estimate({ data }, [tally]) {
    const estimate = summarize(tally);
    const doubt = estimate.doubt ?? spreadDoubt(data.spread, tally.hits, 'paths that reach the level');
    return [{ ...estimate, doubt }];
  },
};
