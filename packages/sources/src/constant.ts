import { constantSource } from './chain-source.ts';
import { defineSource } from './define-source.ts';
import { field } from './field.ts';

export const constant = defineSource({
  type: 'constant',
  description: 'Sends at one rate all the time.',
  fields: { rate: field.rate() },
  create: ({ rate }, { time }) => constantSource(rate, time),
});
