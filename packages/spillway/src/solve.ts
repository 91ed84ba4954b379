import {
  type EffectiveBandwidth,
  effectiveBandwidthsOf,
  type PosteriorOptions,
  posteriorSolvers,
} from '@spillway/analytic';
import { type Model, NumericalError, type Results, type Solver } from '@spillway/core';
import { checkMeasures } from '@spillway/queues';
import { version } from './installation.ts';
import { type ModelInput, type OpenedModels, openModels, type PluginInput } from './open.ts';
import { pathFigures } from './path-figures.ts';
import { checkOptions, numberRule, RUN_RULES, type Rule } from './running/options.ts';
import { placeOf } from './running/study.ts';
import { solveModel } from './solving/answers.ts';

export interface SolveOptions extends PosteriorOptions {
  /** Files or definitions. Each approximation among them gives rows like a built-in one. */
  plugins?: PluginInput[];
  /** Adds pictures of sample paths to the results. */
  figures?: boolean;
  /** Of those pictures: nothing else is random. Default `'1'`. */
  seed?: string | number;
}

export type SolveResults = Results & Required<Pick<Results, 'skipped' | 'effectiveBandwidths'>>;

const A_NUMBER = numberRule('a number', Number.isFinite);

const SOLVE_RULES: Record<keyof SolveOptions, Rule> = {
  plugins: RUN_RULES.plugins,
  figures: RUN_RULES.figures,
  seed: RUN_RULES.seed,
  mu: A_NUMBER,
  confidence: A_NUMBER,
  moments: A_NUMBER,
};

function solversFor(registered: readonly Solver[], options: PosteriorOptions): Solver[] {
  const posterior = posteriorSolvers(options);
  const others = registered.filter(({ name }) => !posterior.some((solver) => solver.name === name));
  return [...others, ...posterior];
}

function bandwidthsOf(model: Model): EffectiveBandwidth[] {
  try {
    const bandwidths = effectiveBandwidthsOf(model);
    return typeof bandwidths === 'string' ? [] : bandwidths;
  } catch (error) {
    // The method `decay` has met the same failure, and reported it.
    if (error instanceof NumericalError) return [];
    throw error;
  }
}

/** What `solve` gives, for models that are already open. */
export function solveCases(
  { cases, registry, warnings }: OpenedModels,
  options: PosteriorOptions = {},
): SolveResults {
  const solvers = solversFor(registry.solvers, options);
  for (const { model, summary } of cases) checkMeasures(model, placeOf(summary, cases.length));
  const solved = cases.map(({ model, summary }) => {
    const methodsBy = new Map<string, Set<string>>();
    const { rows, skipped } = solveModel(model, solvers, (message, method) => {
      methodsBy.set(message, (methodsBy.get(message) ?? new Set<string>()).add(method));
    });
    const place = cases.length > 1 ? `${placeOf(summary, cases.length)}: ` : '';
    const labelled = <T>(items: T[]) => items.map((item) => ({ case: summary.case, ...item }));
    return {
      warnings: [...methodsBy].map(
        ([message, methods]) => `${place}${[...methods].join(', ')}: ${message.replace(/\.$/, '')}.`,
      ),
      results: labelled(rows),
      skipped: labelled(skipped),
      effectiveBandwidths: labelled(bandwidthsOf(model)),
    };
  });
  return {
    format: 1,
    version,
    command: 'solve',
    warnings: [...warnings, ...solved.flatMap((each) => each.warnings)],
    cases: cases.map(({ summary }) => summary),
    results: solved.flatMap((each) => each.results),
    skipped: solved.flatMap((each) => each.skipped),
    effectiveBandwidths: solved.flatMap((each) => each.effectiveBandwidths),
  };
}

/** Every exact answer and approximation that applies to the models, with the reason for each that does not. */
export async function solve(
  models: ModelInput | readonly ModelInput[],
  options: SolveOptions = {},
): Promise<SolveResults> {
  checkOptions(options, SOLVE_RULES);
  const began = performance.now();
  const { plugins, figures, seed = '1', ...posterior } = options;
  const opened = await openModels(models, { plugins });
  const results = solveCases(opened, posterior);
  if (Object.values(posterior).some((value) => value !== undefined)) results.options = { ...posterior };
  if (figures)
    Object.assign(results, { seed: String(seed), figures: pathFigures(opened.cases, String(seed)) });
  return { ...results, timings: { seconds: (performance.now() - began) / 1000 } };
}
