import { emptyTally, findMinimum, type Model, oncePer, record, summarize } from '@spillway/core';
import { cumulantOf, decayRate, type NetInput, netInputOf } from '@spillway/markov';
import { passageFactors, spreadOf } from '../copies/spread.ts';
import type { Sampling } from '../routed.ts';
import {
  basicRefusal,
  batchSizeFor,
  copiesOf,
  meritWith,
  sampleCostOf,
  spreadDoubt,
  spreadRefusal,
} from '../trust.ts';
import { Crossings } from './crossings.ts';
import { SpellCloud } from './spell-cloud.ts';

interface Twist {
  net: NetInput;
  theta: number;
  spread: number;
}

interface CloudPlan {
  spread: number;
  /** The states that are drawn to find the starts of one cloud, and again for its denominator. */
  draws: number;
  /** Rates of spells are counted in units of e^this, so that they cannot underflow. */
  logUnit: number;
}

const PILOT_DRAWS = 2000;
const STARTS_A_CLOUD = 50;

/** A large area comes soonest under θ*. A long spell stays near the capacity, under the twist with no drift. */
const study = oncePer((model: Model) => {
  const net = netInputOf(model);
  if (typeof net === 'string') return net;
  const decay = decayRate(net);
  if (decay === 0) return 'at a load of 1 or more no twist makes a spell longer';
  if (decay === Infinity) return 'the content is bounded, so it has no twist';
  const twistBy = (theta: number): Twist => ({
    net,
    theta,
    spread: spreadOf(passageFactors(net, theta), net.constant),
  });
  return {
    area: twistBy(decay),
    duration: twistBy(findMinimum((theta) => cumulantOf(net, theta), 0, decay, 15)),
  };
});

function twistOf(model: Model, measure: string): Twist | string {
  const found = study(model);
  return typeof found === 'string' ? found : found[measure === 'congestion-area' ? 'area' : 'duration'];
}

/** Congestion measures of any number of chains. Each observation is a whole cloud of spells. */
export const spellClouds: Sampling<CloudPlan> = {
  refusal(model, { measure }, refinements) {
    const twist = basicRefusal(model, refinements) ?? twistOf(model, measure);
    return typeof twist === 'string' ? twist : spreadRefusal(twist.spread);
  },
  merit: (model, { measure }) => meritWith(5, (twistOf(model, measure) as Twist).spread),
  plan(model, questions, random) {
    const { net } = twistOf(model, questions[0].measure) as Twist;
    const { logRate, starts } = new Crossings(net, 0).rate(PILOT_DRAWS, random);
    const draws = Math.ceil((STARTS_A_CLOUD * PILOT_DRAWS) / Math.max(2, starts));
    return questions.map((question) => {
      const { theta, spread } = twistOf(model, question.measure) as Twist;
      const cloud = new SpellCloud(net, question.measure, theta);
      cloud.run(question.level ?? 0, draws, random);
      const events = cloud.events + (draws * copiesOf(model)) / 2;
      return {
        questions: [question],
        batchSize: batchSizeFor(events),
        sampleCost: sampleCostOf(model, events),
        data: { spread, draws, logUnit: starts > 0 ? logRate : 0 },
      };
    });
  },
  sampler({ questions: [{ measure, level = 0 }], data: { draws, logUnit } }, model) {
    const { net, theta } = twistOf(model, measure) as Twist;
    const cloud = new SpellCloud(net, measure, theta);
    const all = new Crossings(net, 0);
    return (size, random) => {
      const [share, passages] = [emptyTally(), emptyTally()];
      for (let i = 0; i < size; i++) {
        const large = Math.exp(cloud.run(level, draws, random) - logUnit);
        record(share, large, Math.exp(all.rate(draws, random).logRate - logUnit));
        record(passages, cloud.passages);
      }
      return [share, passages];
    };
  },
  estimate({ data }, [share, { count, mean, scale }]) {
    const estimate = summarize(share);
    return [
      {
        ...estimate,
        doubt: estimate.doubt ?? spreadDoubt(data.spread, count * mean * scale, 'spells that pass the level'),
      },
    ];
  },
};
