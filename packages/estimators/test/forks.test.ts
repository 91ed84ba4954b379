import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holds } from '../../../test/support/statistics.ts';
import { Forks } from '../src/splitting/forks.ts';

test.each([true, false])('forks are taken heaviest first (%s), and else latest first', (heaviestFirst) => {
  // A weight of 0 stands for taking one.
  const moves = fc.array(fc.integer({ min: 0, max: 3 }), { minLength: 20, maxLength: 80 });
  holds(
    fc.property(moves, (weights) => {
      const [forks, waiting] = [new Forks(heaviestFirst), []];
      for (const [period, weight] of weights.entries()) {
        if (weight > 0) {
          forks.add(weight).period = period;
          waiting.push({ weight, period });
          if (heaviestFirst) waiting.sort((a, b) => a.weight - b.weight);
        } else if (waiting.pop()) forks.removeNext();
        expect(forks.next?.period).toBe(waiting.at(-1)?.period);
      }
    }),
  );
});
