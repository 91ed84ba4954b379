import { findUpcrossing, InputError } from '@spillway/core';
import { requireNumbers } from './arguments.ts';
import { integrate } from './integrate.ts';
import { birthDeathLocalRate, type IouProcess, type LocalCost, localCostOf } from './path-cost.ts';

/** M/M/∞ input, with the fields of a `flows` source. */
export interface FlowsProcess {
  process?: undefined;
  arrivalRate: number;
  duration: number;
  rate: number;
}

/** The input rate through a congestion spell, from its start at the capacity. */
export interface LikeliestSpell {
  duration: number;
  /** What the spell brings above the capacity. */
  area: number;
  /** A share of about e^(−cost) of all spells is as long, or as large. */
  cost: number;
  times: number[];
  rates: number[];
}

interface Curve {
  rate(t: number): number;
  speed(t: number): number;
}

interface Spells {
  mean: number;
  timescale: number;
  localCost: LocalCost;
  /** The cheapest spell of some area, by its duration: the extremal on which the Hamiltonian is 0. */
  hump(duration: number, capacity: number): Curve;
}

const CALL = 'mostLikelySpell';
const PANELS = 1000;
const STEPS = 200;

/** A catenary, which leaves the capacity as fast as the rate would fall back from it. */
function iouSpells(process: IouProcess): Spells {
  const { mean, timescale } = process;
  return {
    mean,
    timescale,
    localCost: localCostOf(CALL, process),
    hump(duration, capacity) {
      const risen = (t: number) => -Math.expm1(-t / timescale);
      const height = (capacity - mean) / risen(duration);
      return {
        rate: (t) => capacity + height * risen(t) * risen(duration - t),
        speed: (t) => (height * (risen(duration - t) - risen(t))) / timescale,
      };
    },
  };
}

/** The rate is mean·u(t)·u(T − t), where u′ = 1/duration − k·u runs from 1 to capacity/mean. */
function flowSpells({ arrivalRate, duration: timescale, rate }: FlowsProcess): Spells {
  requireNumbers(CALL, 'a number above 0', { arrivalRate, duration: timescale, rate });
  const mean = arrivalRate * timescale * rate;
  return {
    mean,
    timescale,
    localCost: (total, speed) =>
      birthDeathLocalRate({ birth: arrivalRate, death: total / rate / timescale, speed: speed / rate }),
    hump(duration, capacity) {
      // θ = 1/timescale − k is the price of area.
      const grown = (theta: number, t: number) => {
        const k = 1 / timescale - theta;
        return 1 + theta * (k === 0 ? t : -Math.expm1(-k * t) / k);
      };
      const theta = findUpcrossing((price) => grown(price, duration) - capacity / mean, 1 / timescale);
      const u = (t: number) => grown(theta, t);
      const slope = (t: number) => theta * Math.exp((theta - 1 / timescale) * t);
      return {
        rate: (t) => mean * u(t) * u(duration - t),
        speed: (t) => mean * (slope(t) * u(duration - t) - u(t) * slope(duration - t)),
      };
    },
  };
}

/**
 * The most likely way for M/M/∞ or `iou` input to stay above `capacity` for a `duration`, which is to hover
 * just over it, or to bring an `area` above it.
 */
export function mostLikelySpell(
  source: FlowsProcess | IouProcess,
  options: { capacity: number } & ({ duration: number } | { area: number }),
): LikeliestSpell {
  if (source?.process !== 'iou' && source?.arrivalRate === undefined) {
    throw new InputError(`${CALL}: the source must be iou, or flows with arrivalRate, duration and rate.`);
  }
  const spells = source.process === 'iou' ? iouSpells(source) : flowSpells(source);
  const { capacity, duration, area } = (options ?? {}) as {
    capacity: number;
    duration?: number;
    area?: number;
  };
  if ((duration === undefined) === (area === undefined))
    throw new InputError(`${CALL}: give duration or area.`);
  requireNumbers(CALL, 'a number above 0', area === undefined ? { capacity, duration } : { capacity, area });
  if (capacity <= spells.mean) {
    throw new InputError(
      `${CALL}: capacity must exceed the mean rate, ${spells.mean}, for a spell to be rare.`,
    );
  }
  const areaOf = (curve: Curve, end: number) => integrate((t) => curve.rate(t) - capacity, 0, end, PANELS);
  const excess = (end: number) => areaOf(spells.hump(end, capacity), end) - (area as number);
  const end = duration ?? findUpcrossing(excess, spells.timescale);
  const curve = area === undefined ? { rate: () => capacity, speed: () => 0 } : spells.hump(end, capacity);
  const times = Array.from({ length: STEPS + 1 }, (_, k) => (end * k) / STEPS);
  const cost = integrate((t) => spells.localCost(curve.rate(t), curve.speed(t)), 0, end, PANELS);
  return { duration: end, area: area ?? 0, cost, times, rates: times.map(curve.rate) };
}
