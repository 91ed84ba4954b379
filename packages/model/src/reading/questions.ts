import { type Measure, type Question, takesLevel } from '@spillway/core';
import { FieldError } from '../field-error.ts';
import type { Mapping } from '../shape.ts';
import type { UnitConverter } from '../units/converter.ts';
import { shown } from '../wording.ts';
import type { CheckedSpec } from './checked-spec.ts';

const DEFAULT_MEASURES: Measure[] = ['overflow', 'loss'];

function dimensionOf(measure: Measure): 'duration' | 'amount' {
  return measure === 'congestion-duration' || measure === 'delay' ? 'duration' : 'amount';
}

/** A plain level serves every measure; one with a unit serves those that are counted in such units. */
function levelsFor(
  measure: Measure,
  measures: Measure[],
  levels: (number | string)[],
  converter: UnitConverter,
): number[] {
  const dimension = dimensionOf(measure);
  const asked: string[] = measures.filter(takesLevel).map(dimensionOf);
  const numbers = levels.flatMap((level, i) => {
    const field = `levels.${i}`;
    const quantity = converter.read(level, dimension, field);
    const own = quantity.unit?.dimension ?? dimension;
    if (own !== dimension && asked.includes(own)) return [];
    const number = converter.convert(quantity, dimension, field);
    if (!(number >= 0 && number < Infinity))
      throw new FieldError(field, `must be a number that is at least 0, not ${shown(level)}`);
    return [Math.abs(number)];
  });
  return [...new Set(numbers)].sort((a, b) => a - b);
}

/** Each measure at each of its levels, in rising order. Without levels, the watched queue's buffer is the level. */
export function questionsOf(
  spec: CheckedSpec,
  buffer: number | undefined,
  converter: UnitConverter,
): Question[] {
  const measures = [...new Set(spec.measures ?? DEFAULT_MEASURES)];
  if (measures.length === 0)
    throw new FieldError('measures', 'is empty: name at least one, or leave it out for overflow and loss');
  const { levels = [] } = spec;
  return measures.flatMap((measure) => {
    if (!takesLevel(measure)) return [{ measure }];
    if (levels.length === 0 && buffer !== undefined && dimensionOf(measure) === 'amount')
      return [{ measure, level: buffer }];
    const numbers = levelsFor(measure, measures, levels, converter);
    if (numbers.length > 0) return numbers.map((level) => ({ measure, level }));
    const cure =
      levels.length > 0
        ? `is a${dimensionOf(measure) === 'amount' ? 'n amount' : ' time'}`
        : 'says where, such as levels: [10, 100]';
    throw new FieldError('levels', `${measure} needs at least one level that ${cure}`);
  });
}

/** How many rows of results a case has, at most. It needs no checking first, so a limit is met at once. */
export function rowCountOf({ measures, levels }: Mapping): number {
  const distinct = (values: unknown) => (Array.isArray(values) ? [...new Set(values)] : undefined);
  const levelCount = distinct(levels)?.length || 1;
  return (distinct(measures) ?? DEFAULT_MEASURES).reduce(
    (rows, measure) => rows + (takesLevel(measure) ? levelCount : 1),
    0,
  );
}
