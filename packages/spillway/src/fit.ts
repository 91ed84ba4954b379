import { posteriorSolvers } from '@spillway/analytic';
import { InputError, type Row, type Solver, sum } from '@spillway/core';
import { parseQuantity } from '@spillway/model';
import {
  contentsOf, diagnose, type FitResults, fitChain, fitFbm, readTrace, replayOverflow, roughly, type Trace, type TraceInput, type TraceSummary,
} from '@spillway/traces';
import { solvers as builtInSolvers } from './built-ins.ts';
import { approximate, predict } from './fitting/estimates.ts';
import { fitFigures } from './fitting/figures.ts';
import { modelOf, refuseToOverwrite, writeModel } from './fitting/model-file.ts';
import { askedOf, FIT_RULES, type FitOptions } from './fitting/options.ts';
import { checkAgainstReplay, disagreements, exampleCapacity, probeLevels, withDoubts } from './fitting/self-check.ts';
import { slidingEstimates } from './fitting/windows.ts';
import { version } from './installation.ts';
import { openModels } from './open.ts';
import { checkOptions } from './running/options.ts';

const APPROXIMATIONS = ['decay', 'refined', 'gaussian-lower-bound'];

function checkFitOptions(input: TraceInput, options: FitOptions): void {
  if (typeof input !== 'string' && !input?.[Symbol.asyncIterator]) {
    throw new InputError('The trace must be the name of a file, - for standard input, or a stream.');
  }
  checkOptions(options, FIT_RULES);
  const ofChains = (['states', 'mu', 'confidence', 'moments'] as const).find((name) => options[name] !== undefined);
  if (options.model === 'fbm' && ofChains) throw new InputError(`--${ofChains} concerns a chain, so it cannot go with --model fbm.`);
  if (options.out !== undefined) refuseToOverwrite(input, options.out);
}

function summaryOf({ name, form, rows, columns, slot, unit, amounts }: Trace): TraceSummary {
  const peak = amounts.reduce((most, amount) => Math.max(most, amount));
  if (peak === 0) throw new InputError(`${name}: every amount is 0, so there is nothing to fit. Is ${columns.value} the right one?`);
  return { name, form, rows, columns, slot, unit, slots: amounts.length, mean: sum(amounts) / amounts.length, peak };
}

function solversFor(options: FitOptions): Solver[] {
  return [...builtInSolvers.filter(({ name }) => APPROXIMATIONS.includes(name)), ...posteriorSolvers(options)];
}

function replayRows(contents: Float64Array, levels: number[]): Row[] {
  return levels.map((level) => {
    const { share, episodes } = replayOverflow(contents, level);
    const row: Row = { case: 0, measure: 'overflow', level, method: 'replay', estimate: share };
    return episodes > 0 ? row : { ...row, note: `never reached, but the replay cannot show less than ${roughly(1 / contents.length)}` };
  });
}

/** Fits a model to a trace, and checks it against a replay of the trace through the same queue. */
export async function fit(input: TraceInput, options: FitOptions = {}): Promise<FitResults> {
  checkFitOptions(input, options);
  const solvers = solversFor(options);
  const slot = options.slot === undefined ? undefined : parseQuantity(options.slot, 'duration', {}, '--slot');
  const trace = await readTrace(input, { ...options, slot });
  const summary = summaryOf(trace);
  const remarks = new Set(trace.warnings);
  const { capacity = exampleCapacity(summary), window, ...asked } = askedOf(options, trace, (text) => remarks.add(text));
  if (capacity <= summary.mean) {
    remarks.add(`The capacity ${capacity} is not above the mean input ${roughly(summary.mean)}, so the queue has no steady state, and only the replay is shown.`);
  }

  const doubts: string[] = [];
  const fitted = options.model === 'fbm' ? fitFbm(trace.amounts, (text) => doubts.push(text)) : fitChain(trace, options.states);
  const contents = contentsOf(trace.amounts, capacity);
  const probes = probeLevels(contents);
  const levels = asked.levels ?? probes;
  const opened = await openModels(modelOf(summary, fitted, capacity, [...levels, ...probes]));
  const predictions = await predict(opened, options.seed);
  const check = checkAgainstReplay(predictions, contents);
  doubts.unshift(...disagreements(check, capacity), ...diagnose(trace.amounts, trace.slot, fitted));

  const estimates = [...predictions.filter(({ level = 0 }) => levels.includes(level)), ...approximate(opened.cases[0], solvers, levels)];
  const model = { ...modelOf(summary, fitted, capacity, levels), ...(doubts.length > 0 && { warnings: doubts }) };
  const { figures, out, seed = '1', ...shaping } = options;
  const results: FitResults = {
    format: 1,
    version,
    command: 'fit',
    ...(predictions.some(({ status }) => status) && { seed: String(seed), confidence: 0.95 }),
    options: shaping,
    warnings: [...remarks, ...doubts],
    cases: [{ ...opened.cases[0].summary, model }],
    results: [...replayRows(contents, levels), ...withDoubts(estimates, check)],
    trace: summary,
    fit: fitted,
    model,
    capacity,
    check,
    ...(window && { windows: slidingEstimates(window, { trace, fit: fitted, opened, solvers, capacity, levels }) }),
  };
  if (out !== undefined) await writeModel(out, results, options.capacity === undefined);
  return figures ? { ...results, figures: fitFigures(results, trace.amounts, contents) } : results;
}
