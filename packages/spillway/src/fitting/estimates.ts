import { NumericalError, type Question, type Row, type Solver } from '@spillway/core';
import type { OpenedCase } from '@spillway/model';
import { measureRefusal } from '@spillway/queues';
import type { OpenedModels } from '../open.ts';
import { runCases } from '../run.ts';
import { quickExactValues } from '../sizing/exact-values.ts';

const SIMULATION_SECONDS = 20;

export function overflowAt(levels: number[]): Question[] {
  return levels.map((level) => ({ measure: 'overflow', level }));
}

/** The fitted model's own overflow probabilities: exact where that is quick, and otherwise simulated. */
export async function predict(opened: OpenedModels, seed: string | number | undefined): Promise<Row[]> {
  const { model } = opened.cases[0];
  if (measureRefusal(model, model.questions[0])) return [];
  const exact = quickExactValues(model, opened.registry);
  if (exact) return model.questions.map((question, i) => ({ case: 0, ...question, method: 'exact', estimate: exact[i] }));
  const { results } = await runCases(opened, { seed, workers: 0, precision: 0.1, maxTime: SIMULATION_SECONDS });
  return results;
}

/** A row from each solver that applies. */
export function approximate({ model }: OpenedCase, solvers: Solver[], levels: number[]): Row[] {
  const questions = overflowAt(levels);
  if (measureRefusal(model, questions[0])) return [];
  return solvers.flatMap((solver) => {
    const served = questions.filter((question) => solver.refusal(model, question) === undefined);
    try {
      const values = served.length > 0 ? solver.solve(model, served, () => {}) : [];
      return served.map((question, i) => ({ case: 0, ...question, method: solver.name, estimate: values[i] }));
    } catch (error) {
      if (error instanceof NumericalError) return [];
      throw error;
    }
  });
}
