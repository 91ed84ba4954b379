import { InputError, type Results } from '@spillway/core';
import { csvLines } from './csv.ts';
import { reportPage } from './html/page.ts';
import { fitSections } from './measured/fit-sections.ts';
import { sizeSections } from './measured/size-sections.ts';
import type { Section } from './section.ts';
import { sectionsOf } from './tables/sections.ts';
import { sectionsText } from './terminal.ts';

/** Results may have been stored, and by any release. */
function checkResults(results: Results<object>): void {
  const { format, cases, results: rows } = (results ?? {}) as Partial<Results>;
  if (typeof format === 'number' && format !== 1)
    throw new InputError(`These results have format ${format}, and this release reads 1. Use a later one.`);
  if (!Array.isArray(cases) || !Array.isArray(rows)) {
    throw new InputError(
      'Give the whole of what run, solve, compare, fit, size or merge resolves with, or what --json prints, parsed.',
    );
  }
}

/** The tables of the commands whose results are more than rows of estimates. */
function ownSections(results: Results<object>): Section[] | undefined {
  if (results.command === 'fit') return fitSections(results as Parameters<typeof fitSections>[0]);
  if (results.command === 'size') return sizeSections(results as Parameters<typeof sizeSections>[0]);
  return undefined;
}

/** A table that is wider than `width` goes on below. */
export function tablesText(results: Results<object>, width?: number): string {
  return sectionsText(ownSections(results) ?? sectionsOf(results as Results), width);
}

/** The tables that the command prints for these results. */
export function toTable(results: Results<object>): string {
  checkResults(results);
  return tablesText(results);
}

/** What `--csv` prints. */
export function toCsv(results: Results<object>): string {
  checkResults(results);
  return [...csvLines(results)].join('');
}

/** The page that `--report` writes. For its pictures of paths, ask for the results with `figures: true`. */
export async function toHtml(results: Results<object>): Promise<string> {
  checkResults(results);
  return reportPage(results, ownSections(results));
}
