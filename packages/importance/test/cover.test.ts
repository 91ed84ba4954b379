import { emptyTally, record } from '@spillway/core';
import { Horizons } from '@spillway/markov';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { holds } from '../../../test/support/statistics.ts';
import { fluidBounds } from '../src/reversal/bounds.ts';
import { maximizeConcave } from '../src/reversal/concave.ts';
import { cheapest, cover, roughLikeliest } from '../src/reversal/cover.ts';
import { estimateFrom } from '../src/reversal/estimate.ts';
import { bandsForMean } from '../src/reversal/levels.ts';

const between = (min, max) => fc.double({ min, max, noNaN: true });

it('finds the corner of a concave function, wherever it is', () =>
  holds(
    fc.property(between(-300, 300), between(0.01, 10), between(0.01, 10), (top, rise, fall) => {
      const tent = (x) => Math.min(rise * (x - top), fall * (top - x));
      const search = {
        start: [-1, 0, 1],
        low: -Infinity,
        high: Infinity,
        tolerance: 0.01,
        ceiling: Infinity,
      };
      expect(maximizeConcave(tent, search).value).toBeGreaterThan(-0.02);
    }),
  ));

it('bounds a level that takes a whole number of rare batches by the chance of that many', () =>
  holds(
    fc.property(between(-25, -10), fc.integer({ min: 1, max: 3 }), (logChance, batches) => {
      const row = [-Math.expm1(logChance), Math.exp(logChance)];
      const chain = { time: 'slotted', rates: [0, 1000], matrix: [row, row] };
      const net = {
        time: 'slotted',
        classes: [{ chain, count: 1 }],
        constant: -400,
        meanOffered: 1000 * row[1],
      };
      const bounds = fluidBounds(new Horizons(net));
      // Only so many batches in a row exceed it, and a plain twist would reach it with a fraction of the last.
      const level = 600 * batches - 350;
      const { cost } = cheapest(cover(bounds, level).flat());
      expect(roughLikeliest(bounds, level).cost).toBeLessThan(-batches * logChance - 1);
      expect(cost).toBeLessThan(-batches * logChance + 0.01);
      expect(cost).toBeGreaterThan(-batches * logChance - 2);
    }),
    8,
  ));

it('doubts calm observations until there are enough to have met a path as heavy as the bound', () => {
  const tally = emptyTally();
  for (let i = 0; i < 200; i++) record(tally, 32e-9 * (1 + (i % 2)), 32);
  expect(estimateFrom(tally, 1e-7).doubt).toBeUndefined();
  expect(estimateFrom(tally, 1e-4).doubt).toMatch(/far below its Chernoff bound/);
});

it('allows for one path as heavy as the bound, however calm the observations', () => {
  const tally = emptyTally();
  for (let i = 0; i < 200; i++) record(tally, 32e-9 * (1 + (i % 2)), 32);
  expect(estimateFrom(tally, 3.2e-6).stdError / (3.2e-6 / 6400)).toBeCloseTo(1);
});

it('keeps a narrow first band for a mean whose decay rate is that of a rare lump, under heavy load', () => {
  const onOff = (count, rate, on, off) => {
    const matrix = [
      [-1 / off, 1 / off],
      [1 / on, -1 / on],
    ];
    return { count, chain: { time: 'continuous', rates: [0, rate], matrix } };
  };
  const classes = [onOff(2, 0.91, 0.3, 3), onOff(1, 9.6, 85, 2.85e6)];
  const bounds = fluidBounds(
    new Horizons({ time: 'continuous', classes, constant: -0.17, meanOffered: 0.166 }),
  );
  // Without the lump the tail falls by e in about 8, and with it in about 870.
  expect(1 / bounds.decayRate).toBeGreaterThan(800);
  expect(bounds.fixedSuffices).toBe(false);
  expect(bandsForMean(bounds, false).edges[1]).toBeLessThan(25);
});
