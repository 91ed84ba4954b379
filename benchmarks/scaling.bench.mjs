// Two workers against one, and time and memory to ±2% at ten times the sources, the level and the cases.
import { run } from 'spillway';
import { onOffModel, runAlone, timed } from './support.mjs';

const base = { count: 30, capacity: 8, levels: [200], time: 'slotted' };

const long = { samples: 10_000_000 };
const one = await runAlone(onOffModel(base), { ...long, workers: 1 });
const two = await runAlone(onOffModel(base), { ...long, workers: 2 });
const times = `${one.seconds.toFixed(1)} s and ${two.seconds.toFixed(1)} s`;
console.log(`Two workers are ${(one.seconds / two.seconds).toFixed(2)} times as fast as one (${times}).\n`);

const variants = {
  base: {},
  '10 × sources, same load': { count: 300, capacity: 80 },
  '10 × level': { levels: [2000] },
  '10 × cases': { sweep: Array.from({ length: 10 }, () => ({ 'queue.capacity': 8 })) },
};
const rows = {};
for (const time of ['slotted', 'continuous']) {
  let reference;
  for (const [name, change] of Object.entries(variants)) {
    const model = onOffModel({ ...base, time, ...change });
    const { seconds, megabytes, results } = await runAlone(model, { precision: 0.02, workers: 2 });
    // Without start-up, which would hide the growth.
    const inThisThread = () => timed(() => run(model, { precision: 0.02, workers: 0 }));
    await inThisThread();
    const warm = (await inThisThread()).seconds;
    reference ??= warm;
    rows[`${time}, ${name}`] = {
      p: Number(results[0].estimate.toPrecision(2)),
      seconds: Number(seconds.toFixed(2)),
      MB: Math.round(megabytes),
      'warm, one thread': Number(warm.toFixed(2)),
      'times base': Number((warm / reference).toFixed(1)),
    };
  }
}
console.table(rows);
