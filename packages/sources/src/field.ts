import type { Dimension, Field, Fields, NumberField } from '@spillway/core';

type Bounds = Omit<NumberField, 'kind' | 'dimension' | 'optional'>;

interface About {
  description?: string;
}

const quantity =
  (dimension: Dimension, least: Bounds) =>
  (bounds: Bounds = {}) =>
    ({ kind: 'number', dimension, ...least, ...bounds }) as const;

/** The parameters that a source type can take. A quantity may carry its unit in a model file. */
export const field = {
  /** A number without a unit. */
  number: (bounds: Bounds = {}) => ({ kind: 'number', ...bounds }) as const,
  /** An amount of traffic, at least 0. */
  amount: quantity('amount', { min: 0 }),
  /** Traffic in a unit of time, at least 0. */
  rate: quantity('rate', { min: 0 }),
  /** A fixed time, above 0. */
  duration: quantity('duration', { above: 0 }),
  /** Events in a unit of time, above 0. */
  frequency: quantity('frequency', { above: 0 }),
  /** A random time, or a random amount if told so. The source receives its `Distribution`. */
  distribution: (about: About & { dimension?: Dimension } = {}) =>
    ({ kind: 'distribution', dimension: 'duration' as Dimension, ...about }) as const,
  text: (about: About & { choices?: readonly string[] } = {}) => ({ kind: 'text', ...about }) as const,
  boolean: (about: About = {}) => ({ kind: 'boolean', ...about }) as const,
  list: <Item extends Field>(of: Item, about: About = {}) => ({ kind: 'list', of, ...about }) as const,
  group: <Inner extends Fields>(fields: Inner, about: About = {}) =>
    ({ kind: 'group', fields, ...about }) as const,
  optional: <F extends Field>(inner: F) => ({ ...inner, optional: true }) as const,
};
