import { type Delimiter, isVoid, splitCells } from './cells.ts';
import { isDate, splitDateTime } from './dates.ts';
import { roughNumber } from './numbers.ts';
import { type ReadOptions, TraceError } from './options.ts';

export interface Line {
  number: number;
  text: string;
}

export type CellKind = 'number' | 'date-time' | 'date' | 'clock' | 'text' | 'empty';

export interface Column {
  /** Its place among the cells of a row. */
  index: number;
  /** Its place as a reader would count it: from 1, without the empty columns that padding makes. */
  number: number;
  name?: string;
  kind: CellKind;
  /** Its cells in the first rows. */
  cells: string[];
}

/** The shape of a table, as its first lines show it. */
export interface Layout {
  delimiter: Delimiter;
  columns: Column[];
  /** The most cells that a row may have. */
  width: number;
  header?: Line;
  /** Lines of text above the header. */
  titles: Line[];
  firstRow: number;
}

const DELIMITERS: Delimiter[] = ['\t', ';', '|', ',', ' '];
const ROWS_TO_JUDGE = 200;

function kindOf(cell: string): CellKind {
  if (cell === '') return 'empty';
  if (!Number.isNaN(roughNumber(cell))) return 'number';
  const date = splitDateTime(cell)?.date;
  if (date === '') return 'clock';
  if (date === undefined || !isDate(date)) return 'text';
  return date === cell ? 'date' : 'date-time';
}

function isData(kind: CellKind): boolean {
  return kind !== 'text' && kind !== 'empty';
}

