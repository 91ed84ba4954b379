import type { Measure, Method, Model, Solver } from '@spillway/core';
import type { SourcePlugin } from '@spillway/sources';

export type MethodPlugin = Method & { readonly defines: 'method' };
export type SolverPlugin = Solver & { readonly defines: 'solver' };

/** What `defineSource`, `defineMethod` and `defineApproximation` return. */
export type Plugin = SourcePlugin | MethodPlugin | SolverPlugin;

/** Makes a way to estimate, which `method` can then name. */
export function defineMethod<Data>(method: Method<Data>): MethodPlugin {
  return { ...method, defines: 'method' } as MethodPlugin;
}

export function defineSolver(solver: Solver): SolverPlugin {
  return { ...solver, defines: 'solver' };
}

export interface Approximation {
  name: string;
  /** What it approximates. The default is `overflow`. */
  measures?: readonly Measure[];
  /** Why it does not apply to a model, as a clause, if so. */
  refusal?(model: Model): string | undefined;
  /** The level is 0 for a measure that takes none. */
  estimate(model: Model, level: number, measure: Measure): number;
}

/** Makes a formula that `solve` and `compare` show beside the built-in ones. */
export function defineApproximation(approximation: Approximation): SolverPlugin {
  const { name, measures = ['overflow'] } = approximation;
  return defineSolver({
    name,
    refusal: (model, { measure }) =>
      measures.includes(measure)
        ? approximation.refusal?.(model)
        : `it approximates only ${measures.join(' and ')}`,
    solve: (model, questions) =>
      questions.map(({ measure, level = 0 }) => approximation.estimate(model, level, measure)),
  });
}
