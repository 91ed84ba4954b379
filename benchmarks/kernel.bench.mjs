// Nanoseconds a state change in the reversal kernel, beside the cost of its random numbers alone.
import { createStream, run } from 'spillway';
import { onOffModel, timed } from './support.mjs';

// Under heavy load the fixed twist serves alone and paths are long, so the changes on a path are known: the
// level ÷ the twisted drift × the twisted rate of changes. For ON-OFF sources with ON and OFF means T, the
// twist starts a source at rate C/(N − C)/T and stops it at the inverse odds.
const [count, capacity, meanTime] = [12, 6.5, 50];
const odds = capacity / (count - capacity);
const onShare = odds ** 2 / (1 + odds ** 2);
const level = 20_000;
const changesAPath = (level / (count * onShare - capacity)) * ((2 * count * onShare) / odds / meanTime);

const oneClass = onOffModel({ count, capacity, levels: [level], onTime: meanTime, offTime: meanTime });
const half = { ...oneClass.sources[0], count: count / 2 };
// The same source with two OFF states, entered evenly, takes the code for larger chains.
const rate = 1 / meanTime;
const generator = [
  [-rate, 0, rate],
  [0, -rate, rate],
  [rate / 2, rate / 2, -rate],
];
const models = {
  'continuous, one ON-OFF class': oneClass,
  'continuous, two classes': { ...oneClass, sources: [half, half] },
  'continuous, three states': {
    ...oneClass,
    sources: [{ type: 'markov', count, rates: [0, 0, 1], generator }],
  },
  'slotted, one ON-OFF class': { ...oneClass, time: 'slotted' },
  'slotted, two classes': { ...oneClass, time: 'slotted', sources: [half, half] },
};

const DRAWS = 1e8;
const stream = createStream('benchmark');
const { seconds: drawing } = await timed(() => {
  let bits = 0;
  for (let i = 0; i < DRAWS; i++) bits ^= stream.bits();
  return bits;
});
const floor = (2e9 * drawing) / DRAWS;

const PATHS = 10_000;
const rows = { 'two 32-bit draws alone': { 'ns a change': Number(floor.toFixed(1)), 'times that': 1 } };
for (const [name, model] of Object.entries(models)) {
  const secondsFor = async (samples) =>
    (await timed(() => run({ ...model, measures: ['overflow'] }, { samples, workers: 0 }))).seconds;
  await secondsFor(2);
  // The difference leaves out the planning.
  const cost = (1e9 * ((await secondsFor(PATHS)) - (await secondsFor(2)))) / PATHS / changesAPath;
  rows[name] = { 'ns a change': Number(cost.toFixed(1)), 'times that': Number((cost / floor).toFixed(1)) };
}
console.table(rows);
