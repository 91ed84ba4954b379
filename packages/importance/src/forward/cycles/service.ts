import { shapeOf } from '@spillway/analytic';
import { type Distribution, normalized, pickIndex, type Random } from '@spillway/core';
import { fastExponential } from '../../ziggurat.ts';
import type { Population } from '../copies/population.ts';
import { binnedLaw } from '../tilting/binned-law.ts';
import { Choice } from '../tilting/choice.ts';

/** Service times tilted by e^(sX). What is known of the one under way is a single number, its `state`. */
export interface Service {
  /** Whether a service may begin in phases that have less than this chance in all. */
  hasRarePhase(rarity: number): boolean;
  /** Draws a new service's state, from the rare phases or else from the others, and charges its likelihood ratio. */
  begin(rarity: number, rare: boolean, population: Population, random: Random): number;
  /** The time until it ends. */
  timeLeft(state: number, random: Random): number;
  /** Charges the likelihood ratio of serving for this time, and gives the state after it. */
  serve(state: number, time: number, ends: boolean, population: Population): number;
  /** log E e^(sU), for the time U that is left. */
  logMgfLeft(state: number): number;
  /** The state is a phase, which can come round again. */
  memoryless: boolean;
}

/** A mixture of exponential times. The state is the index of the one that was picked. */
function phases(branches: { probability: number; stageMean: number }[], s: number): Service {
  const rates = branches.map(({ stageMean }) => 1 / stageMean);
  const mgfs = rates.map((rate) => rate / (rate - s));
  const logMgfs = mgfs.map(Math.log);
  const chances = normalized(branches.map(({ probability }, i) => probability * mgfs[i]));
  const rarest = Math.min(...chances) * chances.length;
  const odds = chances.slice();
  return {
    memoryless: true,
    hasRarePhase: (rarity) => rarest < rarity,
    begin(rarity, rare, population, random) {
      if (chances.length === 1) return -1;
      let total = 0;
      for (let i = 0; i < odds.length; i++) {
        odds[i] = chances[i] * odds.length < rarity ? Number(rare) : rare ? 0 : chances[i];
        total += odds[i];
      }
      const phase = pickIndex(odds, random.uniform() * total);
      population.logWeight += Math.log((branches[phase].probability * total) / odds[phase]);
      if (rare) population.markedJumps++;
      return phase;
    },
    timeLeft: (phase, random) => fastExponential(random) / (rates[Math.max(0, phase)] - s),
    serve(phase, time, ends, population) {
      if (s !== 0) population.logWeight += (ends ? logMgfs[Math.max(0, phase)] : 0) - s * time;
      return phase;
    },
    logMgfLeft: (phase) => logMgfs[phase],
  };
}

/** Any other law. The state is the time that is left. */
function clock(law: Distribution, s: number): Service {
  const bins = binnedLaw(law, 'continuous', law.mean / 100).whole;
  const tilted = new Choice(
    bins.logMasses,
    bins.means.map((mean) => s * mean),
  );
  return {
    memoryless: false,
    hasRarePhase: () => false,
    begin(_rarity, _rare, population, random) {
      if (s === 0) return law.sample(random);
      const bin = tilted.pick(random);
      population.logWeight -= tilted.logFactor(bin);
      return bins.timeIn(bin, random.uniform());
    },
    timeLeft: (left) => left,
    serve: (left, time) => left - time,
    logMgfLeft: (left) => s * left,
  };
}

export function tiltedService(law: Distribution, s: number): Service {
  const shape = shapeOf(law.spec);
  return shape.kind === 'staged' && shape.stages === 1 ? phases(shape.branches, s) : clock(law, s);
}
