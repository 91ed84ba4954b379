import { createStream } from '@spillway/core';
import { describe, expect, it } from 'vitest';
import { LAWS, server, sessions } from './clocked-modules.ts';
import { open, queue } from './support.ts';

describe('the features of a module', () => {
  const namesIn = (body) => {
    const { simulable, questions } = open(body);
    return simulable
      .start(questions, createStream(1))
      .features(questions[0])
      .map(({ name }) => name);
  };

  it('show clock readings as ages, even where a plain run never sees one', () => {
    const { events, ...body } = server(LAWS[5][0], 1e-3);
    const arrive = { ...events.arrive, fire: (s, sim) => (s.busy < 5 ? s.busy++ : s.line.push(sim.now)) };
    const finish = { rate: (s) => (s.line.length > 0 ? 0 : s.busy), fire: (s) => s.busy-- };
    const state = { busy: 0, line: [] };
    expect(
      namesIn({ ...body, state, events: { ...events, arrive, finish }, importance: (s) => s.busy }),
    ).toEqual([
      'the last stay observed',
      'the importance',
      'busy',
      'the length of line',
      'the greatest age in line',
      'the age of leave',
    ]);
  });

  it('summarise arrays and clocks, and leave out ids', () => {
    expect(namesIn(sessions(LAWS[2][0]))).toEqual([
      'open[1]',
      'the sum of open',
      'the largest of open',
      'open[0]',
      'open[1]',
      'the number of end under way',
      'the mean time left until end',
      'the number of bark under way',
      'the age of bark',
    ]);
  });

  it('count the long phases where several clocks may be in one', () => {
    const length = { type: 'hyperexponential', means: [0.5, 100], probabilities: [0.995, 0.005] };
    expect(namesIn(sessions(length))).toContain('the number of long end under way');
  });

  it('leave out a count only if it plays no part', () => {
    const counting = (wear) => ({
      state: { length: 0, served: 0 },
      events: {
        leave: {
          rate: (s) => (s.length > 0 ? 1 + wear * s.served : 0),
          fire: (s) => [s.length--, s.served++],
        },
      },
    });
    expect(namesIn(queue(counting(0)))).not.toContain('served');
    expect(namesIn(queue(counting(1e-6)))).toContain('served');
  });
});
