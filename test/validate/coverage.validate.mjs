// The share of converged 95% intervals that hold the exact value, for every method, as a Markdown table.
// By itself it takes a pattern for the rows to run, and a factor on the number of seeds:
//   node test/validate/coverage.validate.mjs 'splitting.*feedback' 0.25
import { availableParallelism } from 'node:os';
import { isMainThread } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { mean } from 'simple-statistics';
import { run, solve } from 'spillway';
import { coverageCases } from './coverage-cases.mjs';

const SEEDS_A_TASK = 20;

const methodOf = ({ method, options }) => [method, ...Object.keys(options)].join(' + ');
const labelOf = (each) => `${methodOf(each)} | ${each.name} | ±${Math.round(100 * each.precision)}%`;

export default async function runSeeds({ index, first, end }) {
  const { model, method, options, precision, plugins } = coverageCases[index];
  const rows = [];
  for (let k = first; k < end; k++) {
    const seed = `${labelOf(coverageCases[index])} ${k}`;
    rows.push(...(await run(model, { ...options, method, precision, plugins, seed, workers: 0 })).results);
  }
  return rows;
}

async function exactOf({ exact, model, solved = model }) {
  if (exact !== undefined) return () => exact;
  const rows = (await solve(solved)).results.filter(({ method }) => method === 'exact');
  return ({ measure, level }) => rows.find((row) => row.measure === measure && row.level === level).estimate;
}

async function measure(pool, index, seeds) {
  const tasks = Array.from({ length: Math.ceil(seeds / SEEDS_A_TASK) }, (_, task) => {
    const first = task * SEEDS_A_TASK;
    return pool.run({ index, first, end: Math.min(seeds, first + SEEDS_A_TASK) });
  });
  const rows = (await Promise.all(tasks)).flat();
  const exact = await exactOf(coverageCases[index]);
  const converged = rows.filter(({ status }) => status === 'converged');
  return {
    smallest: Math.min(...rows.map(exact)),
    converged: converged.length / rows.length,
    held:
      converged.filter((row) => row.low <= exact(row) && exact(row) <= row.high).length / converged.length,
    meanError:
      converged.length > 0 ? mean(converged.map((row) => row.estimate / exact(row) - 1)) : Number.NaN,
  };
}

if (isMainThread) {
  const [pattern = '', factor = 1] = process.argv.slice(2);
  const pool = new Piscina({ filename: import.meta.url, maxThreads: availableParallelism() });
  const percent = (share) => `${(100 * share).toFixed(1)}%`;
  console.log('| Method | Model | Precision | Least answer | Seeds | Converged | Mean error | Coverage |');
  console.log('|---|---|---|---|---|---|---|---|');
  for (const [index, each] of coverageCases.entries()) {
    if (!labelOf(each).match(pattern)) continue;
    const seeds = Math.ceil(each.seeds * factor);
    const { smallest, converged, held, meanError } = await measure(pool, index, seeds);
    const [least, most] = seeds >= 2000 ? [0.92, 0.98] : [0.91, 0.985];
    const good = held >= least && held <= most;
    const cells = [
      labelOf(each),
      smallest.toExponential(0),
      seeds,
      percent(converged),
      percent(meanError),
      percent(held),
    ];
    console.log(`| ${cells.join(' | ')} |${good ? '' : ' FAIL'}`);
    if (!good) process.exitCode = 1;
  }
  await pool.destroy();
}
