import {
  type Chain,
  dot,
  excess,
  normalized,
  type PhaseType,
  pickIndex,
  type SemiMarkovProcess,
  type Source,
  sum,
  type TimeKind,
} from '@spillway/core';
import { stationaryLaw } from '@spillway/markov';
import { MOST_STATES } from './matrices.ts';

/** The rate, or the chance in a slot, with which each phase ends the whole time. */
export function exitsOf({ matrix }: PhaseType, time: TimeKind): number[] {
  return matrix.map((row, i) =>
    Math.max(0, excess((time === 'slotted' ? 1 : 0) - row[i], sum(row.with(i, 0)))),
  );
}

/** With phase-type sojourns, the pair (state, phase) is a Markov chain. */
function chainOfPhases(
  { rates, transitions, sojourns }: SemiMarkovProcess,
  time: TimeKind,
): Chain | undefined {
  const laws = sojourns.map((sojourn) => sojourn.phaseType).filter((law) => law !== undefined);
  if (laws.length < sojourns.length) return undefined;
  const pairs = laws.flatMap(({ start }, state) => start.map((_, phase) => ({ state, phase })));
  if (pairs.length > MOST_STATES) return undefined;
  const exits = laws.map((law) => exitsOf(law, time));
  const matrix = pairs.map((from) =>
    pairs.map((to) => {
      const within = from.state === to.state ? laws[to.state].matrix[from.phase][to.phase] : 0;
      const entering = transitions[from.state][to.state] * laws[to.state].start[to.phase];
      return within + exits[from.state][from.phase] * entering;
    }),
  );
  return { time, rates: pairs.map(({ state }) => rates[state]), matrix };
}

/** The source that stays in each state for a time of that state's law, then follows the jump chain. */
export function semiMarkovSource(process: SemiMarkovProcess, time: TimeKind): Source {
  const { rates, transitions, sojourns } = process;
  const visits = stationaryLaw({ matrix: transitions });
  const law = normalized(sojourns.map(({ mean }, state) => mean * visits[state]));
  const onlyNext = transitions.map((row) => row.indexOf(1));
  return {
    meanRate: dot(law, rates),
    peakRate: Math.max(...rates),
    semiMarkov: process,
    chain: chainOfPhases(process, time),
    start: (random) => [pickIndex(law, random.uniform())],
    rate: (state) => rates[state[0]],
    sojourn: (state) => sojourns[state[0]],
    change(state, random) {
      const next = onlyNext[state[0]];
      state[0] = next >= 0 ? next : pickIndex(transitions[state[0]], random.uniform());
    },
  };
}
