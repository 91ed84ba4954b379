import { isDate, parseDate, splitDateTime } from './dates.ts';
import { quoted } from './layout.ts';
import { NumberList } from './number-list.ts';
import { plainNumber } from './numbers.ts';
import { type DateOrder, type DecimalMark, TIME_UNITS, type TimeUnit, TraceError } from './options.ts';

/**
 * Collects the times of the rows as whole nanoseconds from an origin near the first. Doubles hold those
 * exactly for 104 days, so a packet on a slot's boundary falls in the right slot even at epoch-sized times.
 */
export interface Timeline {
  /** False if the text is not a time. */
  add(text: string): boolean;
  finish(): NumberList;
  /** A time of the finished list, as the file might write it. */
  spell(nanoseconds: number): string;
}

const DAY = 86_400e9;
/** Digits from the right that a double holds exactly, with room for a difference. */
const EXACT_DIGITS = 15;

export function numericTimeline(unit: TimeUnit, decimal: DecimalMark): Timeline {
  const times = new NumberList();
  const scale = TIME_UNITS[unit];
  let origin: string | undefined;
  const sinceOrigin = (whole: string): number => {
    origin ??= whole;
    const exact = whole.length <= EXACT_DIGITS && origin.length <= EXACT_DIGITS;
    return exact ? +whole - +origin : Number(BigInt(whole) - BigInt(origin));
  };
  return {
    add(text) {
      let plain = plainNumber(text, decimal);
      if (plain === undefined) return false;
      if (plain.includes('e') || plain.includes('E')) {
        if (!(Math.abs(+plain) < 1e21)) return false;
        plain = Math.abs(+plain) < 1e-6 ? (+plain).toFixed(15) : String(+plain);
      }
      const point = plain.indexOf('.');
      const digits = point < 0 ? plain : plain.slice(0, point);
      const fraction = point < 0 ? 0 : Math.round((+plain.slice(point) || 0) * scale);
      const whole = Number.isNaN(+digits) || digits === '' ? '0' : digits;
      times.push(sinceOrigin(whole) * scale + (plain[0] === '-' ? -fraction : fraction));
      return true;
    },
    finish: () => times,
    spell: (nanoseconds) => String(Number((Number(origin) + nanoseconds / scale).toPrecision(15))),
  };
}

/** The order of day and month: the only one under which every date exists, unless it makes no difference. */
function orderOf(dates: string[], given: DateOrder | undefined): DateOrder {
  const orders: DateOrder[] = given ? [given] : ['dmy', 'mdy'];
  const misfit = (order: DateOrder): string | undefined =>
    dates.find((date) => Number.isNaN(parseDate(date, order)));
  const possible = orders.filter((order) => misfit(order) === undefined);
  if (possible.length === 0) {
    throw new TraceError(
      `${orders.map((order) => `${quoted(misfit(order) as string)} is no date in the order ${order}`).join(', and ')}.`,
    );
  }
  const doubtful = dates.find((date) => parseDate(date, 'dmy') !== parseDate(date, 'mdy'));
  if (possible.length === 1 || dates.length === 1 || doubtful === undefined) return possible[0];
  throw new TraceError(
    `${quoted(doubtful)} may have the day or the month first. Give --date-order dmy or --date-order mdy.`,
  );
}

/** Dates are resolved at the end, because a late row may be the first to show whether the day comes first. */
export function calendarTimeline(givenOrder: DateOrder | undefined): Timeline {
  const times = new NumberList();
  const runs: { from: number; date: string }[] = [];
  let firstDay = 0;
  return {
    add(text) {
      const parts = splitDateTime(text);
      if (!parts || text === '') return false;
      if (parts.date !== runs.at(-1)?.date) {
        const bare = parts.date === '';
        if (bare ? runs.length > 0 : runs[0]?.date === '' || !isDate(parts.date)) return false;
        runs.push({ from: times.length, date: parts.date });
      }
      times.push(parts.nanoseconds);
      return true;
    },
    finish() {
      if (runs[0].date === '') return unwrapMidnights(times);
      const order = orderOf([...new Set(runs.map(({ date }) => date))], givenOrder);
      firstDay = parseDate(runs[0].date, order);
      runs.forEach(({ from, date }, run) => {
        const offset = (parseDate(date, order) - firstDay) * DAY;
        const end = runs[run + 1]?.from ?? times.length;
        for (let row = from; row < end; row++) times.set(row, times.get(row) + offset);
      });
      return times;
    },
    spell(nanoseconds) {
      const text = new Date((firstDay * DAY + nanoseconds) / 1e6 + 0.5).toISOString();
      return text
        .slice(runs[0].date === '' ? 11 : 0)
        .replace('T', ' ')
        .replace(/(?:\.000)?Z/, '');
    },
  };
}

/** Bare clock times: each is put on the day that brings it nearest to the row before. */
function unwrapMidnights(times: NumberList): NumberList {
  for (let row = 1; row < times.length; row++) {
    times.set(row, times.get(row) + DAY * Math.round((times.get(row - 1) - times.get(row)) / DAY));
  }
  return times;
}
