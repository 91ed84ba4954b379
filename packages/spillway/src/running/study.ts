import type { CaseSummary, Question } from '@spillway/core';
import type { Goal } from '@spillway/runner';
import type { Choice } from './method-choice.ts';

/** A row to be given, with its answer if that needs no sampling. */
export interface Entry extends Question {
  known?: { value: number; reason: string };
}

/** What was asked for. With the records of its jobs, it is all that the results are made from. */
export interface Study {
  version: string;
  seed: string;
  goal: Goal;
  /** Absent for no limit. */
  maxTime?: number;
  choice: Choice;
  /** With common random numbers there is one job. Otherwise each case is a job. */
  paired: boolean;
  /** The files of the plug-ins, as they were named. */
  plugins: string[];
  cases: CaseSummary[];
  /** For each case. */
  entries: Entry[][];
  /** The cases whose input may be negative, as Gaussian input is. */
  signedInput?: number[];
  warnings: string[];
}

/** How messages point at a case. */
export function placeOf(summary: CaseSummary, cases: number): string {
  const source = summary.file ?? summary.name;
  if (cases === 1) return source ?? 'the model';
  return source === undefined ? `case ${summary.case}` : `${source}, case ${summary.case}`;
}
