// Does the diffusion approximation, as a control variate, reduce the variance of direct simulation?
// Each figure is the plain variance ÷ the controlled one, at the same number of samples.
import { run } from 'spillway';
import { onOffModel, timed } from './support.mjs';

const measures = ['overflow', 'loss', 'mean'];
const models = {
  'load 0.94, 10 sources': { count: 10, capacity: 5.3, onTime: 1, offTime: 1, levels: [6] },
  'table 3, 15 sources': { count: 15, capacity: 4, onTime: 4, offTime: 16, levels: [15], time: 'slotted' },
  'table 3, deeper': { count: 15, capacity: 4, onTime: 4, offTime: 16, levels: [50], time: 'slotted' },
  'table 1, 15 sources': { count: 15, capacity: 4, levels: [50], time: 'slotted' },
  'table 1, deeper': { count: 15, capacity: 4, levels: [250], time: 'slotted' },
};

const rows = {};
for (const [name, model] of Object.entries(models)) {
  const sample = (controlVariates) =>
    timed(() =>
      run(onOffModel({ ...model, measures }), { method: 'direct', samples: 100_000, controlVariates }),
    );
  const [plain, controlled] = [await sample(false), await sample(true)];
  rows[name] = { p: Number(plain.value.results[0].estimate.toPrecision(2)) };
  for (const [i, { measure, stdError }] of plain.value.results.entries()) {
    rows[name][measure] = Number(((stdError / controlled.value.results[i].stdError) ** 2).toPrecision(2));
  }
  rows[name]['time ×'] = Number((controlled.seconds / plain.seconds).toFixed(1));
}
console.table(rows);
