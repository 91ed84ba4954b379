import { isVoid, splitCells } from './cells.ts';
import {
  type ChosenColumns,
  chooseColumns,
  decimalMarkOf,
  describeColumn,
  timeUnitInName,
} from './columns.ts';
import { type Column, detectLayout, type Layout, type Line, quoted } from './layout.ts';
import { NumberList } from './number-list.ts';
import { isPlaceholder, parseNumber } from './numbers.ts';
import { type DecimalMark, type ReadOptions, type TimeUnit, TraceError } from './options.ts';
import { calendarTimeline, numericTimeline, type Timeline } from './timeline.ts';

const SUMMARY = /^(?:grand |sub)?total|^(?:sum|mean|average)\b/i;

/** Reads the rows of a table whose shape it has learnt from the first lines. */
export class RowReader {
  readonly layout: Layout;
  readonly chosen: ChosenColumns;
  readonly timeline?: Timeline;
  /** The unit of numeric times, if an option or the header gives it. */
  readonly timeUnit?: TimeUnit;
  /** NaN where a row has no value. Empty if the rows are only counted. */
  readonly values = new NumberList();
  rows = 0;
  private readonly decimal: DecimalMark;
  private readonly allowsGaps: boolean;
  private readonly cellsNeeded: number;
  /** Whether a cell too many would mean that the row is cut in the wrong places. */
  private readonly checksWidth: boolean;

  constructor(sample: Line[], options: ReadOptions, warn: (message: string) => void) {
    this.layout = detectLayout(sample, options);
    this.chosen = chooseColumns(this.layout, options, warn);
    this.decimal = decimalMarkOf(this.layout, this.chosen, options);
    this.allowsGaps = options.missing === 'skip' || options.missing === 'zero';
    const { time, clock, value } = this.chosen;
    if (time?.kind === 'number') {
      this.timeUnit = options.timeUnit ?? timeUnitInName(time);
      this.timeline = numericTimeline(this.timeUnit ?? 's', this.decimal);
    } else if (time) {
      this.timeline = calendarTimeline(options.dateOrder);
    }
    const last = Math.max(...[time, clock, value].map((column) => column?.index ?? 0));
    this.checksWidth = this.layout.columns.every(({ index, kind }) => index <= last || kind !== 'text');
    this.cellsNeeded = this.checksWidth ? this.layout.width + 1 : last + 1;
  }

  read(text: string, line: number): void {
    const { layout, chosen, timeline } = this;
    if (line < layout.firstRow || isVoid(text)) return;
    // Logs that were joined end to end repeat their header.
    if (text === layout.header?.text) return;
    const cells = splitCells(text, layout.delimiter, this.cellsNeeded);
    const surplus = this.checksWidth && cells[layout.width];
    if (surplus && !surplus.startsWith('#')) {
      throw new TraceError(
        `line ${line} has more cells than the ${layout.width} of the other rows: ${quoted(text)}.`,
      );
    }
    if (cells[0] >= 'A' && SUMMARY.test(cells[0])) {
      throw new TraceError(`line ${line} sums up the others: ${quoted(text)}. Remove it.`);
    }
    if (timeline && chosen.time) {
      const cell = cells[chosen.time.index] ?? '';
      const time = chosen.clock ? `${cell} ${cells[chosen.clock.index]}` : cell;
      if (!timeline.add(time))
        throw badCell(line, chosen.time, time, 'is not a time like those of the other rows');
    }
    if (chosen.value) this.values.push(this.amountIn(cells[chosen.value.index] ?? '', chosen.value, line));
    this.rows++;
  }

  private amountIn(cell: string, column: Column, line: number): number {
    const amount = parseNumber(cell, this.decimal);
    if (amount >= 0 && amount < Infinity) return amount + 0;
    if (amount < 0) throw badCell(line, column, cell, 'is negative, and an amount must be 0 or more');
    if (!isPlaceholder(cell)) {
      throw badCell(
        line,
        column,
        cell,
        `is not a finite number with a decimal ${this.decimal}. Mend or remove the row`,
      );
    }
    if (this.allowsGaps) return NaN;
    throw badCell(line, column, cell, 'is no value. Mend the row, or give --missing skip or --missing zero');
  }
}

function badCell(line: number, column: Column, cell: string, problem: string): TraceError {
  return new TraceError(`line ${line}, ${describeColumn(column)}: ${quoted(cell)} ${problem}.`);
}
