// The coverage of the stopping rule by itself, on laws with known means, and that of paired differences.
// The first argument scales the number of seeds.
import { replicate, run, solve } from 'spillway';

const SCALE = Number(process.argv[2] ?? 1);

async function coverage(label, seeds, exact, answerOf, [least, most]) {
  let [converged, held] = [0, 0];
  for (let seed = 0; seed < seeds * SCALE; seed++) {
    const { status, low, high } = await answerOf(seed);
    if (status !== 'converged') continue;
    converged++;
    if (low <= exact && exact <= high) held++;
  }
  const share = held / converged;
  const good = share >= least && share <= most;
  console.log(`${good ? 'ok  ' : 'FAIL'} ${label.padEnd(44)} ${(100 * share).toFixed(1)}% of ${converged}`);
  if (!good) process.exitCode = 1;
}

const LAWS = [
  ['normal', 1, (random) => 1 + random.normal()],
  ['exponential', 1, (random) => random.exponential()],
  ['lognormal', Math.exp(0.5), (random) => Math.exp(random.normal())],
  ['coin of chance 0.1', 0.1, (random) => Number(random.uniform() < 0.1)],
];

for (const [name, mean, draw] of LAWS) {
  for (const precision of [0.3, 0.1]) {
    const answerOf = async (seed) => (await replicate(draw, { seed, precision })).results[0];
    await coverage(`${name}, ±${100 * precision}%`, 2000, mean, answerOf, [0.92, 0.98]);
  }
}

for (const [method, measure, level] of [
  ['importance', 'overflow', 6],
  ['direct', 'loss', 1],
]) {
  const model = {
    sources: [{ type: 'on-off', count: 3, rate: 1, onTime: 1, offTime: 3 }],
    queue: { capacity: 1.2 },
    levels: [level],
    measures: [measure],
    sweep: { 'queue.capacity': [1.2, 1.25] },
  };
  const [baseline, other] = (await solve(model)).results.filter((row) => row.method === 'exact');
  const options = { method, commonRandomNumbers: true, precision: 0.1, workers: 0 };
  const answerOf = async (seed) => (await run(model, { ...options, seed })).differences[0];
  const label = `difference in ${measure}, ${method}`;
  await coverage(label, 400, other.estimate - baseline.estimate, answerOf, [0.91, 0.985]);
}