function mostCommon<T>(values: T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** The kind of each column that at least half of the rows reach. Data wins a tie with text. */
function columnKinds(rows: string[][]): CellKind[] {
  const width = rows.map((row) => row.length).sort((a, b) => a - b)[rows.length >> 1];
  return Array.from({ length: width }, (_, index) => {
    const kinds = rows.map((row) => kindOf(row[index] ?? '')).filter((kind) => kind !== 'empty');
    const data = kinds.filter(isData);
    if (2 * data.length < kinds.length) return 'text';
    return data.includes('date-time') ? 'date-time' : (mostCommon(data) ?? 'empty');
  });
}

/** How many digits fall in columns of numbers and times when the lines are cut at `delimiter`. */
function digitsRead(lines: string[], delimiter: Delimiter): number {
  const rows = lines.map((line) => splitCells(line, delimiter));
  const kinds = columnKinds(rows);
  if (kinds.length < 2 && delimiter !== ' ') return 0;
  const read = rows.flatMap((row) =>
    row.filter((cell, i) => isData(kinds[i] ?? 'text') && isData(kindOf(cell))),
  );
  return read.join('').replace(/\D/g, '').length;
}

/** Lines such as 12,5 hold two whole numbers or one with a decimal comma. */
function commaIsDecimal(lines: string[], above: string | undefined, options: ReadOptions): boolean {
  if (options.decimal) return options.decimal === 'comma';
  const rows = lines.map((line) => splitCells(line, ','));
  if (rows.filter((row) => row.length === 1).length > 1) return true;
  const rising = rows.every((row, i) => i === 0 || +row[0] >= +rows[i - 1][0]);
  return !rising && above !== undefined && !above.includes(',');
}

function chooseDelimiter(lines: string[], above: string | undefined, options: ReadOptions): Delimiter {
  const scores = DELIMITERS.map((delimiter) => digitsRead(lines, delimiter));
  const best = DELIMITERS[scores.findIndex((score) => score >= 0.98 * Math.max(...scores))];
  const asOneNumber = (line: string): boolean => kindOf(line.trim()) === 'number';
  if (best === ',' && lines.every(asOneNumber) && commaIsDecimal(lines, above, options)) return ' ';
  return best;
}

/** The names of the columns in a line, if it has one for each. Padding need not line up with the rows'. */
function namesIn(text: string, delimiter: Delimiter, columns: Column[]): string[] | undefined {
  if (columns.length === 1 && delimiter === ' ') return [text.trim().replace(/^"(.*)"$/, '$1')];
  const cells = splitCells(text, delimiter);
  const wide = text.trim().split(/\s{2,}|\t/);
  const filled = [cells.filter(Boolean), delimiter === ' ' ? wide : []];
  const names = filled.find(({ length }) => length === columns.length);
  if (names) return names;
  if (delimiter !== ' ') return cells.length > 1 ? columns.map(({ index }) => cells[index] ?? '') : undefined;
  // A date and its clock time may share one name.
  const clock = columns.findIndex(({ kind }, i) => kind === 'clock' && columns[i - 1]?.kind === 'date');
  return clock > 0 && cells.length === columns.length - 1 ? cells.toSpliced(clock, 0, '') : undefined;
}

/** Finds the delimiter, the header and the columns from the first lines of a file. */
export function detectLayout(sample: Line[], options: ReadOptions): Layout {
  const lines = sample.filter(({ text }) => !isVoid(text));
  const worded = lines.findIndex(({ text }) => /\d/.test(text));
  if (worded < 0)
    throw new TraceError('it holds no numbers. Give one value a line, or a table with a row a line.');
  // Titles and headers are at the top, so the later lines show the shape of a row.
  const later = lines.slice(Math.max(worded, Math.min(lines.length >> 1, 100))).map(({ text }) => text);
  const judged = later.slice(0, ROWS_TO_JUDGE);
  const lastWords = lines.findLast(({ text }, i) => i < 100 && /\p{L}{2}/u.test(text));
  const delimiter = chooseDelimiter(judged, lastWords?.text, options);
  const kinds = columnKinds(judged.map((text) => splitCells(text, delimiter)));
  const fitting = (text: string): number =>
    splitCells(text, delimiter).filter((cell, i) => isData(kinds[i] ?? 'text') && isData(kindOf(cell)))
      .length;
  const needed = kinds.filter(isData).length;
  let start = lines.findIndex(({ text }) => fitting(text) === needed);
  if (needed === 0 || start < 0) {
    throw new TraceError(
      `no column holds numbers or times, as line ${lines[worded].number} shows: ${quoted(lines[worded].text)}.`,
    );
  }
  // A first row with one bad cell is a row all the same, not a header.
  while (
    start > 0 &&
    kindOf(splitCells(lines[start - 1].text, delimiter)[kinds.findIndex(isData)] ?? '') === kinds.find(isData)
  ) {
    if (delimiter === ' ' && splitCells(lines[start - 1].text, ' ').length > kinds.length) break;
    start--;
  }
  const rows = lines.slice(start).map(({ text }) => splitCells(text, delimiter));
  const columns = kinds
    .map((kind, index) => ({ index, kind, cells: rows.map((row) => row[index] ?? '') }))
    .filter(({ cells }) => delimiter !== '\t' || cells.some(Boolean))
    .map((column, i): Column => ({ ...column, number: i + 1 }));
  const firstRow = lines[start].number;
  const above = lines.slice(0, start);
  const comments = sample.filter(({ number, text }) => number < firstRow && /\p{L}/u.test(text)).slice(-1);
  // A header may be written as a comment.
  const header = [...above.slice(-1), ...comments].find(({ text }) =>
    namesIn(uncommented(text), delimiter, columns),
  );
  const names = header && namesIn(uncommented(header.text), delimiter, columns);
  for (const [i, column] of columns.entries()) column.name = names?.[i] || undefined;
  const width = Math.max(
    kinds.length,
    header && delimiter !== ' ' ? splitCells(header.text, delimiter).length : 0,
  );
  return { delimiter, columns, width, header, titles: above.filter((line) => line !== header), firstRow };
}

function uncommented(text: string): string {
  return text.replace(/^\s*(?:#|%|\/\/)+\s*(?=\p{L})/u, '');
}

/** A user's text, short and without control characters, for a message. */
export function quoted(text: string): string {
  const clean = text.trim().replace(/\p{Cc}+/gu, ' ');
  return `"${clean.length > 40 ? `${clean.slice(0, 39)}…` : clean}"`;
}
