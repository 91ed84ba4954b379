import { InputError } from '@spillway/core';
import { assumptionsOf } from './assumptions.ts';
import { endsInsideQuotes, isVoid } from './cells.ts';
import { amountUnitInName, describeColumn } from './columns.ts';
import type { Line } from './layout.ts';
import { linesOf, type TraceInput } from './lines.ts';
import { type AmountUnit, type ReadOptions, TraceError } from './options.ts';
import { RowReader } from './rows.ts';
import { type TraceForm, toSlots } from './slotting.ts';

/** Measurements, slot by slot. */
export interface Trace {
  name: string;
  form: TraceForm;
  rows: number;
  /** The columns used, in words. */
  columns: { time?: string; value?: string };
  amounts: Float64Array;
  /** The slots that follow a gap in the measurements. */
  resumes: number[];
  /** In seconds, if known. */
  slot?: number;
  unit?: AmountUnit;
  warnings: string[];
}

type Warn = (message: string) => void;

const SAMPLE_LINES = 2000;
/** A quote that stays open for more lines than this is a fault, not a cell with line breaks. */
const MOST_JOINED = 50;

/** Hands on each record with the number of its first line. A quoted cell may hold line breaks. */
async function eachRecord(
  batches: AsyncIterable<string[]>,
  take: (text: string, line: number) => void,
): Promise<void> {
  let number = 0;
  let open: Line | undefined;
  const unclosed = (line: Line): TraceError =>
    new TraceError(`line ${line.number} opens a quote that is never closed.`);
  for await (const lines of batches) {
    for (const line of lines) {
      number++;
      const text = open ? `${open.text} ${line}` : line;
      const start = open?.number ?? number;
      open = endsInsideQuotes(text) && !isVoid(text) ? { number: start, text } : undefined;
      if (!open) take(text, start);
      else if (number - start > MOST_JOINED) throw unclosed(open);
    }
  }
  if (open) throw unclosed(open);
}

async function readRows(
  batches: AsyncIterable<string[]>,
  options: ReadOptions,
  warn: Warn,
): Promise<RowReader> {
  const sample: Line[] = [];
  let filled = 0;
  let reader: RowReader | undefined;
  const begin = (): RowReader => {
    const begun = new RowReader(sample, options, warn);
    for (const { text, number } of sample) begun.read(text, number);
    return begun;
  };
  await eachRecord(batches, (text, number) => {
    if (reader) return reader.read(text, number);
    if (isVoid(text) && (filled > 0 || sample.length > SAMPLE_LINES)) return;
    sample.push({ text, number });
    if (!isVoid(text) && ++filled === SAMPLE_LINES) reader = begin();
  });
  return reader ?? begin();
}

function closeGaps(slots: Float64Array): { amounts: Float64Array; resumes: number[] } {
  const resumes: number[] = [];
  let kept = 0;
  for (const amount of slots) {
    if (!Number.isNaN(amount)) slots[kept++] = amount;
    else if (kept > 0 && resumes.at(-1) !== kept) resumes.push(kept);
  }
  return { amounts: slots.subarray(0, kept), resumes: resumes.filter((slot) => slot < kept) };
}

function toTrace(reader: RowReader, name: string, options: ReadOptions, warn: Warn): Omit<Trace, 'warnings'> {
  const { time, value } = reader.chosen;
  for (const assumption of assumptionsOf(reader)) warn(assumption);
  const { form, slot, amounts: slots } = toSlots(reader, options, warn);
  const { amounts, resumes } = closeGaps(slots);
  if (amounts.length < 2)
    throw new TraceError(
      `it fills ${amounts.length === 1 ? 'only one slot' : 'no slot'}. Give a longer trace, or a shorter --slot.`,
    );
  const { packetSize } = options;
  if (packetSize) for (let i = 0; i < amounts.length; i++) amounts[i] *= packetSize;
  const unit = packetSize ? 'byte' : (options.unit ?? (value ? amountUnitInName(value) : 'packet'));
  const columns = { time: time && describeColumn(time), value: value && describeColumn(value) };
  return { name, form, rows: reader.rows, columns, amounts, resumes, slot, unit };
}

/** Reads a packet list, a table of intervals or one value a line, in one pass. */
export async function readTrace(input: TraceInput, options: ReadOptions = {}): Promise<Trace> {
  if (options.slot !== undefined && !(options.slot >= 1e-9)) {
    throw new InputError(
      `The slot must be at least a nanosecond, such as 0.01 or 10ms, not ${options.slot} s.`,
    );
  }
  if (options.packetSize && (options.unit ?? 'byte') !== 'byte') {
    throw new InputError(`--packet-size turns packets into bytes, so --unit cannot be ${options.unit}.`);
  }
  const name = input === '-' ? 'standard input' : typeof input === 'string' ? input : 'the trace';
  const warnings: string[] = [];
  const warn: Warn = (message) => warnings.push(`${name}: ${message}`);
  try {
    const reader = await readRows(linesOf(input, name), options, warn);
    return { ...toTrace(reader, name, options, warn), warnings };
  } catch (error) {
    throw error instanceof TraceError ? new InputError(`${name}: ${error.message}`) : error;
  }
}
