// The coverage of direct simulation and splitting on models with exact answers, beyond single Markov queues.
// Arguments: the number of seeds (default 400), and text that the names of the rows to run must contain.
import { mean, sampleStandardDeviation } from 'simple-statistics';
import { run } from 'spillway';
import {
  asking,
  chainless,
  exactly,
  feedback,
  fluid,
  mm1,
  periodic,
  plugins,
  poisson,
  slotted,
  tandem,
} from '../support/queueing.mjs';

const SEEDS = Number(process.argv[2] ?? 400);
const FILTER = process.argv[3] ?? '';
/** A true 95% strays further than this once in about 400 rows. */
const SLACK = 3 * Math.sqrt((0.95 * 0.05) / SEEDS);

const ROWS = [
  ['direct', 'feedback', asking(feedback, 'loss', 1), 0.1],
  ['direct', 'slotted', asking(slotted, 'overflow', 1.5), 0.2],
  ['direct', 'M/M/1 at load 0.9', asking({ ...mm1, sources: [poisson(0.9)] }, 'mean'), 0.1, 9],
  ['direct', 'deviation of delay', asking(mm1, 'delay-sd'), 0.05, 2],
  ['direct', 'periodic', asking(periodic, 'loss', 0), 0.3, 1 / 8],
  ['splitting', 'M/M/1/K', asking(mm1, 'loss', 15), 0.3, 0.5 ** 16 / (1 - 0.5 ** 16)],
  ['splitting', 'feedback', asking(feedback, 'overflow', 3), 0.2],
  ['splitting', 'slotted', asking(slotted, 'overflow', 4), 0.2],
  ['splitting', 'tandem', asking(tandem, 'overflow', 10), 0.2, 3 ** -11],
  [
    'splitting',
    'plug-in',
    asking(chainless('draws-times'), 'overflow', 7),
    0.2,
    await exactly(asking(fluid, 'overflow', 7)),
  ],
];

for (const [method, name, model, precision, known] of ROWS) {
  const label = `${method}, ${name}, ±${100 * precision}%`;
  if (!label.includes(FILTER)) continue;
  const exact = known ?? (await exactly(model));
  const rows = [];
  for (let seed = 0; seed < SEEDS; seed++) {
    const [row] = (await run(model, { method, precision, seed: `${label} ${seed}`, plugins, workers: 0 }))
      .results;
    if (row.status === 'converged') rows.push(row);
  }
  const share = rows.filter(({ low, high }) => low <= exact && exact <= high).length / rows.length;
  const scores = rows.map(({ estimate, stdError }) => (estimate - exact) / stdError);
  const good = Math.abs(share - 0.95) <= SLACK;
  const spread = `z = ${mean(scores).toFixed(2)} ± ${sampleStandardDeviation(scores).toFixed(2)}`;
  console.log(
    `${good ? 'ok  ' : 'FAIL'} ${label.padEnd(40)} ${(100 * share).toFixed(1)}% of ${rows.length}, ${spread}`,
  );
  if (!good) process.exitCode = 1;
}
