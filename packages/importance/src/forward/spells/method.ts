import {
  emptyTally,
  logSumExp,
  type Model,
  pickIndex,
  type Question,
  type Random,
  record,
  sum,
  summarize,
  unmetShare,
} from '@spillway/core';
import type { Sampling } from '../routed.ts';
import { basicRefusal, batchSizeFor } from '../work.ts';
import { type SpellChain, spellChainOf } from './spell-chain.ts';
import { SpellTwists } from './spell-twist.ts';
import { ALL_SPELLS, type Stratum, strataOf, stratumChain } from './strata.ts';

/** Finds the η by which the size is tilted. */
type Tuner = (twists: SpellTwists, level: number, random: Random) => number;

interface SpellPlan {
  strata: (Stratum & { eta: number; share: number })[];
  /** No spell weighs more. */
  bound: number;
}

const PILOT_SPELLS = 50;
const BLIND = 'one spell of the largest weight would still move the estimate too much';

function twistsOf(model: Model, { measure }: Question, stratum: Stratum): SpellTwists {
  return new SpellTwists(stratumChain(spellChainOf(model) as SpellChain, stratum), measure);
}

/** A stratum is drawn in proportion to its bound, so the sum of those bounds every weight. */
function designOf(model: Model, question: Question, tune: Tuner, random: Random): SpellPlan {
  const { measure, level = 0 } = question;
  const tuned = strataOf(spellChainOf(model) as SpellChain, measure, level).map((stratum) => {
    const twists = twistsOf(model, question, stratum);
    const eta = twists.logBound(0, level) > -Infinity ? tune(twists, level, random) : 0;
    return { stratum: { ...stratum, eta }, log: twists.logBound(eta, level) };
  });
  const total = logSumExp(tuned.map(({ log }) => log));
  const strata = tuned.map(({ stratum, log }) => ({ ...stratum, share: Math.exp(log - total) }));
  return { strata: strata.filter(({ share }) => share > 0), bound: Math.exp(total) };
}

function scorerOf(model: Model, question: Question, { strata }: SpellPlan) {
  const walks = strata.map((stratum) => twistsOf(model, question, stratum).walk(stratum.eta));
  const shares = strata.map(({ share }) => share);
  function score(random: Random): number {
    const index = shares.length > 1 ? pickIndex(shares, random.uniform()) : 0;
    return walks[index].passage(question.level ?? 0, random) / shares[index];
  }
  return { score, events: () => sum(walks.map(({ events }) => events)) };
}

/** Independent spells from their exact start, with the duration or the area tilted towards the level. */
export function spellSampling(merit: number, tune: Tuner): Sampling<SpellPlan> {
  return {
    refusal(model, _question, refinements) {
      const spell = basicRefusal(model, refinements) ?? spellChainOf(model);
      return typeof spell === 'string' ? spell : undefined;
    },
    merit: () => merit,
    plan(model, questions, random) {
      const spell = spellChainOf(model) as SpellChain;
      return questions.map((question) => {
        const data = designOf(model, question, tune, random);
        const plain = { strata: [{ ...ALL_SPELLS, eta: 0, share: 1 }], bound: 1 };
        const [events, plainEvents] = [data, plain].map((design) => {
          const scorer = scorerOf(model, question, design);
          for (let i = 0; i < PILOT_SPELLS; i++) scorer.score(random);
          return 1 + scorer.events() / PILOT_SPELLS;
        });
        return {
          questions: [question],
          batchSize: batchSizeFor(events + spell.start.length / 10),
          sampleCost: events / plainEvents,
          data,
        };
      });
    },
    sampler({ questions: [question], data }, model) {
      const { score } = scorerOf(model, question, data);
      return (size, random) => {
        const tally = emptyTally();
        for (let i = 0; i < size; i++) record(tally, score(random));
        return [tally];
      };
    },
    estimate({ data: { bound } }, [tally]) {
      const estimate = summarize(tally);
      // A kind of spell that has not yet been seen can add about bound ÷ count to the mean.
      const blind = bound * unmetShare(tally.count);
      const widened = estimate.hits > 0 && blind > estimate.stdError && { stdError: blind, unseen: BLIND };
      return [{ ...estimate, ...widened, largestScore: bound }];
    },
  };
}

export const twistedSpells = spellSampling(6, (twists, level) => twists.centredOn(level));
