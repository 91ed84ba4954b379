import { setImmediate } from 'node:timers/promises';
import type { Results } from '@spillway/core';
import { checkMeasures } from '@spillway/queues';
import { groupBy } from '@spillway/report';
import type { OpenedModels } from '../open.ts';
import { placeOf } from '../running/study.ts';
import { type SolveResults, solveCases } from '../solve.ts';

/** Each warning once, with the first case that it concerns. */
function sharedWarnings(solved: SolveResults[]): string[] {
  const all = solved.flatMap(({ warnings }, index) => warnings.map((warning) => ({ warning, index })));
  return [...groupBy(all, ({ warning }) => warning)].map(([warning, [first, ...others]]) => {
    const more = others.length > 0 ? ` and ${others.length} more` : '';
    return `case ${first.index}${more}: ${warning}`;
  });
}

/** What the solvers give. They never wait for anything, so an abort is heard only between cases. */
export async function solveInTurn(
  { cases, registry }: OpenedModels,
  signal?: AbortSignal,
): Promise<Pick<Results, 'results' | 'skipped' | 'warnings'>> {
  for (const { model, summary } of cases) checkMeasures(model, placeOf(summary, cases.length));
  const solved: SolveResults[] = [];
  for (const one of cases) {
    await setImmediate();
    if (signal?.aborted) break;
    solved.push(solveCases({ cases: [one], registry, warnings: [] }));
  }
  return {
    results: solved.flatMap(({ results }) => results),
    skipped: solved.flatMap(({ skipped = [] }) => skipped),
    warnings: cases.length > 1 ? sharedWarnings(solved) : solved.flatMap(({ warnings }) => warnings),
  };
}
