import {
  type Chain,
  dot,
  type FeedbackChains,
  type FieldValues,
  pickIndex,
  type Source,
  type SourceContext,
} from '@spillway/core';
import { isIrreducible, stationaryLaw } from '@spillway/markov';
import { chainSource, departuresOf } from './chain-source.ts';
import { defineSource } from './define-source.ts';
import { field } from './field.ts';
import { missingMovement, movementFields, movementOf, ratesField } from './markov.ts';
import { checkIrreducible, checkStateCount, closedClasses } from './matrices.ts';

const regimeFields = { rates: field.optional(ratesField), ...movementFields };

/** The chain of a regime. What the regime leaves out is as in the base chain. */
function regimeChain(
  regime: FieldValues<typeof regimeFields>,
  place: string,
  base: Chain,
  context: SourceContext,
): Chain {
  const fail: SourceContext['fail'] = (name, problem) => context.fail(`${place}.${name}`, problem);
  const states = base.rates.length;
  const { rates = base.rates } = regime;
  if (rates.length !== states)
    fail('rates', `must have ${states} rates, one for each state, not ${rates.length}`);
  const movement = movementOf(regime, states, { ...context, fail });
  return { time: base.time, rates, matrix: movement?.matrix ?? base.matrix };
}

/** The law to which a chain settles from any start, if there is one. It may leave some states for good. */
function limitingLaw({ rates, matrix }: Chain): number[] | undefined {
  const [kept, ...others] = closedClasses(matrix);
  if (others.length > 0) return undefined;
  const within = kept.map((i) => kept.map((j) => matrix[i][j]));
  const law = stationaryLaw({ matrix: within });
  return rates.map((_, state) => law[kept.indexOf(state)] ?? 0);
}

/** A regime above level 0 leaves the base chain nothing but the empty queue. */
function withoutLevelZero(chains: FeedbackChains): FeedbackChains {
  const [lowest, ...above] = chains.above;
  if (lowest?.level !== 0) return chains;
  return { base: lowest.chain, whenEmpty: chains.whenEmpty ?? chains.base, above };
}

function feedbackSource(chains: FeedbackChains, fail: SourceContext['fail']): Source {
  const { base, whenEmpty, above } = chains;
  const regimes = [whenEmpty ?? base, base, ...above.map(({ chain }) => chain)];
  const top = regimes[regimes.length - 1];
  const topLaw =
    limitingLaw(top) ??
    fail(
      'above',
      'the top regime has no one mean rate: its chain is reducible, with several sets of states that it never leaves',
    );
  const startLaw = limitingLaw(base) ?? topLaw;
  const departures = regimes.map(departuresOf);
  return {
    meanRate: dot(topLaw, top.rates),
    peakRate: Math.max(...regimes.map(({ rates }) => Math.max(...rates))),
    thresholds: above.map(({ level }) => level),
    // What builds on the chains needs them irreducible while the queue holds something.
    feedback: regimes.slice(1).every(({ matrix }) => isIrreducible(matrix)) ? chains : undefined,
    start: (random) => [pickIndex(startLaw, random.uniform())],
    rate: (state, queue) => regimes[queue.regime].rates[state[0]],
    sojourn: (state, _random, queue) => departures[queue.regime][state[0]].sojourn,
    change(state, random, _elapsed, queue) {
      state[0] = departures[queue.regime][state[0]].next(random);
    },
  };
}

export const feedback = defineSource({
  type: 'feedback',
  description: 'A Markov source that moves or sends otherwise while its queue is empty, or above a level.',
  fields: {
    rates: ratesField,
    ...movementFields,
    whenEmpty: field.optional(
      field.group(regimeFields, { description: 'What holds while the queue is empty.' }),
    ),
    above: field.optional(
      field.list(field.group({ level: field.amount(), ...regimeFields }), {
        description: 'What holds while the content exceeds a level.',
      }),
    ),
  },
  create({ rates, whenEmpty, above = [], ...fields }, context) {
    const { time, fail } = context;
    checkStateCount(rates.length, fail);
    const { name, matrix } = movementOf(fields, rates.length, context) ?? missingMovement(context);
    checkIrreducible(matrix, name, fail);
    const base = { time, rates, matrix };
    if (!whenEmpty && above.length === 0) return chainSource(base);
    const regimes = above.map(({ level, ...regime }, i) => {
      if (above.findIndex((other) => other.level === level) < i) {
        fail(`above.${i}.level`, `another regime starts at ${level} too: give each its own level`);
      }
      return { level, chain: regimeChain(regime, `above.${i}`, base, context) };
    });
    const chains = {
      base,
      whenEmpty: whenEmpty && regimeChain(whenEmpty, 'whenEmpty', base, context),
      above: regimes.sort((a, b) => a.level - b.level),
    };
    return feedbackSource(withoutLevelZero(chains), fail);
  },
});
