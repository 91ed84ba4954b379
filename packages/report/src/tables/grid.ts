import { groupBy } from '@spillway/core';
import type { Table } from '../section.ts';
import { levelText } from './answers.ts';

interface GridCell {
  level?: number;
  column: string;
  text: string;
}

/** A line for each level and a column for each name. */
export function grid(caption: string, cells: GridCell[]): Table {
  const names = [...new Set(cells.map((cell) => cell.column))];
  const lines = [...groupBy(cells, (cell) => cell.level)].sort(([a = 0], [b = 0]) => a - b);
  return {
    caption,
    columns: ['level', ...names],
    rows: lines.map(([level, line]) => [
      levelText(level),
      ...names.map((name) => line.find((cell) => cell.column === name)?.text ?? ''),
    ]),
  };
}
