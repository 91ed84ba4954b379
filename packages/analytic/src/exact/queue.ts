import { type Model, watchedQueue } from '@spillway/core';
import { decayRate, type NetInput, netInputOf, stationaryLaw } from '@spillway/markov';
import { firstThickness, fluidMedium } from './fluid.ts';
import { latticeUnit } from './lattice.ts';
import { inUnits } from './medium.ts';
import { packetMedium } from './packets.ts';
import { describeGrid } from './passages.ts';
import { frozenAbove, hasRegimes, type Regimes } from './regimes.ts';
import { type Grid, gridOf, remembering, slottedMedium } from './slotted.ts';
import { Layered, type SteadyState } from './steady-state.ts';
import { sweptSteadyState, sweptWork } from './swept.ts';
import { checkWork, doublingWork } from './work.ts';

/** What will be asked of a queue, which decides how it is solved and what that costs. */
export interface Demand {
  levels: number[];
  /** Finite buffers, which a lattice must hold. */
  buffers?: number[];
  byState?: boolean;
}

/** The decay rate of the top regime of a fluid or slotted queue. */
function topDecayRate(model: Model): number {
  return decayRate(netInputOf(frozenAbove(model, Infinity)) as NetInput);
}

/** A content as large as any that the ladders will reach. */
function extentOf(model: Model, { levels, buffers = [] }: Demand): number {
  const decay = topDecayRate(model);
  return Math.max(...levels, ...buffers, decay > 0 ? 100 / decay : 0);
}

function slottedWork(model: Model, regimes: Regimes, grid: Grid, demand: Demand): number {
  const doublings = (regimes.length - 1) * Math.log2(extentOf(model, demand) / grid.unit);
  return doublingWork(grid.up.count + grid.down.count, doublings, demand.levels.length);
}

function gridFor(regimes: Regimes, buffers: number[] = []): Grid {
  const unit = latticeUnit(regimes.flatMap(({ drift }) => drift));
  const fractions = buffers.map((buffer) => inUnits(buffer, unit) % 1);
  return gridOf(regimes, unit * latticeUnit([1, ...fractions]));
}

/** The queue as layers, which serve any feedback and any buffer. */
export function layeredQueue(model: Model, regimes: Regimes, demand: Demand): Layered {
  const { levels, buffers, byState = false } = demand;
  const { server } = watchedQueue(model);
  const states = regimes[0].drift.length;
  if (server.kind === 'packet') {
    const phases = states * (server.service.phaseType?.start.length ?? 1);
    checkWork(
      doublingWork(2 * phases, 15 * regimes.length, levels.length),
      `${phases.toLocaleString('en')} joint states`,
    );
    return new Layered(packetMedium(regimes, server.service));
  }
  if (model.time === 'slotted') {
    const widened = remembering(regimes);
    const grid = gridFor(widened, buffers);
    checkWork(slottedWork(model, regimes, grid, demand), describeGrid(grid));
    return new Layered(slottedMedium(widened, grid, byState));
  }
  const doublings = (regimes.length - 1) * Math.log2(extentOf(model, demand) / firstThickness(regimes[1]));
  checkWork(doublingWork(states, doublings, levels.length), `${states.toLocaleString('en')} joint states`);
  return new Layered(fluidMedium(regimes, byState));
}

/** The two ways to solve a slotted queue without feedback, with the work of each. */
export function slottedOptions(
  model: Model,
  regimes: Regimes,
  demand: Demand,
): { work: number; solve(): SteadyState }[] {
  const grid = gridFor(regimes);
  const walk = { regime: regimes[1], law: stationaryLaw(regimes[1]) };
  const decay = topDecayRate(model);
  return [
    { work: slottedWork(model, regimes, grid, demand), solve: () => layeredQueue(model, regimes, demand) },
    {
      work: sweptWork(walk, grid, decay, Math.max(0, ...demand.levels)),
      solve: () => sweptSteadyState(walk, grid, decay, demand.levels),
    },
  ].sort((a, b) => (a.work < b.work ? -1 : 1));
}

/** The queue with an unlimited buffer, by the cheapest means. */
export function unlimitedQueue(model: Model, regimes: Regimes, demand: Demand): SteadyState {
  if (model.time === 'continuous' || hasRegimes(model)) return layeredQueue(model, regimes, demand);
  const [cheapest] = slottedOptions(model, regimes, demand);
  checkWork(cheapest.work, describeGrid(gridFor(regimes)));
  return cheapest.solve();
}
