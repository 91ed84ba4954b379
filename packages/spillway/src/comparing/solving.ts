import { setImmediate } from 'node:timers/promises';
import { checkMeasures } from '@spillway/queues';
import type { OpenedModels } from '../open.ts';
import { placeOf } from '../running/study.ts';
import { type SolveResults, solveCases } from '../solve.ts';

/** What the solvers give for each case. They never wait for anything, so an abort is heard between cases. */
export async function solveInTurn(
  { cases, registry }: OpenedModels,
  signal?: AbortSignal,
): Promise<SolveResults[]> {
  for (const { model, summary } of cases) checkMeasures(model, placeOf(summary, cases.length));
  const solved: SolveResults[] = [];
  for (const one of cases) {
    await setImmediate();
    if (signal?.aborted) break;
    const results = solveCases({ cases: [one], registry, warnings: [] });
    const place = cases.length > 1 ? `${placeOf(one.summary, cases.length)}: ` : '';
    solved.push({ ...results, warnings: results.warnings.map((warning) => place + warning) });
  }
  return solved;
}
