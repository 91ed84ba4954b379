// The coverage of 95% intervals on Gaussian input, against closed forms. The first argument scales the number
// of seeds, and the second keeps only the cases whose name holds it.
import { run } from 'spillway';

const SEEDS = Math.round(400 * Number(process.argv[2] ?? 1));

/** −ζ(½)/√(2π): the mean overshoot of a normal walk, which corrects Brownian formulae up to the cube of the drift. */
const OVERSHOOT = 0.5825971579;
const walk = (spare, level) => Math.exp(-2 * spare * (level + OVERSHOOT));
const brownian = { process: 'brownian' };
/** Brownian motion for all purposes, but not recognised as such, so that it is drawn on a grid. */
const disguised = { process: 'fbm', hurst: 0.5000001 };
const iou = { process: 'iou', timescale: 1 };

const CASES = [
  ['Brownian, rare', 'importance', 'continuous', brownian, 1, 'overflow', 12, Math.exp(-24)],
  ['Brownian loss', 'importance', 'continuous', brownian, 1, 'loss', 10, 0.1 / Math.expm1(20)],
  ['rough, on a grid', 'importance', 'continuous', disguised, 1, 'overflow', 0.5, Math.exp(-1)],
  ['every slot', 'importance', 'slotted', brownian, 0.2, 'overflow', 40, walk(0.2, 40)],
  ['graded slots', 'importance', 'slotted', brownian, 0.03, 'overflow', 20, walk(0.03, 20)],
  ['slotted loss', 'importance', 'slotted', brownian, 0.3, 'loss', 20, 0.03 * walk(0.3, 20 + OVERSHOOT)],
  // E(Z − 3)⁺ and E(Z − 1)⁺ for a standard normal Z, over the mean rate.
  ['iou loss', 'importance', 'continuous', iou, 3, 'loss', 0, 3.821543e-5],
  ['long memory', 'direct', 'slotted', { process: 'fbm', hurst: 0.85 }, 1, 'loss', 0, 8.331547e-3],
  ['slotted', 'direct', 'slotted', brownian, 0.2, 'overflow', 4, walk(0.2, 4)],
  ['Brownian overload', 'direct', 'continuous', brownian, -1, 'loss', 0.5, -0.1 / Math.expm1(-1)],
];

for (const [name, method, time, fields, spare, measure, level, exact] of CASES) {
  if (!name.includes(process.argv[3] ?? '')) continue;
  const sources = [{ type: 'gaussian', mean: 10, variance: 1, ...fields }];
  const model = { time, sources, queue: { capacity: 10 + spare }, measures: [measure] };
  // Identical cases of a sweep have independent streams.
  const sweep = Array.from({ length: SEEDS }, () => ({ levels: [level] }));
  const { results } = await run({ ...model, levels: [level], sweep }, { method, precision: 0.1 });
  const converged = results.filter(({ status }) => status === 'converged');
  const share = converged.filter(({ low, high }) => low <= exact && exact <= high).length / converged.length;
  const offset = converged.reduce((total, row) => total + row.estimate / exact - 1, 0) / converged.length;
  const good = share >= 0.91 && share <= 0.985;
  const figures = `${(100 * share).toFixed(1)}% of ${converged.length}, mean error ${(100 * offset).toFixed(2)}%`;
  console.log(`${good ? 'ok  ' : 'FAIL'} ${`${method}: ${name}`.padEnd(32)} ${figures}`);
  if (!good) process.exitCode = 1;
}
