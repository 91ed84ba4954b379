import { emptyTally, type Random, record, summarize } from '@spillway/core';
import type { Sampling } from '../routed.ts';
import { basicRefusal, batchSizeFor } from '../trust.ts';
import { type SpellChain, spellChainOf } from './spell-chain.ts';
import { SpellTwists } from './spell-twist.ts';

/** Finds the η by which the size is tilted. */
type Tuner = (twists: SpellTwists, level: number, random: Random) => number;

const PILOT_SPELLS = 50;
const BLIND = 'one spell of the largest weight would still move the estimate by more than its error';

/** Independent spells from their exact start, with the duration or the area tilted towards the level. */
export function spellSampling(merit: number, tune: Tuner): Sampling<{ eta: number; bound: number }> {
  return {
    refusal(model, _question, refinements) {
      const spell = basicRefusal(model, refinements) ?? spellChainOf(model);
      return typeof spell === 'string' ? spell : undefined;
    },
    merit: () => merit,
    plan(model, questions, random) {
      const spell = spellChainOf(model) as SpellChain;
      return questions.map((question) => {
        const { measure, level = 0 } = question;
        const twists = new SpellTwists(spell, measure);
        const eta = tune(twists, level, random);
        const [events, plainEvents] = [twists.walk(eta), twists.walk(0)].map((walk) => {
          for (let i = 0; i < PILOT_SPELLS; i++) walk.passage(level, random);
          return 1 + walk.events / PILOT_SPELLS;
        });
        return {
          questions: [question],
          batchSize: batchSizeFor(events + spell.start.length / 10),
          sampleCost: events / plainEvents,
          data: { eta, bound: Math.exp(twists.logBound(eta, level)) },
        };
      });
    },
    sampler({ questions: [{ measure, level = 0 }], data }, model) {
      const walk = new SpellTwists(spellChainOf(model) as SpellChain, measure).walk(data.eta);
      return (size, random) => {
        const tally = emptyTally();
        for (let i = 0; i < size; i++) record(tally, walk.passage(level, random));
        return [tally];
      };
    },
    estimate({ data: { bound } }, [tally]) {
      const estimate = summarize(tally);
      // A kind of spell that has not yet been seen can add about bound ÷ count to the mean.
      const blind = bound / tally.count > Math.max(estimate.stdError, 1e-3 * estimate.value);
      return [{ ...estimate, doubt: estimate.doubt ?? (blind ? BLIND : undefined), largestScore: bound }];
    },
  };
}

export const twistedSpells = spellSampling(6, (twists, level) => twists.centredOn(level));
