import { type Chain, type PhaseType, sum } from '@spillway/core';
import { MOST_STATES } from '../matrices.ts';
import { exitsOf } from '../semi-markov-source.ts';
import { endingRate, logWeights, type Population, populationLaw, totalRate } from './population.ts';

/** Past this many states, a chain of the flows in each phase is slower to work with than the flows are. */
const MOST_PHASE_COUNTS = 300;

/**
 * A number of flows that no answer above 1e-100 depends on, or more than a chain may have states.
 *
 * Flows that do not share: on the way to a rare event their number is at most Poisson, with the mean that it
 * has under the twist to the decay rate, which is (usual mean) ÷ load². Flows that share a link: a busy
 * period of the link with chance e^−L stays, but for a share e^−20, below √(80·L) ÷ |log utilisation| flows.
 */
function ampleFlows(population: Population, capacity: number): number {
  const { arrivalRate, unshared } = population;
  const unreached = populationLaw(population, 1e-250, MOST_STATES).length - 1;
  const usual = arrivalRate / endingRate(population, 1);
  const twisted = usual * Math.max(1, capacity / (usual * totalRate(population, 1))) ** 2;
  const alone = logWeights((flows) => twisted / flows, 1e-13, MOST_STATES).length - 1;
  if (alone <= unshared) return Math.min(unreached, alone);
  const utilisation = arrivalRate / endingRate(population, Math.ceil(unshared) + 1);
  const sharing =
    utilisation < 1 ? Math.ceil(unshared + Math.sqrt(80 * 230) / -Math.log(utilisation)) : Infinity;
  return Math.min(unreached, sharing);
}

function generatorFrom(rows: number[][]): number[][] {
  return rows.map((row, i) => row.with(i, -sum(row.with(i, 0))));
}

/** With exponential demands the number of flows is a birth-death chain. */
export function chainOfFlows(population: Population, capacity: number): Chain | undefined {
  const states = ampleFlows(population, capacity) + 1;
  if (states > MOST_STATES) return undefined;
  const numbers = Array.from({ length: states }, (_, flows) => flows);
  const rows = numbers.map((from) =>
    numbers.map((to) =>
      to === from + 1 ? population.arrivalRate : to === from - 1 ? endingRate(population, from) : 0,
    ),
  );
  return {
    time: 'continuous',
    rates: numbers.map((flows) => totalRate(population, flows)),
    matrix: generatorFrom(rows),
  };
}

/** Every way to have at most `flows` flows in so many phases. */
function placings(phases: number, flows: number): number[][] {
  if (phases === 0) return [[]];
  return Array.from({ length: flows + 1 }, (_, first) =>
    placings(phases - 1, flows - first).map((rest) => [first, ...rest]),
  ).flat();
}

/** With phase-type durations and a limit on flows, the numbers of flows in each phase are a chain. */
export function chainOfFlowPhases(population: Population, duration: PhaseType): Chain | undefined {
  const { maxFlows, arrivalRate } = population;
  const size = duration.start.reduce((ways, _, phase) => (ways * (maxFlows + phase + 1)) / (phase + 1), 1);
  if (size > MOST_PHASE_COUNTS) return undefined;
  const states = placings(duration.start.length, maxFlows);
  const indices = new Map(states.map((state, index) => [state.join(), index]));
  const exits = exitsOf(duration, 'continuous');
  const outside = -1;
  const rows = states.map((state) => {
    const row = states.map(() => 0);
    const move = (from: number, to: number, rate: number) => {
      const index = indices.get(
        state.map((flows, i) => flows - Number(i === from) + Number(i === to)).join(),
      );
      if (index !== undefined) row[index] += rate;
    };
    for (const [phase, flows] of state.entries()) {
      move(outside, phase, arrivalRate * duration.start[phase]);
      move(phase, outside, flows * exits[phase]);
      for (const [to, rate] of duration.matrix[phase].entries()) if (rate > 0) move(phase, to, flows * rate);
    }
    return row;
  });
  return {
    time: 'continuous',
    rates: states.map((state) => totalRate(population, sum(state))),
    matrix: generatorFrom(rows),
  };
}
