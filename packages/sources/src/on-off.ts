import { defineSource } from './define-source.ts';
import { field } from './field.ts';
import { semiMarkovSource } from './semi-markov-source.ts';

export const onOff = defineSource({
  type: 'on-off',
  description: 'Sends at one rate while ON, and nothing while OFF.',
  fields: {
    rate: field.rate({ description: 'The rate while ON.' }),
    onTime: field.distribution({ description: 'The length of an ON period: its mean, or its distribution.' }),
    offTime: field.distribution({
      description: 'The length of an OFF period: its mean, or its distribution.',
    }),
  },
  create({ rate, onTime, offTime }, { time }) {
    const transitions = [
      [0, 1],
      [1, 0],
    ];
    return semiMarkovSource({ rates: [0, rate], transitions, sojourns: [offTime, onTime] }, time);
  },
});
