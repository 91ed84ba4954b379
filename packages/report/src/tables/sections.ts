import type { Results } from '@spillway/core';
import { splitByCase } from '../cases.ts';
import type { Section } from '../section.ts';
import { caseSection } from './case-section.ts';

/** A section for each case. */
export function sectionsOf(results: Results): Section[] {
  return splitByCase(results).map((ofCase) => caseSection(ofCase, results.confidence));
}
