// The 49 rows of the ATM tables, both measures, at ±1% (95%): two workers against the plain sampler.
import { sampleVariance } from 'simple-statistics';
import { atmBlocks, atmRows } from '../test/support/atm-tables.mjs';
import { plainSampler } from './plain-sampler.mjs';
import { runAlone, timed } from './support.mjs';

const PATHS = 4000;

// The plain sampler's time is projected from the variance and the cost of a few thousand paths a row.
let plainSeconds = 0;
for (const row of atmRows) {
  const path = plainSampler(row);
  const { seconds, value: paths } = await timed(() => Array.from({ length: PATHS }, () => path(Math.random)));
  const variance = Math.max(
    sampleVariance(paths.map(({ overflow }) => overflow / row.exactOverflow)),
    sampleVariance(paths.map(({ loss }) => loss / row.exactLoss)),
  );
  plainSeconds += (variance * (1.96 / 0.01) ** 2 * seconds) / PATHS;
}

const { seconds, megabytes, results } = await runAlone('examples/atm-tables.yaml', {
  precision: 0.01,
  workers: 2,
});
const held = results.filter(({ case: block, level, measure, low, high }) => {
  const row = atmBlocks[block].rows.find((each) => each.level === level);
  const exact = measure === 'loss' ? row.exactLoss : row.exactOverflow;
  return low <= exact && exact <= high;
});

console.log(`plain sampler, one thread   ${plainSeconds.toFixed(0)} s (projected)`);
console.log(`spillway, two workers       ${seconds.toFixed(2)} s with start-up, ${megabytes.toFixed(0)} MB`);
console.log(`ratio                       ${(plainSeconds / seconds).toFixed(0)}`);
console.log(`intervals that hold the exact value: ${held.length} of ${results.length}`);
