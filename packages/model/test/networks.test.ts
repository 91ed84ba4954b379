import { expect, test } from 'vitest';
import { onOff, read, refusal } from './support.ts';

const network = (queues, more) => read({ queue: undefined, queues, ...more });
const queue = (name, to, more) => ({ name, capacity: 2, to, ...more });

test('keeps the watched queue and what feeds it, upstream first', async () => {
  const sources = ['leaf', 'aside', 'middle', 'root'].map((to) => ({ ...onOff, to }));
  const queues = [
    queue('root'),
    queue('middle', 'root'),
    queue('aside', 'root'),
    queue('leaf', 'middle', { buffer: 3 }),
  ];
  const { model, summary } = await network(queues, { sources, watch: 'middle' });
  expect(model.queues.map(({ name, buffer, next }) => [name, buffer, next])).toEqual([
    ['leaf', 3, 1],
    ['middle', Infinity, undefined],
  ]);
  expect(model.sources.map((source) => source.queue)).toEqual([0, 1]);
  expect(summary.load).toBe(0.75);
});

test('by default sources feed the first queue and the last is watched; a name may be a number', async () => {
  const { model } = await network([queue(1, 2), queue(2)]);
  expect(model.queues.map(({ name }) => name)).toEqual(['1', '2']);
  expect(model.sources[0].queue).toBe(0);
});

test('drops a class without copies', async () => {
  expect((await read({ sources: [{ ...onOff, count: 0 }, onOff] })).model.sources).toHaveLength(1);
});

test("the watched queue's buffer is the level where there is none, and otherwise gets a warning", async () => {
  const bounded = { queue: { capacity: 2, buffer: 9 }, measures: ['loss'] };
  const alone = await read({ ...bounded, levels: undefined });
  expect([alone.model.questions, alone.model.queues[0].buffer, alone.warnings]).toEqual([
    [{ measure: 'loss', level: 9 }],
    Infinity,
    [],
  ]);
  expect((await read(bounded)).warnings).toEqual([expect.stringMatching(/queue.buffer is not applied/)]);
});

test('an overloaded queue may have a buffer, or lie beyond the watched one', async () => {
  expect((await network([queue('a', 'b', { capacity: 0.5, buffer: 1 }), queue('b')])).summary.load).toBe(
    0.25,
  );
  const { warnings } = await network([queue('a', 'b'), queue('b', undefined, { capacity: 0.5 })], {
    watch: 'a',
  });
  expect(warnings).toEqual([expect.stringMatching(/"b" is overloaded \(load 1.5\)/)]);
});

test.each([
  [/queues.2.to: makes a loop \(b → c → b\)/, [queue('a', 'b'), queue('b', 'c'), queue('c', 'b')]],
  [/makes a loop \(a → a\)/, [queue('a', 'a')]],
  [/queues.0.to: unknown queue "secnd": did you mean "second"/, [queue('first', 'secnd'), queue('second')]],
  [/watch: unknown queue "z"/, [queue('a')], { watch: 'z' }],
  [/sources.0.to: unknown queue "z"/, [queue('a')], { sources: [{ ...onOff, to: 'z' }] }],
  [/queues.1.name: duplicate name "a"/, [queue('a'), queue('a')]],
  [
    /queues.0: the queue "a" is overloaded \(load 1\) and has no buffer limit/,
    [queue('a', 'b', { capacity: 0.75 }), queue('b')],
  ],
  [/nothing feeds the watched queue "b"/, [queue('a'), queue('b')]],
  [/a fluid queue cannot feed the packet queue "b"/, [queue('a', 'b'), { name: 'b', service: 0.1 }]],
  [/either capacity .* or service/, [queue('a', undefined, { service: 1 })]],
  [/arrivals: is for packet queues/, [queue('a', undefined, { arrivals: 'even' })]],
  [/either queue or queues/, [queue('a')], { queue: { capacity: 1 } }],
])('refuses %s', async (message, queues, more) => {
  expect(await refusal(network(queues, more))).toMatch(message);
});
