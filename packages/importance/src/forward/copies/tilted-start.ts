import { logSumExp, type Random } from '@spillway/core';
import { logStationaryLaw, type NetInput } from '@spillway/markov';
import type { Population, StartLaw } from './population.ts';

/** The steady state of a net input, with each copy's state tilted by a factor. */
export class TiltedStart {
  private readonly laws: StartLaw[] = [];
  private readonly logRatios: number[] = [];

  constructor(net: NetInput, logFactorsOf: (classIndex: number) => number[]) {
    net.classes.forEach(({ chain, count }, index) => {
      const logFactors = logFactorsOf(index);
      const logs = logStationaryLaw(chain).map((log, state) => log + logFactors[state]);
      const total = logSumExp(logs);
      this.laws.push({ count, chances: logs.map((log) => Math.exp(log - total)) });
      this.logRatios.push(...logFactors.map((log) => total - log));
    });
  }

  /** Starts the population afresh, and returns the log likelihood ratio of that start. */
  draw(population: Population, random: Random): number {
    population.scatter(this.laws, random);
    return population.total(this.logRatios);
  }
}
