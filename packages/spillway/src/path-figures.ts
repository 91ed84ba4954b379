import type { CaseSummary, Figure, Model } from '@spillway/core';

export function pathFigures(_cases: { model: Model; summary: CaseSummary }[], _seed: string): Figure[] {
  return [];
}
