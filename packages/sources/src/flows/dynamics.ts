import {
  createDistribution,
  type Distribution,
  type Dynamics,
  type FlowPopulation,
  pickIndex,
  type Random,
} from '@spillway/core';
import { endingRate, type Population, speedOf, totalRate } from './population.ts';

export type FlowDynamics = Dynamics & Pick<FlowPopulation, 'flowsIn' | 'redraw'>;

/** For exponential demands. The state is the number of flows, which starts from `law`. */
export function countedFlows(population: Population, law: number[]): FlowDynamics {
  const arriving = (flows: number) => (flows < population.maxFlows ? population.arrivalRate : 0);
  const changing = (flows: number) => arriving(flows) + endingRate(population, flows);
  const sojourns = new Map<number, Distribution>();
  return {
    flowsIn: (state) => state[0],
    start: (random) => [pickIndex(law, random.uniform())],
    rate: (state) => totalRate(population, state[0]),
    sojourn([flows]) {
      const sojourn = sojourns.get(flows) ?? createDistribution(1 / changing(flows));
      sojourns.set(flows, sojourn);
      return sojourn;
    },
    change(state, random) {
      state[0] += random.uniform() * changing(state[0]) < arriving(state[0]) ? 1 : -1;
    },
  };
}

/** So many flows draw their demand again at a time. */
const REDRAWN = 8;

/**
 * For any demands. The state is the time to the next arrival, then two numbers for each flow: the demand
 * that it has worked off, and what is left. Nothing that has happened depends on what is left, so that may be
 * drawn again given what is done; doing so lets clones of one system go their own ways.
 */
export function trackedFlows(population: Population, law: number[]): FlowDynamics {
  const { arrivalRate, maxFlows, demand } = population;
  const flowsIn = (state: readonly number[]) => (state.length - 1) / 2;

  /** The index in the state of the least remaining demand. */
  function nextToEnd(state: readonly number[]): number {
    let least = 2;
    for (let i = 4; i < state.length; i += 2) if (state[i] < state[least]) least = i;
    return least;
  }

  function sojourn(state: readonly number[]): number {
    const flows = flowsIn(state);
    const toEnd = flows === 0 ? Infinity : state[nextToEnd(state)] / speedOf(population, flows);
    return flows < maxFlows ? Math.min(state[0], toEnd) : toEnd;
  }

  function redraw(state: number[], random: Random): void {
    if (demand.variance === 0) return;
    const flows = flowsIn(state);
    const first = flows > REDRAWN ? Math.floor(random.uniform() * flows) : 0;
    for (let k = 0; k < Math.min(flows, REDRAWN); k++) {
      const i = 1 + 2 * ((first + k) % flows);
      state[i + 1] = demand.sampleBeyond(state[i], random) - state[i];
    }
  }

  return {
    flowsIn,
    redraw,
    start(random) {
      const state = [random.exponential() / arrivalRate];
      for (let flows = pickIndex(law, random.uniform()); flows > 0; flows--) {
        const whole = demand.sampleLengthBiased(random);
        const done = whole * random.uniform();
        state.push(done, whole - done);
      }
      return state;
    },
    rate: (state) => totalRate(population, flowsIn(state)),
    sojourn,
    change(state, random) {
      const flows = flowsIn(state);
      const elapsed = sojourn(state);
      const work = flows === 0 ? 0 : elapsed * speedOf(population, flows);
      for (let i = 1; i < state.length; i += 2) {
        state[i] += work;
        state[i + 1] = Math.max(0, state[i + 1] - work);
      }
      if (flows < maxFlows && elapsed === state[0]) state.push(0, demand.sample(random));
      else state.splice(nextToEnd(state) - 1, 2);
      state[0] = random.exponential() / arrivalRate;
    },
  };
}
