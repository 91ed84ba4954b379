import { splitCells } from './cells.ts';
import { countsRows, describeColumn, namesRate, onlyRises } from './columns.ts';
import { quoted } from './layout.ts';
import { roughNumber } from './numbers.ts';
import type { RowReader } from './rows.ts';

/** The years 1982 to 2064, as a spreadsheet counts days. */
const SERIAL_DAYS = [30_000, 60_000];

function ofTimes({ chosen: { time }, timeUnit }: RowReader): string | undefined {
  if (time?.kind !== 'number' || timeUnit || countsRows(time)) return undefined;
  const taken = `the times in ${describeColumn(time)} were taken as seconds`;
  if (time.cells.every((cell) => /^\d+$/.test(cell)))
    return `${taken}. If these whole numbers are not, give --time-unit.`;
  const serial = time.cells.map(roughNumber).every((day) => day > SERIAL_DAYS[0] && day < SERIAL_DAYS[1]);
  return serial
    ? `${taken}. If they are a spreadsheet's days, save them as date-times; if not, give --time-unit s.`
    : undefined;
}

function ofValues({ chosen: { time, value }, values }: RowReader): string | undefined {
  if (!value) return undefined;
  if (namesRate(value.name)) {
    return `${describeColumn(value)} seems to hold rates, but each value is taken as the amount in its interval. Give capacities and levels on that scale.`;
  }
  const total = time && onlyRises([...values.toArray(1000)]);
  return total
    ? `${describeColumn(value)} only rises. If it is a running total, take its differences first.`
    : undefined;
}

function ofHeading({ layout: { titles, header, delimiter } }: RowReader): string | undefined {
  const isNumber = (cell: string): boolean => !Number.isNaN(roughNumber(cell));
  const doubtful =
    header &&
    (/^\s*"?[-+.]?\d/.test(header.text) ||
      (splitCells(header.text, delimiter).filter(isNumber).length > 0 && delimiter !== ' '))
      ? header
      : titles.find(({ text }) => isNumber(splitCells(text, delimiter)[0] ?? ''));
  return (
    doubtful &&
    `line ${doubtful.number} was taken for a title or header, not a row: ${quoted(doubtful.text)}.`
  );
}

/** What the reader assumed, wherever a wrong assumption would go unseen. */
export function assumptionsOf(reader: RowReader): string[] {
  return [ofTimes(reader), ofValues(reader), ofHeading(reader)].filter((text) => text !== undefined);
}
