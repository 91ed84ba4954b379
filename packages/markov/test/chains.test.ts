import { createStream, dot, normalized, sum } from '@spillway/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectRelative, holds } from '../../../test/support/statistics.ts';
import {
  decayRate,
  generatorOf,
  Horizons,
  largestContent,
  largestSpell,
  logStationaryLaw,
  meanRateOf,
  perron,
  reversed,
  stationaryLaw,
  strongComponents,
  superpose,
  superposedSize,
  TransientMgf,
  twisted,
} from '../src/index.ts';

const onOff = (start, stop) => ({
  time: 'continuous',
  rates: [0, 1],
  matrix: [
    [-start, start],
    [stop, -stop],
  ],
});
const slottedOnOff = (start, stop) => ({
  time: 'slotted',
  rates: [0, 1],
  matrix: [
    [1 - start, start],
    [stop, 1 - stop],
  ],
});
const input = (chain, count, capacity) => ({
  time: chain.time,
  classes: [{ chain, count }],
  constant: -capacity,
  meanOffered: count * meanRateOf(chain),
});

function infiniteServer(arrivalRate, size) {
  const rates = Array.from({ length: size }, (_, i) => i);
  const moves = rates.map((i) => rates.map((j) => (j === i + 1 ? arrivalRate : j === i - 1 ? i : 0)));
  return { time: 'continuous', rates, matrix: generatorOf({ matrix: moves }) };
}

// A ring of moves keeps the chain irreducible, whichever other moves are missing.
const chains = fc
  .tuple(fc.integer({ min: 2, max: 5 }), fc.constantFrom('continuous', 'slotted'))
  .chain(([size, time]) => {
    const list = (item) => fc.array(item, { minLength: size, maxLength: size });
    return fc
      .tuple(list(fc.nat(9)), list(list(fc.constantFrom(0, 0, 0.01, 1, 30))))
      .map(([rates, weights]) => {
        const moves = weights.map((row, i) => row.with((i + 1) % size, row[(i + 1) % size] + 0.1));
        return {
          time,
          rates,
          matrix: time === 'slotted' ? moves.map(normalized) : generatorOf({ matrix: moves }),
        };
      });
  });

describe('any chain', () => {
  it('is balanced by its stationary law, and reverses back to itself', () => {
    holds(
      fc.property(chains, (chain) => {
        const law = stationaryLaw(chain);
        const generator = generatorOf(chain);
        const twice = reversed(reversed(chain));
        law.forEach((_, j) => {
          expect(
            Math.abs(
              dot(
                law,
                generator.map((row) => row[j]),
              ),
            ),
          ).toBeLessThan(1e-12);
          for (const i of law.keys()) expect(twice.matrix[i][j]).toBeCloseTo(chain.matrix[i][j], 10);
        });
      }),
    );
  });

  it('has Perron vectors that satisfy the eigenvalue equations in every component', () => {
    holds(
      fc.property(chains, fc.constantFrom(-3, 1e-6, 0.1, 1, 8), (chain, theta) => {
        const { cumulant, right, left } = perron(chain, theta);
        // A shift makes every entry positive, so that each equation can be held to a relative tolerance.
        const shift = chain.time === 'slotted' ? 0 : 200;
        const matrix = chain.matrix.map((row, i) =>
          row.map((entry, j) =>
            chain.time === 'slotted'
              ? entry * Math.exp(theta * chain.rates[j])
              : entry + (i === j ? theta * chain.rates[i] + shift : 0),
          ),
        );
        const root = chain.time === 'slotted' ? Math.exp(cumulant) : cumulant + shift;
        matrix.forEach((row, i) => {
          expectRelative(dot(row, right), root * right[i], 1e-9);
          expectRelative(
            dot(
              left,
              matrix.map((other) => other[i]),
            ),
            root * left[i],
            1e-9,
          );
        });
      }),
      500,
    );
  });

  it('has the slope of its cumulant as the mean rate of its twist', () => {
    holds(
      fc.property(chains, (chain) => {
        const slope = (perron(chain, 0.30001).cumulant - perron(chain, 0.29999).cumulant) / 0.00002;
        expect(meanRateOf(twisted(chain, 0.3))).toBeCloseTo(slope, 3);
      }),
    );
  });

  it('superposes into a chain whose moment generating function is the product', () => {
    holds(
      fc.property(chains, fc.integer({ min: 1, max: 3 }), (chain, count) => {
        const other = chain.time === 'slotted' ? slottedOnOff(0.2, 0.5) : onOff(1, 2);
        const classes = [
          { chain, count },
          { chain: other, count: 2 },
        ];
        const whole = superpose(classes, chain.time);
        expect(whole.rates).toHaveLength(superposedSize(classes));
        const fromFirstState = (each) => new TransientMgf(each, 0.2).logAt(3)[0];
        expect(fromFirstState(whole)).toBeCloseTo(
          count * fromFirstState(chain) + 2 * fromFirstState(other),
          8,
        );
      }),
      25,
    );
  });
});

it('keeps a Poisson law accurate below the smallest double', () => {
  const logFactorial = sum(Array.from({ length: 399 }, (_, i) => Math.log(i + 1)));
  expectRelative(
    logStationaryLaw(infiniteServer(10, 400))[399],
    399 * Math.log(10) - 10 - logFactorial,
    1e-12,
  );
});

it('finds the decay rate of Anick, Mitra and Sondhi at any load', () => {
  for (const capacity of [5.7143, 6, 10.5, 19.999]) {
    const expected = 20 / (20 - capacity) - (0.4 * 20) / capacity;
    expectRelative(decayRate(input(onOff(0.4, 1), 20, capacity)), expected, 1e-8);
  }
  expect(decayRate(input(onOff(1, 1), 10, 5))).toBe(0);
  expect(decayRate(input(onOff(1, 1), 10, 10))).toBe(Infinity);
});

