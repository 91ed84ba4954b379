import type { CaseSummary, Results, RowKey, Sampled } from '@spillway/core';
import { splitByCase } from '../cases.ts';
import { formatGiven, formatInterval, formatNumber } from '../numbers.ts';
import type { Section } from '../section.ts';

/** One answer of `size`. `method`, `estimate` and any sampling fields give the measure at `value`. */
export interface SizeRow extends RowKey, Partial<Sampled> {
  vary: 'capacity' | 'buffer' | 'count';
  target: number;
  /** Null if the target cannot be met; `note` then says why. */
  value: number | null;
  /** For a capacity that changes with time: the factor on all its rates. `value` is then its mean. */
  scale?: number;
  /** Of one copy of the source whose count varies. */
  effectiveBandwidth?: number;
  /** The count that the effective bandwidths admit. */
  effectiveBandwidthCount?: number;
}

export type SizeResults = Results<SizeRow>;

const SOUGHT = { capacity: 'least capacity', buffer: 'least buffer', count: 'most sources' };

const METHODS: Record<string, string> = {
  exact: 'exact: found with the exact solver.',
  safe: 'safe: found with the safe estimate of overflow, which allows for the error in the measured transitions.',
  replay: 'replay: found by feeding the trace through the queue.',
};

function cellsOf(row: SizeRow): string[] {
  const { level, value, scale, method, estimate, effectiveBandwidth, effectiveBandwidthCount } = row;
  const given = (number: number | undefined): string => (number === undefined ? '' : formatGiven(number));
  return [
    given(level),
    value === null ? 'none' : formatGiven(value),
    given(scale),
    method,
    estimate === undefined ? '' : formatNumber(estimate),
    estimate === undefined ? '' : formatInterval({ ...row, estimate }),
    given(effectiveBandwidthCount),
    effectiveBandwidth === undefined ? '' : formatNumber(effectiveBandwidth, 4),
  ];
}

function unitsOf({ units = {}, time }: CaseSummary): string[] {
  const per = time === 'slotted' ? 'slot' : units.time;
  return [...(units.amount ? [`amounts in ${units.amount}s`] : []), ...(per ? [`rates per ${per}`] : [])];
}

export function sizeSections(results: SizeResults): Section[] {
  return splitByCase({ ...results, results: [] }).map(({ title, summary }) => {
    const rows = results.results.filter((row) => row.case === summary.case);
    const [{ measure, target, vary }] = rows;
    const methods = new Set(rows.flatMap(({ method, value }) => (value === null ? [] : [method])));
    const columns = [
      measure === 'loss' ? 'buffer' : 'level',
      SOUGHT[vary],
      'rates times',
      'method',
      'estimate',
      'interval',
      'by effective bandwidth',
      'bandwidth of one',
    ];
    return {
      title,
      facts: [
        `target: ${measure} at most ${target < 1e-3 ? target.toExponential() : target}`,
        ...unitsOf(summary),
      ],
      tables: [{ columns, rows: rows.map(cellsOf) }],
      notes: [...methods].map(
        (method) =>
          METHODS[method] ?? `${method}: found by simulation; the whole interval is within the target.`,
      ),
    };
  });
}
