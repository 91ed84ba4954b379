import type { Model, Question } from './model.ts';

/** An exact solver or an approximation. Several may share a name: the first that applies then serves. */
export interface Solver {
  name: string;
  /** Why it cannot answer this question, as a clause, if so. Takes no time to speak of. */
  refusal(model: Model, question: Question): string | undefined;
  /** A value for each question. Throws a `NumericalError` where it cannot stand behind them. */
  solve(model: Model, questions: Question[], warn: (message: string) => void): number[];
}
