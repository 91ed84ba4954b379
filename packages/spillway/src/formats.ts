import type { Results } from '@spillway/core';
import {
  fitSections,
  reportPage,
  type Section,
  sectionsOf,
  sectionsText,
  sizeSections,
} from '@spillway/report';

/** The tables of the commands whose results are more than rows of estimates. */
function ownSections(results: Results<object>): Section[] | undefined {
  if (results.command === 'fit') return fitSections(results as Parameters<typeof fitSections>[0]);
  if (results.command === 'size') return sizeSections(results as Parameters<typeof sizeSections>[0]);
  return undefined;
}

/** The tables that the command prints for these results. */
export function toTable(results: Results<object>): string {
  return sectionsText(ownSections(results) ?? sectionsOf(results as Results));
}

/** The page that `--report` writes. For its pictures of paths, ask for the results with `figures: true`. */
export function toHtml(results: Results<object>): Promise<string> {
  return reportPage(results, ownSections(results));
}
