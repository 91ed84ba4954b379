import { type EffectiveBandwidth, groupBy, type Row, takesLevel } from '@spillway/core';
import { type CaseResults, symbolOf } from '../cases.ts';
import type { Comparison } from '../comparison.ts';
import { formatEstimate, formatGiven, formatNumber } from '../numbers.ts';
import type { Table } from '../section.ts';
import { grid } from './grid.ts';
import type { Remarks } from './remarks.ts';

/** A table for each measure, with a column for each method. */
export function approximationTables(rows: Row[], remarks: Remarks): Table[] {
  return [...groupBy(rows, (row) => row.measure)].map(([measure, ofMeasure]) =>
    grid(
      `Approximations of ${symbolOf(measure)}`,
      ofMeasure.map((row) => ({
        level: row.level,
        column: row.method,
        text: `${formatEstimate(row)} ${remarks.mark(row)}`.trim(),
      })),
    ),
  );
}

function rangesText({ withinFactorOfTwo }: Comparison): string {
  const texts = withinFactorOfTwo.map(({ from, to }) =>
    from === to ? formatGiven(from) : `${formatGiven(from)}..${formatGiven(to)}`,
  );
  return texts.join(', ') || 'none';
}

/** A table for each simulated measure, closed by the levels at which each method holds. */
export function ratioTables(comparisons: Comparison[]): Table[] {
  return [...groupBy(comparisons, ({ against }) => against)].map(([against, group]) => {
    const mixed = group.some(({ measure }) => measure !== against);
    const cells = group.flatMap(({ method, measure, ratios }) =>
      ratios.map(({ level, ratio, status }) => ({
        level,
        column: mixed && measure === against ? `${method} ${symbolOf(measure)}` : method,
        text: formatNumber(ratio) + (status === 'unreliable' ? '?' : ''),
      })),
    );
    const table = grid(
      `Ratio ${mixed ? 'of the approximations of p ' : ''}to simulated ${symbolOf(against)}`,
      cells,
    );
    if (takesLevel(against)) table.rows.push(['within 2x', ...group.map(rangesText)]);
    return table;
  });
}

export function bandwidthTables(bandwidths: EffectiveBandwidth[]): Table[] {
  const rate = (value?: number) => (Number.isFinite(value) ? formatNumber(value as number, 4) : '');
  return [...groupBy(bandwidths, ({ decayRate }) => decayRate)].map(([decayRate, group]) => ({
    caption: `Effective bandwidth of one copy, at the decay rate ${formatNumber(decayRate, 4)}`,
    columns: ['source', 'type', 'mean rate', 'effective', 'peak rate'],
    rows: group.map(({ source, type, meanRate, effectiveBandwidth, peakRate }) => [
      String(source),
      type,
      ...[meanRate, effectiveBandwidth, peakRate].map(rate),
    ]),
  }));
}

/** One line for each reason, with the methods and measures that it concerns. */
export function skippedNotes(skipped: CaseResults['skipped']): string[] {
  const notes = [...groupBy(skipped, (entry) => entry.reason)].map(([reason, entries]) => {
    const methods = new Set(entries.map((entry) => entry.method));
    const measures = new Set(entries.map((entry) => entry.measure));
    return `  ${[...methods].join(', ')} (${[...measures].join(', ')}): ${reason}`;
  });
  return notes.length > 0 ? ['Not applied:', ...notes] : [];
}
