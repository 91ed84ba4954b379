// `solve` on a measured chain of 100 states, which adds the posterior mean and the safe estimate.
// The target is 5 s. The yardstick is the same chain with its matrix taken as known.
import { createStream, solve } from 'spillway';

const STATES = 100;
const random = createStream('posterior');
const rates = Array.from({ length: STATES }, (_, state) => Math.floor(state / 10));
const PATTERNS = {
  dense: () => 1 + Math.floor(20 * random.uniform()),
  sparse: (i, j) => Math.floor(3 * random.uniform() ** 4) + Number(j === (i + 1) % STATES),
  banded: (i, j) => (Math.abs(i - j) < 20 ? 1 + Math.floor(100 * random.uniform()) : 0),
};

async function cpuSeconds(source) {
  const before = process.cpuUsage();
  await solve({
    time: 'slotted',
    sources: [source],
    queue: { capacity: 6 },
    levels: [20, 50, 100],
    measures: ['overflow'],
  });
  return process.cpuUsage(before).user / 1e6;
}

for (const [name, countOf] of Object.entries(PATTERNS)) {
  const counts = rates.map((_, i) => rates.map((_, j) => countOf(i, j)));
  const transitions = counts.map((row) => row.map((count) => count / row.reduce((a, b) => a + b)));
  const known = await cpuSeconds({ type: 'markov', rates, transitions });
  const measured = await cpuSeconds({ type: 'markov', rates, counts });
  console.log(
    `${name} counts, three levels: ${measured.toFixed(2)} s of CPU, against ${known.toFixed(2)} s with a known matrix`,
  );
}
