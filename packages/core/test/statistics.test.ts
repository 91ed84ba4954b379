import fc from 'fast-check';
import { mean, sampleCorrelation, sampleSkewness, sampleVariance } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { expectNear, expectRelative, holds } from '../../../test/support/statistics.ts';
import {
  boundWithoutHits,
  createStream,
  emptyTally,
  findMinimum,
  findUpcrossing,
  halfWidth,
  mergeTallies,
  normalQuantile,
  normalTail,
  record,
  summarize,
} from '../src/index.ts';

function recorded(values, denominators = []) {
  const tally = emptyTally();
  for (const [i, value] of values.entries()) record(tally, value, denominators[i]);
  return tally;
}

const draws = (count, draw) => Array.from({ length: count }, draw);

describe('a tally', () => {
  it('has the moments of its observations at any scale, however they are split and entered', () => {
    const lists = fc.array(fc.integer({ min: -50, max: 1000 }), { maxLength: 30 });
    holds(
      fc.property(lists, lists, fc.constantFrom(1e-198, 1, 1e180), (first, rest, unit) => {
        const second = [...rest, 0, 1, 5000];
        const all = [...first, ...second];
        const inUnits = (values) => values.map((value) => value * unit);
        const tally = mergeTallies(recorded(inUnits(first)), recorded(inUnits(second)));
        const { value, stdError, hits } = summarize(tally);
        expectRelative(value / unit, mean(all), 1e-12);
        expectRelative(stdError / unit, Math.sqrt(sampleVariance(all) / all.length), 1e-12);
        const n = all.length;
        expectRelative(
          ((n * Math.sqrt(n - 1)) / (n - 2)) * (tally.cubes / tally.squares ** 1.5),
          sampleSkewness(all),
          1e-9,
        );
        expect(hits).toBe(all.filter((each) => each !== 0).length);
      }),
      200,
    );
  });

  it('gives a ratio the error of its residuals', () => {
    const [y, d] = [
      [3, 9, 4, 0, 7],
      [2, 5, 1, 3, 4],
    ];
    const { value, stdError } = summarize(
      mergeTallies(recorded(y.slice(0, 2), d), recorded(y.slice(2), d.slice(2))),
    );
    expectRelative(value, 23 / 15, 1e-14);
    expectRelative(
      stdError,
      Math.sqrt(sampleVariance(y.map((each, i) => each - value * d[i])) / 5) / 3,
      1e-12,
    );
  });

  it('is in doubt while a few observations carry it', () => {
    const even = draws(1000, (_, i) => i % 7);
    expect(summarize(recorded(even)).doubt).toBeUndefined();
    expect(summarize(recorded([...even, 500])).doubt).toMatch(/a few large/);
    expect(summarize(recorded(even.slice(0, 10))).doubt).toMatch(/only 10/);
  });
});

it("has Student's interval, and the exact binomial bound without hits", () => {
  // 2.262157 is the tabled 97.5% point of t with 9 degrees of freedom.
  expectRelative(
    halfWidth({ value: 0, stdError: 2, degreesOfFreedom: 9, hits: 10, bias: 1 }, 0.95),
    5.524314,
  );
  const none = { ...summarize(recorded(draws(100, () => 0))), largestScore: 1 };
  expectRelative(boundWithoutHits(none, 0.95), 1 - 0.05 ** (1 / 100), 1e-12);
});

describe('streams', () => {
  it('depend on their key alone', () => {
    const used = createStream('1', 0);
    used.uniform();
    expect(used.substream(7).uniform()).toBe(createStream('1', 0, 7).uniform());
    const keys = [['11'], ['111'], [11], [1, 1], ['1,1']];
    expect(new Set(keys.map((key) => createStream(...key).uniform())).size).toBe(keys.length);
  });

  it('are uniform and uncorrelated across neighbouring keys', () => {
    const firsts = draws(10_001, (_, batch) => createStream('1', batch).uniform());
    expectNear(mean(firsts), Math.sqrt(1 / 12 / firsts.length), 0.5);
    expectNear(1 + sampleCorrelation(firsts.slice(1), firsts.slice(0, -1)), 0.01, 1);
  });

  it('mirror exactly', () => {
    const stream = createStream('pair');
    const mirror = stream.mirrored();
    for (let i = 0; i < 100; i++) expect(stream.uniform() + mirror.uniform()).toBe(1);
  });
});

it('keeps normal tails accurate far out', () => {
  // From tables of the normal law.
  expectRelative(normalTail(6), 9.865876e-10);
  expectRelative(normalTail(-normalQuantile(1e-200)), 1e-200, 1e-10);
});

it('finds roots and minima far from the guess', () => {
  expectRelative(
    findUpcrossing((x) => Math.log(x / 3e9), 1),
    3e9,
    1e-13,
  );
  expectRelative(
    findUpcrossing((x) => (x > 1 ? Infinity : x ** 9 - 1e-45), 50),
    1e-5,
    1e-13,
  );
  expectRelative(
    findMinimum((x) => x + 4 / x, 0.1, 50),
    2,
  );
});
