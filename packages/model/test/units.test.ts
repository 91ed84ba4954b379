import { expect, test } from 'vitest';
import { parseQuantity } from '../src/index.ts';
import { read, refusal } from './support.ts';

const talker = {
  type: 'on-off',
  rate: '64 kbit/s',
  onTime: '70 ms',
  offTime: { type: 'erlang', mean: '0.65 s', shape: 2 },
};
const voice = {
  sources: [talker],
  queue: { capacity: '1.5 Mbps' },
  levels: [0, '64 KiB'],
  measures: ['loss'],
};

test('converts to bits and seconds', async () => {
  const { data } = await read(voice);
  expect(data.sources[0].parameters).toEqual({
    rate: 64_000,
    onTime: 0.07,
    offTime: { type: 'erlang', mean: 0.65, shape: 2 },
  });
  expect(data.queues[0].server.capacity).toBe(1_500_000);
  expect(data.questions.map(({ level }) => level)).toEqual([0, 524_288]);
  expect(data.units).toEqual({ amount: 'bit', time: 'second' });
});

test('converts to bits and slots', async () => {
  const { data } = await read({ ...voice, time: 'slotted', slot: '10 ms' });
  expect(data.sources[0].parameters).toMatchObject({ rate: 640, onTime: 7, offTime: { mean: 65 } });
  expect(data.units).toEqual({ amount: 'bit', time: 'slot', slot: 0.01 });
});

test('converts generators, capacities and what a sweep sets', async () => {
  const capacity = {
    rates: ['1 MB/s', 0],
    generator: [
      ['-6/min', '6/min'],
      ['1 kHz', '-1 kHz'],
    ],
  };
  const { data } = await read({ ...voice, sweep: [{ 'queue.capacity': capacity }] });
  expect(data.queues[0].server.capacity.parameters).toEqual({
    rates: [8e6, 0],
    generator: [
      [-0.1, 0.1],
      [1000, -1000],
    ],
  });
});

test('gives each level to the measures that are counted in its units', async () => {
  const { data } = await read({
    ...voice,
    measures: ['overflow', 'congestion-duration'],
    levels: ['1 kB', '250 ms'],
  });
  expect(data.questions).toEqual([
    { measure: 'overflow', level: 8000 },
    { measure: 'congestion-duration', level: 0.25 },
  ]);
});

test('packets may stand beside plain counts', async () => {
  const { summary } = await read({
    sources: [{ type: 'constant', rate: '30000 packets/min' }],
    queue: { service: '1 ms' },
  });
  expect(summary.load).toBe(0.5);
});

test.each([
  [/queue.capacity: must be a rate, .* but "250 ms" is a time/, { queue: { capacity: '250 ms' } }],
  [/levels.0: must be an amount, .* but "1 Mbit\/s" is a rate/, { levels: ['1 Mbit/s'] }],
  [/levels.0: 100 has no unit, but sources.0.rate \(64 kbit\/s\) has one/, { levels: [100] }],
  [/levels.0: 5 cells counts cells, but .* counts bits/, { levels: ['5 cells'] }],
  [/onTime: 70 has no unit, but sources.0.offTime.mean/, { sources: [{ ...talker, onTime: 70 }] }],
  [/needs the length of a slot/, { time: 'slotted' }],
  [/slot: .* needs time: slotted/, { slot: '1 ms' }],
  [/counts slots, but the model is in continuous time/, { sources: [{ ...talker, onTime: '7 slots' }] }],
  [/onTime: must be at least 1 slot, not 0.7/, { time: 'slotted', slot: '100 ms' }],
  [/unknown unit "mbps"/, { queue: { capacity: '10 mbps' } }],
  [/write kB or KiB/, { levels: ['64 KB'] }],
  [/must be a number such as 1500.5/, { queue: { capacity: '1,5 Mbit/s' } }],
  [/count: must be a plain number/, { sources: [{ ...talker, count: '3 s' }] }],
  [/a packet queue counts packets, not bits/, { queue: { service: '1 ms' } }],
])('refuses %s', async (message, changes) => {
  expect(await refusal(read({ ...voice, ...changes }))).toMatch(message);
});

test('reads a flag in the units of a case', () => {
  const units = { amount: 'bit', time: 'slot', slot: 0.01 };
  expect(parseQuantity('10Mbit/s', 'rate', units, '--capacity')).toBe(100_000);
  expect(parseQuantity('12', 'rate', units, '--capacity')).toBe(12);
  expect(parseQuantity('10 µs', 'duration', {}, '--slot')).toBe(1e-5);
  expect(() => parseQuantity('1 kB', 'amount', {}, '--levels')).toThrow(
    /--levels: .* the model's amounts are plain numbers/,
  );
});
