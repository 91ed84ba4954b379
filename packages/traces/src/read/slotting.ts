import { namesPacketSize } from './columns.ts';
import { type ReadOptions, TraceError } from './options.ts';
import type { RowReader } from './rows.ts';
import { blockSums, placeRows, regularInterval, sumPackets, type TimedRows, timedRows } from './slots.ts';
import type { Timeline } from './timeline.ts';

export type TraceForm = 'values' | 'table' | 'packets';

/** The amount in each slot, NaN where it is not known, and the slot's length in seconds. */
export interface Slotted {
  form: TraceForm;
  amounts: Float64Array;
  slot?: number;
}

type Warn = (message: string) => void;

/** Nanoseconds, whole where only binary rounding keeps them from it. */
function nanosecondsOf(seconds: number): number {
  return Number((seconds * 1e9).toPrecision(15));
}

/** Reports the intervals without a value, and zeroes them if asked to. */
function settleMissing(
  amounts: Float64Array,
  placeOf: (index: number) => string,
  options: ReadOptions,
  warn: Warn,
): void {
  const count = amounts.reduce((total, amount) => total + Number(Number.isNaN(amount)), 0);
  if (count === 0) return;
  const first = placeOf(amounts.findIndex(Number.isNaN));
  const fact =
    count === 1
      ? `1 interval is missing, at ${first}`
      : `${count} intervals are missing, the first at ${first}`;
  if (options.missing === 'error') throw new TraceError(`${fact}. Give --missing skip or --missing zero.`);
  if (options.missing === 'zero') {
    amounts.forEach((amount, i) => {
      if (Number.isNaN(amount)) amounts[i] = 0;
    });
    warn(`${fact}; counted as empty.`);
  } else {
    warn(
      `${fact}; left out, and no transition is counted across a gap. If nothing arrived then, give --missing zero.`,
    );
  }
}

function asTable(
  rows: TimedRows,
  interval: number,
  timeline: Timeline,
  options: ReadOptions,
  warn: Warn,
): Slotted {
  const { amounts, repeats } = placeRows(rows, interval);
  if (repeats.length > 0) {
    const which = repeats.length === 1 ? '1 row repeats' : `${repeats.length} rows repeat`;
    warn(
      `${which} the time of another, first at ${timeline.spell(repeats[0])}; their amounts were added. Remove any duplicates.`,
    );
  }
  settleMissing(amounts, (index) => timeline.spell(rows.first + index * interval), options, warn);
  if (options.slot === undefined) return { form: 'table', amounts, slot: interval / 1e9 };
  const ratio = nanosecondsOf(options.slot) / interval;
  const size = Math.round(ratio);
  if (size < 1 || Math.abs(ratio / size - 1) > 2e-3) {
    throw new TraceError(
      `it has a row every ${interval / 1e9} s, so the slot must be a whole multiple of that, not ${options.slot} s.`,
    );
  }
  const left = amounts.length % size;
  if (left > 0) warn(`the last ${left} of its intervals do not fill a slot, and were left out.`);
  return { form: 'table', amounts: blockSums(amounts, size), slot: options.slot };
}

/** Evenly spaced packets look like a table, so say what was assumed wherever that changes the result. */
function warnOfEvenPackets(rows: TimedRows, interval: number, slot: number, warn: Warn): void {
  const spacing = `its rows are ${interval / 1e9} s apart`;
  const ratio = slot / interval;
  const absent = Math.round((rows.last - rows.first) / interval) + 1 - rows.times.length;
  if (ratio < 20 && Math.abs(ratio / Math.round(ratio) - 1) > 2e-3) {
    warn(
      `${spacing}, which does not divide the slot, so slots hold unequal numbers of rows. Check --slot and --time-unit.`,
    );
  } else if (absent > 0) {
    warn(
      `${spacing}, but ${absent} such intervals are missing; counted as empty, as in a packet list. If they were not measured, give --missing skip.`,
    );
  }
}

/** Decides whether the rows are slots, intervals or packets, and turns them into slots. */
export function toSlots(reader: RowReader, options: ReadOptions, warn: Warn): Slotted {
  const { timeline, values, chosen } = reader;
  const byRow = (index: number): string => `row ${index + 1}`;
  if (!timeline) {
    const amounts = values.toArray();
    settleMissing(amounts, byRow, options, warn);
    return { form: 'values', amounts, slot: options.slot };
  }
  const rows = timedRows(timeline.finish(), chosen.value ? (row) => values.get(row) : () => 1);
  const interval = chosen.value && regularInterval(rows);
  const polled = interval && interval >= 1e9 && chosen.time?.kind !== 'number';
  if (
    interval &&
    (options.slot === undefined || options.missing || (polled && !namesPacketSize(chosen.value)))
  ) {
    return asTable(rows, interval, timeline, options, warn);
  }
  if (options.slot === undefined) {
    throw new TraceError(
      'its rows are not evenly spaced in time, as in a packet list. Give the length of a slot, such as ' +
        '--slot 10ms; or --time-column none to take each row as one slot.',
    );
  }
  const slot = nanosecondsOf(options.slot);
  const amounts = sumPackets(rows, slot);
  if (interval) warnOfEvenPackets(rows, interval, slot, warn);
  settleMissing(amounts, (index) => timeline.spell(rows.first + index * slot), options, warn);
  return { form: 'packets', amounts, slot: options.slot };
}
