import { defineSource } from './define-source.ts';
import { field } from './field.ts';
import { ratesField } from './markov.ts';
import { checkedTransitions, checkIrreducible, checkStateCount } from './matrices.ts';
import { semiMarkovSource } from './semi-markov-source.ts';

export const semiMarkov = defineSource({
  type: 'semi-markov',
  description: 'Stays in each state for a time of any distribution, then jumps as a chain does.',
  fields: {
    rates: ratesField,
    transitions: field.list(field.list(field.number({ min: 0 })), {
      description: 'The jump chain: where each state leads when its sojourn ends. Each row sums to 1.',
    }),
    sojourns: field.list(field.distribution(), { description: 'The time spent in each state at a visit.' }),
  },
  create({ rates, transitions: given, sojourns }, { time, fail }) {
    checkStateCount(rates.length, fail);
    const transitions = checkedTransitions(given, rates.length, 'transitions', fail);
    checkIrreducible(transitions, 'transitions', fail);
    if (sojourns.length !== rates.length) {
      fail('sojourns', `must have ${rates.length} times, one for each of the rates, not ${sojourns.length}`);
    }
    return semiMarkovSource({ rates, transitions, sojourns }, time);
  },
});
