import type { Results } from '@spillway/core';
import type { Section } from '../section.ts';
import { sectionsOf } from '../tables/sections.ts';
import { markup } from './markup.ts';
import { tablesMarkup } from './tables.ts';

/** One file that opens offline. `sections` stand in place of the usual tables. */
export async function reportPage(results: Results<object>, sections?: Section[]): Promise<string> {
  const body = (sections ?? sectionsOf(results as Results)).map(
    (section) => markup`<h2>${section.title}</h2>${tablesMarkup(section)}`,
  );
  return markup`<!doctype html><meta charset="utf-8"><title>Spillway</title>${body}`.source;
}
