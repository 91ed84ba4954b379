import { type Row, takesLevel } from '@spillway/core';
import { type CaseResults, settingsOf, symbolOf } from '../cases.ts';
import { groupBy } from '../group-by.ts';
import { formatGiven } from '../numbers.ts';
import { lookNumber, type Plot } from './plot.ts';
import { axisFor, heightsOf, rowCurves } from './row-curves.ts';

const MOST_CURVES = 12;

/** The number that the sweep sets in every case and that takes the most values. */
function sweptSetting(cases: CaseResults[]): string | undefined {
  const valuesOf = (path: string) => cases.map(({ summary }) => summary.settings[path]);
  return Object.keys(cases[0]?.summary.settings ?? {})
    .filter((path) => valuesOf(path).every((value) => typeof value === 'number'))
    .sort((a, b) => new Set(valuesOf(b)).size - new Set(valuesOf(a)).size)[0];
}

/** Each measure against the swept number, with a curve for each level and choice of the other settings. */
export function sweepPlots(cases: CaseResults[]): Plot[] {
  const path = sweptSetting(cases);
  if (path === undefined || new Set(cases.map(({ summary }) => summary.file)).size > 1) return [];
  const summaries = new Map(cases.map(({ summary }) => [summary.case, summary]));
  const xOf = (row: Row) => summaries.get(row.case)?.settings[path] as number;
  const others = new Map(cases.map(({ summary }) => [summary.case, settingsOf(summary, path)]));
  const nameOf = ({ case: index, level, measure }: Row) =>
    [...(level === undefined ? [] : [`x = ${formatGiven(level)}`]), ...(others.get(index) ?? [])].join(
      ', ',
    ) || measure;
  const answers = cases.flatMap(({ simulated, solved }) =>
    simulated.length > 0 ? simulated : solved.filter((row) => row.method === 'exact'),
  );
  return [...groupBy(answers, (row) => row.measure)].flatMap(([measure, rows]) => {
    const groups = [...groupBy(rows, nameOf)];
    if (groups.length > MOST_CURVES || groups.some(([, group]) => new Set(group.map(xOf)).size < 2))
      return [];
    const curves = groups.flatMap(([name, group], index) => rowCurves(name, lookNumber(index), group, xOf));
    if (heightsOf(curves).length === 0) return [];
    const y = { label: symbolOf(measure), log: takesLevel(measure) };
    return { title: `${symbolOf(measure)} against ${path}`, x: axisFor(path, rows.map(xOf)), y, curves };
  });
}
