import { createStream, emptyTally, record } from '@spillway/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectRelative, holds } from '../../../test/support/statistics.ts';
import { Ledger } from '../src/ledger.ts';

function batches(first, end) {
  return Array.from({ length: end - first }, (_, offset) => {
    const tally = emptyTally();
    record(tally, createStream('ledger', first + offset).exponential());
    return { first: first + offset, count: 1, tallies: [tally] };
  });
}

test('ranges put end to end give the bits of one range, wherever they are cut', () => {
  holds(
    fc.property(fc.array(fc.nat(60), { minLength: 1, maxLength: 6 }), (lengths) => {
      let end = 0;
      const blocks = lengths.flatMap((length) => {
        end += length;
        return new Ledger(batches(end - length, end)).blocks;
      });
      expect(new Ledger(blocks).total).toEqual(new Ledger(batches(0, end)).total);
    }),
  );
});

test('a thousand batches are kept as a few blocks, with the plain mean', () => {
  const all = batches(37, 1037);
  const { blocks, total } = new Ledger(all);
  expect(blocks.length).toBeLessThanOrEqual(2 * Math.log2(1000));
  const sum = all.reduce((soFar, { tallies: [{ mean, scale }] }) => soFar + mean * scale, 0);
  expectRelative(total[0].mean * total[0].scale, sum / 1000, 1e-12);
});