it('finds the decay rate μ − λ/C of M/M/∞ input on a large chain', () => {
  expectRelative(decayRate(input(infiniteServer(10, 1000), 1, 15)), 1 / 3, 1e-9);
});

it('bounds the content when bursts last one slot', () => {
  const bursts = slottedOnOff(0.5, 1);
  expect(largestContent(input(bursts, 12, 7))).toBe(5);
  expect(largestContent(input(bursts, 12, 6))).toBe(6);
  expect(largestContent(input(bursts, 12, 5.9))).toBe(Infinity);
  expect(largestContent(input({ ...bursts, rates: [0, 0.1] }, 3, 0.3))).toBe(0);
});

it('gives the binomial Chernoff bound for sources with no memory', () => {
  const { cost, theta, variance } = new Horizons(input(slottedOnOff(0.2, 0.8), 10, 3)).bound(20, 100);
  expectRelative(cost, 1000 * (0.32 * Math.log(0.32 / 0.2) + 0.68 * Math.log(0.68 / 0.8)), 1e-9);
  expectRelative(theta, Math.log((0.32 * 0.8) / (0.68 * 0.2)), 1e-6);
  expectRelative(variance, 1000 * 0.32 * 0.68, 1e-5);
});

it('puts the likeliest time to a high level at level ÷ twisted drift', () => {
  const net = input(onOff(0.25, 1), 10, 6.5);
  const drift = 10 * meanRateOf(twisted(net.classes[0].chain, decayRate(net))) - 6.5;
  expectRelative(new Horizons(net).likeliest(180).horizon, 180 / drift, 0.02);
});

it('names the parts of a reducible chain', () => {
  expect(
    strongComponents([
      [0, 1, 0],
      [1, 0, 1],
      [0, 0, 1],
    ]),
  ).toEqual([[0, 1], [2]]);
});

it.each([
  [
    'that mixes at once',
    [
      [-1, 1],
      [1, -1],
    ],
    [0, 1],
    0.25,
  ],
  // The two slow halves, with rates 0 and 1, are left at the rate 1e-3.
  [
    'with two time scales',
    [
      [-1.001, 1, 1e-3, 0],
      [1, -1.001, 0, 1e-3],
      [1e-3, 0, -1.001, 1],
      [0, 1e-3, 1, -1.001],
    ],
    [0, 0, 1, 1],
    250,
  ],
])(
  'over a million million changes, a chain %s has the bound of its Brownian limit',
  (_, matrix, rates, variance) => {
    const [drift, horizon] = [1e-6 * Math.sqrt(variance), 4e12];
    const net = input({ time: 'continuous', rates, matrix }, 1, 0.5 + drift);
    const bound = new Horizons(net).bound(drift * horizon, horizon);
    expectRelative(bound.cost, 8, 1e-5);
    expectRelative(bound.variance, variance * horizon, 1e-3);
  },
);

it('under a huge twist the cumulant of a slotted chain is that of its heaviest cycle', () => {
  // A ring with rates 0, 3, 1, 2, and a short cut that leaves out the last state half of the time.
  const matrix = [
    [0, 1, 0, 0],
    [0, 0, 1, 0],
    [0.5, 0, 0, 0.5],
    [1, 0, 0, 0],
  ];
  const chain = { time: 'slotted', rates: [0, 3, 1, 2], matrix };
  for (const theta of [1e3, 1e7, 1e12]) {
    expectRelative(perron(chain, theta).cumulant, (6 * theta + Math.log(0.5)) / 4, 1e-12);
    expectRelative(perron(chain, -theta).cumulant, (-4 * theta + Math.log(0.5)) / 3, 1e-12);
  }
});

it('spells are bounded where every run of congested slots must end', () => {
  // Bursts of exactly three slots at rate 2.
  const matrix = [
    [0.8, 0.2, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
    [1, 0, 0, 0],
  ];
  const bursts = { time: 'slotted', rates: [0, 2, 2, 2], matrix };
  expect(largestSpell(input(bursts, 1, 0.5))).toEqual({ duration: 3, area: 4.5 });
  expect(largestSpell(input(bursts, 2, 3))).toEqual({ duration: 3, area: 3 });
  expect(largestSpell(input(bursts, 2, 1)).duration).toBe(Infinity);
  expect(largestSpell(input(slottedOnOff(0.2, 0.8), 2, 1)).area).toBe(Infinity);
});

it.each(['slotted', 'continuous'])('solves the eigenvalue equations of a large dense %s chain', (time) => {
  const random = createStream('large');
  const rates = Array.from({ length: 60 }, (_, state) => state);
  const moves = rates.map(() => normalized(rates.map(() => random.uniform() ** 4)));
  const slotted = time === 'slotted';
  const matrix = slotted ? moves : generatorOf({ matrix: moves });
  for (const theta of [0.002, 0.2]) {
    const { cumulant, right, left } = perron({ time, rates, matrix }, theta);
    const entry = (i, j) =>
      slotted ? matrix[i][j] * Math.exp(theta * j) : matrix[i][j] + (i === j ? theta * j : 0);
    const root = slotted ? Math.exp(cumulant) : cumulant;
    for (const i of rates) {
      expectRelative(sum(right.map((value, j) => entry(i, j) * value)), root * right[i], 1e-11);
      expectRelative(sum(left.map((value, j) => entry(j, i) * value)), root * left[i], 1e-11);
    }
  }
});
