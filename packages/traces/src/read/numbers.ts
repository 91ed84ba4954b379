import type { DecimalMark } from './options.ts';

/** Whole digits, perhaps in groups of three (or Indian twos); a fraction; an exponent. */
const FORMS = {
  point:
    /^[-+]?(?=\.?\d)(?:\d*|[1-9]\d{0,2}(?:[,'’\s]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?(?:e[-+]?\d+)?$/i,
  comma: /^[-+]?(?=,?\d)(?:\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,\d+)?(?:e[-+]?\d+)?$/i,
};

const PLAIN = /^\d+(?:\.\d+)?$/;

/** A number as JavaScript spells it, or undefined if the text is not a number with that decimal mark. */
export function plainNumber(text: string, decimal: DecimalMark): string | undefined {
  if (decimal === 'point' && PLAIN.test(text)) return text;
  const signed = text.replace('−', '-');
  if (!FORMS[decimal].test(signed)) return undefined;
  return decimal === 'point'
    ? signed.replace(/[,'’\s]/g, '')
    : signed.replace(/[.'’\s]/g, '').replace(',', '.');
}

/** NaN if the text is not a number. */
export function parseNumber(text: string, decimal: DecimalMark): number {
  return Number(plainNumber(text, decimal));
}

/** The number under whichever decimal mark reads it, for a first look at a column. */
export function roughNumber(text: string): number {
  return Number(plainNumber(text, 'point') ?? plainNumber(text, 'comma'));
}

/** The decimal mark that most cells call for. Cells such as 12 and 1,234 call for neither. */
export function evidentMark(cells: string[]): DecimalMark | undefined {
  let lead = 0;
  for (const cell of cells) {
    lead +=
      Number(plainNumber(cell, 'point') !== undefined) - Number(plainNumber(cell, 'comma') !== undefined);
  }
  return lead > 0 ? 'point' : lead < 0 ? 'comma' : undefined;
}

/** Whether the decimal mark decides between a number and a thousand times as much. */
export function isAmbiguous(cell: string): boolean {
  return /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/.test(cell);
}

/** Whether a cell is what programs write where they have no value. */
export function isPlaceholder(cell: string): boolean {
  return /^(?:|-|\?|#?n\/?a|nan|null|none|inf)$/i.test(cell);
}
