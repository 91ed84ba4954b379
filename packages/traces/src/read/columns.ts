import { type Column, type Layout, quoted } from './layout.ts';
import { evidentMark, isAmbiguous, roughNumber } from './numbers.ts';
import { type AmountUnit, type DecimalMark, type ReadOptions, type TimeUnit, TraceError } from './options.ts';

/** The columns that make the trace. Without times the rows are slots; without values they are packets. */
export interface ChosenColumns {
  time?: Column;
  /** The clock times that go with a column of dates. */
  clock?: Column;
  value?: Column;
}

const TIME_NAME = /time|date|epoch|zeit|stamp|^(?:t|ts|s|ms|us|ns|secs?|seconds?|slot|interval|start)$/i;
const SIZE_NAME = /len(?:gth)?\b|size/i;
const VALUE_NAME = /len(?:gth)?\b|size|bytes|bits|octets|value|traffic|volume|amount|demand/i;
const NUMBERING_NAME = /^(?:no\.?|nr\.?|#|id|index|row|seq|(?:frame|packet)[._ ]?(?:number|no\.?)?)$/i;

export function describeColumn({ number, name }: Column): string {
  return name ? `column ${number} (${quoted(name)})` : `column ${number}`;
}

function numbersIn(column: Column): number[] {
  return column.cells.map(roughNumber).filter((value) => !Number.isNaN(value));
}

export function countsRows(column: Column): boolean {
  return numbersIn(column).every((value, i, all) => i === 0 || value === all[i - 1] + 1);
}

/** Whether values rise for too long, without a fall, to be amounts. */
export function onlyRises(values: number[]): boolean {
  return (
    values.length >= 20 &&
    new Set(values).size >= 10 &&
    values.every((value, i) => i === 0 || value >= values[i - 1])
  );
}

/** Whether a column climbs (or falls) steadily, as times do even when neighbours are out of order. */
function runsOneWay(column: Column): boolean {
  const values = numbersIn(column);
  const lag = Math.ceil(values.length / 10);
  const steps = values.slice(lag).map((value, i) => Math.sign(value - values[i]));
  const [up, down] = [1, -1].map((sign) => steps.filter((step) => step === sign).length);
  return Math.max(up, down) > 0.5 * steps.length && Math.min(up, down) <= 0.05 * steps.length;
}

function find(layout: Layout, wanted: string | number, flag: string): Column {
  const text = String(wanted).trim().toLowerCase();
  const named = layout.columns.filter(({ name }) => name?.toLowerCase() === text);
  const found = named.length > 0 ? named : layout.columns.filter(({ number }) => String(number) === text);
  if (found.length === 1) return found[0];
  const problem = found.length > 1 ? 'names several columns' : 'names no column';
  const known = layout.columns.map(describeColumn).join(', ');
  throw new TraceError(`${flag} ${quoted(String(wanted))} ${problem}. Give a name or number of: ${known}.`);
}

/** A lone column is times only if an option says so, and amounts only if it does not look like times. */
function loneColumnAsTime(column: Column, options: ReadOptions): Column | undefined {
  if (options.timeUnit) return column;
  if (column.name && TIME_NAME.test(column.name) && !VALUE_NAME.test(column.name) && runsOneWay(column))
    return column;
  if (!onlyRises(numbersIn(column))) return undefined;
  throw new TraceError(
    'its one column only rises, as times do. If each line is the time of a packet, give --time-unit ' +
      '(s, ms, us or ns) and --slot; if each is the amount in a slot, give --value-column 1.',
  );
}

function mayBeShuffledTimes(column: Column, { slot }: ReadOptions): boolean {
  const { cells } = column;
  if (slot !== undefined && numbersIn(column).some((value) => !Number.isInteger(value))) return true;
  return new Set(cells).size >= Math.max(10, 0.9 * cells.length) && !countsRows(column);
}

function guessTime(
  columns: Column[],
  options: ReadOptions,
  warn: (message: string) => void,
): Column | undefined {
  const dated = columns.find(({ kind }) => ['date-time', 'date', 'clock'].includes(kind));
  if (dated) return dated;
  const numeric = columns.filter(({ kind }) => kind === 'number');
  if (numeric.length === 1 && options.valueColumn === undefined) return loneColumnAsTime(numeric[0], options);
  const named = numeric.filter(
    ({ name }) => name && TIME_NAME.test(name) && !/delta|gap|duration|inter.?arrival/i.test(name),
  );
  if (named.length > 0) return named.find(runsOneWay) ?? named[0];
  const unnamed = numeric.filter(
    ({ name }) => !name || !(NUMBERING_NAME.test(name) || VALUE_NAME.test(name)),
  );
  const steady = unnamed.filter(runsOneWay);
  const clocks = steady.filter((column) => !countsRows(column));
  // In a file of two columns the second is the value, even if it happens to rise.
  const [first] = numeric;
  if (numeric.length === 2 && options.valueColumn === undefined && steady[0] === first) {
    return countsRows(first) && !options.timeUnit && (options.slot ?? 0) < 1 ? undefined : first;
  }
  if (clocks.length > 1) {
    throw new TraceError(
      `${clocks.map(describeColumn).join(' and ')} could each be the time. Choose one with --time-column.`,
    );
  }
  if (clocks.length === 1) return clocks[0];
  if (numeric.length > 2 || !unnamed.includes(first) || !mayBeShuffledTimes(first, options)) return undefined;
  warn(
    `${describeColumn(first)} is in no order, but was taken for the time. If it is not, give --time-column none.`,
  );
  return first;
}

function guessValue(columns: Column[], layout: Layout, timed: boolean): Column | undefined {
  const numeric = columns.filter(({ kind }) => kind === 'number');
  const numbering = (column: Column): boolean =>
    (column.name ? NUMBERING_NAME.test(column.name) : false) ||
    (column === numeric[0] && column.number === 1 && countsRows(column));
  const candidates =
    numeric.length === 1 && !timed ? numeric : numeric.filter((column) => !numbering(column));
  const spoilt = columns.find(({ kind, name }) => kind !== 'number' && name && VALUE_NAME.test(name));
  // Reading it gives the line and the cell at fault.
  if (candidates.length <= 1) return candidates[0] ?? spoilt;
  const named = candidates.filter(({ name }) => name && VALUE_NAME.test(name));
  if (named.length === 1) return named[0];
  const comma = layout.delimiter === ',' && layout.width === 2;
  throw new TraceError(
    `${candidates.map(describeColumn).join(' and ')} could each hold the amounts. Choose one with --value-column` +
      `${comma ? ', or give --decimal comma if each line is one number' : ''}.`,
  );
}

export function chooseColumns(
  layout: Layout,
  options: ReadOptions,
  warn: (message: string) => void,
): ChosenColumns {
  const given = (wanted: string | number | undefined, flag: string): Column | undefined =>
    wanted === undefined || wanted === 'none' ? undefined : find(layout, wanted, flag);
  let [time, value] = [
    given(options.timeColumn, '--time-column'),
    given(options.valueColumn, '--value-column'),
  ];
  if (time && time === value)
    throw new TraceError(`${describeColumn(time)} cannot be both the time and the value.`);
  if (options.timeColumn === undefined)
    time = guessTime(
      layout.columns.filter((column) => column !== value),
      options,
      warn,
    );
  if (options.valueColumn === undefined)
    value = guessValue(
      layout.columns.filter((column) => column !== time),
      layout,
      time !== undefined,
    );
  if (!time && !value)
    throw new TraceError('it has no column of amounts or times. Name one with --value-column.');
  const next = time && layout.columns[time.number];
  return { time, value, clock: time?.kind === 'date' && next?.kind === 'clock' ? next : undefined };
}

/** The decimal mark of the numbers in a file. It is never guessed where that could be off by a thousand. */
export function decimalMarkOf(
  layout: Layout,
  { time, value }: ChosenColumns,
  options: ReadOptions,
): DecimalMark {
  const cells = [time, value].flatMap((column) => (column?.kind === 'number' ? column.cells : []));
  const mark = options.decimal ?? evidentMark(cells);
  if (mark) return mark;
  const usual = layout.delimiter === ';' ? 'comma' : 'point';
  const doubtful = cells.find((cell) => isAmbiguous(cell) && cell.includes(usual === 'comma' ? '.' : ','));
  if (doubtful === undefined) return usual;
  const thousands = doubtful.replace(/[.,]/, '');
  throw new TraceError(
    `${quoted(doubtful)} may be ${thousands} or ${Number(thousands) / 1000}. Give --decimal point or --decimal comma.`,
  );
}

export function timeUnitInName({ name = '' }: Column): TimeUnit | undefined {
  const words = name.replace(/([a-z])([A-Z])/g, '$1 $2').replace(/_/g, ' ');
  if (/\b(?:ms|msecs?)\b|millis/i.test(words)) return 'ms';
  if (/\b(?:us|usecs?)\b|[µμ]s|micros/i.test(words)) return 'us';
  if (/\b(?:ns|nsecs?)\b|nanos/i.test(words)) return 'ns';
  return /\b(?:s|secs?|seconds?)\b/i.test(words) ? 's' : undefined;
}

export function amountUnitInName({ name = '' }: Column): AmountUnit | undefined {
  const words = name.replace(/_/g, ' ');
  if (namesRate(words)) return undefined;
  if (/\bbits\b/i.test(words)) return 'bit';
  if (/\b(?:bytes|octets|len|length)\b/i.test(words)) return 'byte';
  return /^(?:all )?(?:packets|pkts)$/i.test(words) ? 'packet' : undefined;
}

export function namesRate(name = ''): boolean {
  return /[bp]ps\b|\/\s*s(?:ec)?\b|per.sec/i.test(name);
}

export function namesPacketSize(column: Column | undefined): boolean {
  return SIZE_NAME.test(column?.name ?? '');
}
