import type { FieldValues, SourceContext } from '@spillway/core';
import { chainSource } from './chain-source.ts';
import { defineSource } from './define-source.ts';
import { field } from './field.ts';
import {
  checkedGenerator,
  checkedTransitions,
  checkIrreducible,
  checkStateCount,
  transitionsFromCounts,
} from './matrices.ts';

export const ratesField = field.list(field.rate(), { description: 'The rate in each state.' });

/** The ways to say how a chain moves. */
export const movementFields = {
  generator: field.optional(
    field.list(field.list({ kind: 'number', dimension: 'frequency' }), {
      description: 'In continuous time: the transition rates. Each row sums to 0.',
    }),
  ),
  transitions: field.optional(
    field.list(field.list(field.number({ min: 0 })), {
      description: 'In slotted time: the transition probabilities. Each row sums to 1.',
    }),
  ),
  counts: field.optional(
    field.list(field.list(field.number({ min: 0 })), {
      description: 'In slotted time: how often each transition was observed.',
    }),
  ),
};

const READERS = {
  generator: checkedGenerator,
  transitions: checkedTransitions,
  counts: transitionsFromCounts,
};

export interface Movement {
  /** The field that gave the matrix. */
  name: string;
  matrix: number[][];
}

/** The matrix of a chain, from whichever field gives it, if any does. */
export function movementOf(
  fields: FieldValues<typeof movementFields>,
  states: number,
  { time, fail }: SourceContext,
): Movement | undefined {
  const given = (['generator', 'transitions', 'counts'] as const).filter((name) => fields[name]);
  if (given.length === 0) return undefined;
  const [name, other] = given;
  if (other) fail(other, `give either ${name} or ${other}, not both`);
  if (time === 'slotted' && name === 'generator') {
    fail(name, 'is for continuous time: a slotted chain takes transitions or counts');
  }
  if (time === 'continuous' && name !== 'generator') {
    fail(name, 'is for slotted time: give a generator, or set time: slotted');
  }
  return { name, matrix: READERS[name](fields[name] ?? [], states, name, fail) };
}

export function missingMovement({ time, fail }: SourceContext): never {
  if (time === 'slotted') fail('transitions', 'is missing: a slotted chain needs transitions or counts');
  return fail('generator', 'is missing: a chain in continuous time needs the matrix of its transition rates');
}

export const markov = defineSource({
  type: 'markov',
  description: 'Sends at the rate of the state that a Markov chain is in.',
  fields: { rates: ratesField, ...movementFields },
  create({ rates, ...fields }, context) {
    checkStateCount(rates.length, context.fail);
    const { name, matrix } = movementOf(fields, rates.length, context) ?? missingMovement(context);
    checkIrreducible(matrix, name, context.fail);
    return { ...chainSource({ time: context.time, rates, matrix }), counts: fields.counts };
  },
});
