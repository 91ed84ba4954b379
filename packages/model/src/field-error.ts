import { InputError } from '@spillway/core';

/** A fault at a field of a model, such as `sources.0.onTime`. The reader adds the file and the line. */
export class FieldError extends InputError {
  readonly field: string;
  readonly problem: string;

  constructor(field: string, problem: string) {
    super(`${field && `${field}: `}${problem}${problem.endsWith('?') ? '' : '.'}`);
    this.field = field;
    this.problem = problem;
  }
}

/** The name of a field within another. Either may be empty. */
export function within(field: string, part: string | number): string {
  return field === '' || part === '' ? `${field}${part}` : `${field}.${part}`;
}
