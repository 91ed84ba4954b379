import type { Results } from '@spillway/core';
import { reportPage, sectionsOf, sectionsText } from '@spillway/report';

/** The tables that the command prints for the results of `run`, `solve` or `compare`. */
export function toTable(results: Results): string {
  return sectionsText(sectionsOf(results));
}

/** The page that `--report` writes. For its pictures of paths, ask for the results with `figures: true`. */
export function toHtml(results: Results): Promise<string> {
  return reportPage(results);
}
