// Spillway as a library. After `npm run prepare`: node examples/library.mjs
import { run, toTable } from 'spillway';

const model = {
  name: '30 bursty sources on one link',
  time: 'slotted',
  sources: [{ type: 'on-off', count: 30, rate: 1, onTime: 100, offTime: 900 }],
  queue: { capacity: 8 },
  levels: [200, 600],
};

const answers = await run(model, { precision: 0.05 });
console.log(toTable(answers));

const { estimate, low, high } = answers.results.find((row) => row.measure === 'loss' && row.level === 600);
console.log(`A buffer of 600 cells loses ${estimate} of them (between ${low} and ${high}).`);
