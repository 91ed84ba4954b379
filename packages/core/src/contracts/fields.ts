import type { Distribution } from './distribution.ts';

/** What a number measures, which decides the units that it may carry in a model file. */
export type Dimension = 'amount' | 'rate' | 'duration' | 'frequency';

interface Described {
  description?: string;
  optional?: boolean;
}

export interface NumberField extends Described {
  kind: 'number';
  dimension?: Dimension;
  integer?: boolean;
  /** Inclusive bounds. */
  min?: number;
  max?: number;
  /** Exclusive bounds. */
  above?: number;
  below?: number;
}

/** The schema of one parameter of a source, as plain data. */
export type Field =
  | NumberField
  | (Described & { kind: 'distribution'; dimension?: Dimension })
  | (Described & { kind: 'text'; choices?: readonly string[] })
  | (Described & { kind: 'boolean' })
  /** Only the library can give one: a model file is data. */
  | (Described & { kind: 'function' })
  | (Described & { kind: 'list'; of: Field })
  | (Described & { kind: 'group'; fields: Fields })
  | (Described & { kind: 'either'; of: readonly Field[] });

export type Fields = Readonly<Record<string, Field>>;

interface SimpleValues {
  number: number;
  distribution: Distribution;
  text: string;
  boolean: boolean;
  function: (x: number) => number;
}

type Value<F> = F extends { kind: 'list'; of: infer Item }
  ? Value<Item>[]
  : F extends { kind: 'group'; fields: infer Inner extends Fields }
    ? FieldValues<Inner>
    : F extends { kind: 'either'; of: readonly (infer Choice)[] }
      ? Value<Choice>
      : F extends { kind: infer Kind extends keyof SimpleValues }
        ? SimpleValues[Kind]
        : never;

/** The checked values of some fields. */
export type FieldValues<F extends Fields> = string extends keyof F
  ? Record<string, unknown>
  : { [Name in keyof F]: F[Name] extends { optional: true } ? Value<F[Name]> | undefined : Value<F[Name]> };
