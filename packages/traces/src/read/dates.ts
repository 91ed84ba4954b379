import type { DateOrder } from './options.ts';

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const CLOCK =
  /(?:^|(?<=[\sT_:]))(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*(?:([ap])\.?m\.?)?\s*(?:Z|[A-Z]{3,5})?\s*(?:([-+])(\d\d):?(\d\d)?)?$/i;

/** A date-time, cut into the text of its date (empty for a bare clock time) and nanoseconds after 00:00 UTC. */
export function splitDateTime(text: string): { date: string; nanoseconds: number } | undefined {
  const match = CLOCK.exec(text);
  if (!match) return { date: text, nanoseconds: 0 };
  const [, hours, minutes, seconds = '0', fraction = '0', half, sign, zoneHours, zoneMinutes = '0'] = match;
  if (+hours > (half ? 12 : 24) || +minutes > 59 || +seconds > 60) return undefined;
  const hour = half ? (+hours % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : +hours;
  const zone = sign ? (sign === '-' ? -1 : 1) * (60 * +zoneHours + +zoneMinutes) : 0;
  const whole = 60 * (60 * hour + +minutes - zone) + +seconds;
  const date = text.slice(0, match.index).replace(/[\sT_:,]+$/, '');
  return { date, nanoseconds: whole * 1e9 + Math.round(Number(`0.${fraction}`) * 1e9) };
}

function dayOf(yearText: string, month: number, day: number): number {
  const year = yearText.length > 2 ? +yearText : +yearText + (+yearText < 70 ? 2000 : 1900);
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / 86_400_000 : NaN;
}

/** Days since 1970, or NaN. The order matters only for dates such as 01/02/2024. */
export function parseDate(text: string, order: DateOrder): number {
  const bare = text.replace(/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\s+/i, '');
  const match = /^(\d{1,4}|[a-z]{3,9})([-/.\s]+)(\d{1,2}|[a-z]{3,9})([-/.,\s]+)(\d{1,4})$/i.exec(bare);
  if (!match) return NaN;
  const [, first, separator, second, , third] = match;
  const monthOf = (name: string): number => +name || MONTHS.indexOf(name.slice(0, 3).toLowerCase()) + 1;
  if (/^\d{4}$/.test(first)) return dayOf(first, monthOf(second), +third);
  if (third.length % 2 === 1) return NaN;
  const named = /^\D/.test(first) ? 'mdy' : /^\D/.test(second) ? 'dmy' : undefined;
  if (!named && separator !== match[4]) return NaN;
  // Nobody writes the month first with points.
  const monthFirst = (named ?? (separator === '.' ? 'dmy' : order)) === 'mdy';
  return monthFirst ? dayOf(third, monthOf(first), +second) : dayOf(third, monthOf(second), +first);
}

export function isDate(text: string): boolean {
  return !Number.isNaN(parseDate(text, 'dmy')) || !Number.isNaN(parseDate(text, 'mdy'));
}
