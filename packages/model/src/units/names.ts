import { type Dimension, secondsIn } from '@spillway/core';

export type AmountUnit = 'bit' | 'packet' | 'cell';

/** A unit, as (size × amount) ÷ or × a time. */
export interface Unit {
  dimension: Dimension;
  amount?: AmountUnit;
  /** How many of `amount` it holds. */
  size: number;
  /** Its unit of time, in seconds unless it is the slot. */
  time?: number | 'slot';
}

type Table<Value> = [names: string, value: Value][];

function byName<Value>(table: Table<Value>): Map<string, Value> {
  return new Map(table.flatMap(([names, value]) => names.split(' ').map((name) => [name, value] as const)));
}

const AMOUNTS: Table<[AmountUnit, number]> = [
  ['bit bits b', ['bit', 1]],
  ['B byte bytes', ['bit', 8]],
  ['packet packets pkt', ['packet', 1]],
  ['cell cells', ['cell', 1]],
];

const PREFIXES: Table<number> = [
  ['', 1],
  ['k K', 1e3],
  ['M', 1e6],
  ['G', 1e9],
  ['T', 1e12],
  ['Ki', 2 ** 10],
  ['Mi', 2 ** 20],
  ['Gi', 2 ** 30],
  ['Ti', 2 ** 40],
];

/** Short names, spelt out. Each takes a prefix. */
const SHORT_NAMES: Table<string> = [
  ['bps', 'bit/s'],
  ['Bps', 'B/s'],
  ['pps', 'packet/s'],
];

function timeNamed(name: string): number | 'slot' | undefined {
  return /^slots?$/.test(name) ? 'slot' : secondsIn(name);
}

/** A name, read as a prefix and one of the names of a table. */
function prefixed<Value>(
  name: string,
  table: Table<Value>,
): { prefix: string; factor: number; value: Value } | undefined {
  const values = byName(table);
  for (const [prefix, factor] of byName(PREFIXES)) {
    const value = name.startsWith(prefix) ? values.get(name.slice(prefix.length)) : undefined;
    if (value !== undefined) return { prefix, factor, value };
  }
  return undefined;
}

function amountNamed(name: string): Pick<Unit, 'amount' | 'size'> | undefined {
  const found = prefixed(name, AMOUNTS);
  // KB is 1,000 bytes to some and 1,024 to others.
  if (found === undefined || name === 'KB') return undefined;
  return { amount: found.value[0], size: found.factor * found.value[1] };
}

/** The unit with a name such as `ms`, `KiB`, `Mbit/s`, `Mbps`, `/min` or `Hz`. */
export function unitNamed(name: string): Unit | undefined {
  const short = prefixed(name, SHORT_NAMES);
  if (short) return unitNamed(short.prefix + short.value);
  const hertz = prefixed(name, [['Hz', 1]]);
  if (hertz) return { dimension: 'frequency', size: hertz.factor, time: 1 };
  const [above, below, ...more] = name.split(/\/|\bper\b/).map((part) => part.trim());
  const amount = amountNamed(above);
  const time = timeNamed(below ?? above);
  if (below === undefined && amount) return { dimension: 'amount', ...amount };
  if (time === undefined || more.length > 0) return undefined;
  if (below === undefined) return { dimension: 'duration', size: 1, time };
  if (above === '') return { dimension: 'frequency', size: 1, time };
  return amount && { dimension: 'rate', ...amount, time };
}
