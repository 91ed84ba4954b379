// The coverage of the forward methods' 95% intervals, against the exact solvers.
// Arguments: the number of seeds, the precision, and a pattern that the case's label must match.
import { run, solve } from 'spillway';
import { forwardCases } from '../support/forward-models.mjs';

const [seeds, precision, pattern] = [
  Number(process.argv[2] ?? 400),
  Number(process.argv[3] ?? 0.15),
  process.argv[4] ?? '',
];

for (const [name, method, model] of forwardCases) {
  const label = `${method}: ${name}`;
  if (!label.match(pattern)) continue;
  const exact = (await solve(model)).results.filter((row) => row.method === 'exact');
  const scores = [];
  let held = 0;
  for (let seed = 0; seed < seeds; seed++) {
    for (const row of (await run(model, { method, precision, seed: `${label} ${seed}`, workers: 0 }))
      .results) {
      if (row.status !== 'converged') continue;
      const { estimate } = exact.find(({ measure, level }) => measure === row.measure && level === row.level);
      scores.push((row.estimate - estimate) / row.stdError);
      if (row.low <= estimate && estimate <= row.high) held++;
    }
  }
  const share = held / scores.length;
  const mean = scores.reduce((total, z) => total + z, 0) / scores.length;
  const deviation = Math.sqrt(scores.reduce((total, z) => total + (z - mean) ** 2, 0) / (scores.length - 1));
  const good = share >= 0.92 && share <= 0.98;
  const figures = `${(100 * share).toFixed(1)}% of ${scores.length}, z ${mean.toFixed(2)} ± ${deviation.toFixed(2)}`;
  console.log(`${good ? 'ok  ' : 'FAIL'} ${label.padEnd(52)} ${figures}`);
  if (!good) process.exitCode = 1;
}
