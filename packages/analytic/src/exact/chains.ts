import {
  dot,
  type Measure,
  type Model,
  NumericalError,
  type Question,
  sum,
  watchedQueue,
} from '@spillway/core';
import { decayRate, netInputOf, peakDrift, perron, reversed, stationaryLaw } from '@spillway/markov';
import { isCongestion } from '@spillway/queues';
import { lossRatios } from './passages.ts';
import { layeredQueue, unlimitedQueue } from './queue.ts';
import { recurrentLaw } from './recurrent-law.ts';
import { hasRegimes, orbitsOf, type Regime, type Regimes, regimesOf, staysEmpty } from './regimes.ts';
import { spellTails } from './spells.ts';
import type { SteadyState } from './steady-state.ts';

/** The answers for one measure, by level. */
type Answers = (measure: Measure, levels: number[]) => number[];

function lossWithoutBuffer({ matrix, drift, offered }: Regime): number {
  const law = recurrentLaw(matrix);
  if (!law) throw new NumericalError('with no buffer the sources have no one steady state');
  return (
    dot(
      law,
      drift.map((rate) => Math.max(0, rate)),
    ) / dot(law, offered)
  );
}

/** For sources that react to the queue, and for packets, each buffer size is solved as a queue of its own. */
function lossesByBuffer(model: Model, regimes: Regimes, levels: number[]): number[] {
  const buffers = watchedQueue(model).server.kind === 'packet' ? levels.map(Math.floor) : levels;
  const queue = layeredQueue(model, regimes, { levels: buffers, buffers });
  return buffers.map((buffer) => (buffer === 0 ? lossWithoutBuffer(regimes[0]) : queue.loss(buffer)));
}

function answersFor(model: Model, regimes: Regimes, questions: Question[]): Answers {
  const plain = !hasRegimes(model) && watchedQueue(model).server.kind === 'fluid';
  const steady = questions.filter(({ measure }) => measure === 'overflow' || measure === 'cycle-overflow');
  let queue: SteadyState | undefined;
  return (measure, levels) => {
    if (staysEmpty(regimes, model.time)) {
      return levels.map((level) => (measure === 'loss' && level === 0 ? lossWithoutBuffer(regimes[0]) : 0));
    }
    const walk = { regime: regimes[1], law: stationaryLaw(regimes[1]) };
    if (isCongestion(measure)) return spellTails(walk, model.time, measure === 'congestion-area', levels);
    if (measure === 'loss')
      return plain ? lossRatios(walk, model.time, levels) : lossesByBuffer(model, regimes, levels);
    queue ??= unlimitedQueue(model, regimes, { levels: steady.map(({ level = 0 }) => level) });
    const solved = queue;
    if (measure === 'mean') return levels.map(() => solved.mean());
    return levels.map((level) => (measure === 'overflow' ? sum(solved.tail(level)) : solved.reach(level)));
  };
}

/** A level past which Lundberg's bound puts overflow and loss far below the smallest double. */
function underflowLevel(model: Model): number {
  const net = netInputOf(model);
  if (typeof net === 'string') return Infinity;
  const decay = decayRate(net);
  if (decay === 0 || decay === Infinity) return Infinity;
  const spread = ({ logRight }: { logRight: number[] }): number =>
    Math.max(...logRight) - Math.min(...logRight);
  const slack = net.classes.map(
    ({ chain, count }) => count * (spread(perron(chain, decay)) + spread(perron(reversed(chain), decay))),
  );
  return (sum(slack) + 800) / decay + (net.time === 'slotted' ? 2 * peakDrift(net) : 0);
}

/** Exact answers for one queue whose input is Markov chains. */
export function solveChains(model: Model, questions: Question[]): number[] {
  const orbits = orbitsOf(model, regimesOf(model));
  const beyond = underflowLevel(model);
  const open = questions.filter(({ measure, level = 0 }) => level < beyond || isCongestion(measure));
  const measures = [...new Set(open.map(({ measure }) => measure))];
  if (
    orbits.length > 1 &&
    measures.some((measure) => measure === 'cycle-overflow' || isCongestion(measure))
  ) {
    throw new NumericalError(
      'the shares of spells and busy periods depend on the phases of the periodic sources',
    );
  }
  const values = new Map<Question, number>();
  for (const { regimes, weight } of orbits) {
    const answers = answersFor(model, regimes, open);
    for (const measure of measures) {
      const asked = open.filter((question) => question.measure === measure);
      const found = answers(
        measure,
        asked.map(({ level = 0 }) => level),
      );
      for (const [i, question] of asked.entries())
        values.set(question, (values.get(question) ?? 0) + weight * found[i]);
    }
  }
  return questions.map((question) => values.get(question) ?? 0);
}
