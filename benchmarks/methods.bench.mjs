// Relative variance × time for every method on one model, and the gain over direct simulation that follows.
// The level is low enough for direct simulation to see it; the deeper one shows how the others scale.
import { run } from 'spillway';
import { onOffModel, timed } from './support.mjs';

const SECONDS = 4;
const methods = {
  direct: { method: 'direct' },
  'direct, antithetic': { method: 'direct', antithetic: true },
  'direct, control variates': { method: 'direct', controlVariates: true },
  splitting: { method: 'splitting' },
  cycles: { method: 'cycles' },
  'cross-entropy': { method: 'cross-entropy' },
  importance: { method: 'importance' },
};

/** Relative variance × seconds, planning included, in one thread. */
async function cost(level, options) {
  const model = onOffModel({
    count: 8,
    capacity: 3.5,
    onTime: 1,
    offTime: 3,
    levels: [level],
    measures: ['overflow'],
  });
  const { seconds, value } = await timed(() =>
    run(model, { ...options, precision: 1e-6, maxTime: SECONDS, workers: 0 }),
  );
  const [{ estimate, stdError }] = value.results;
  return { estimate, cost: estimate > 0 ? (stdError / estimate) ** 2 * seconds : Number.NaN };
}

const rounded = (value) => Number(value.toPrecision(2));
const rows = {};
let direct;
for (const [name, options] of Object.entries(methods)) {
  const low = await cost(5, options);
  direct ??= low;
  rows[name] = {
    p: rounded(low.estimate),
    'variance × s': rounded(low.cost),
    gain: rounded(direct.cost / low.cost),
  };
  if (options.method === 'direct') continue;
  const deep = await cost(18, options);
  // The relative variance of direct simulation grows as 1/p.
  const projected = (direct.cost * direct.estimate) / deep.estimate;
  const figures = {
    'deep p': deep.estimate,
    'deep variance × s': deep.cost,
    'deep gain (projected)': projected / deep.cost,
  };
  for (const [column, value] of Object.entries(figures)) rows[name][column] = rounded(value);
}
console.table(rows);
