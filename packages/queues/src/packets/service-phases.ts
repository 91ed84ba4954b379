import { coxianForm, type Distribution, isHyperexponential, type PacketServer } from '@spillway/core';
import { isExponential } from '../classify/graph.ts';

/** One phase of a service in its Coxian form. */
export interface ServicePhase {
  /** The rates at which a service ends in this phase, and at which it comes to it from the first. */
  ending: number;
  entering: number;
  /** The age by which a service is several times likelier to be in this phase than in the first. It steers, and marks a displaced packet's phase. */
  age: number;
}

export function servesInPhases({ services }: PacketServer): boolean {
  return services.every((law) => isExponential(law) || isHyperexponential(law));
}

export function phasesOf(law: Distribution): ServicePhase[] {
  const { rates, exits } = coxianForm(law);
  return rates.map((ending, j) => {
    if (j === 0) return { ending: exits[0], entering: 0, age: 0 };
    const gap = rates[0] - ending;
    return { ending, entering: exits[j], age: (2 - Math.log(exits[j] / gap)) / gap };
  });
}

/** The odds of each phase for a service that has lasted so long. */
export function phaseOdds(law: Distribution, age: number): number[] {
  const { rates, exits } = coxianForm(law);
  const lasting = rates.map((rate) => Math.exp((Math.min(...rates) - rate) * age));
  return lasting.map((chance, j) =>
    j === 0 ? chance : (exits[j] / (rates[0] - rates[j])) * (chance - lasting[0]),
  );
}

/** The event by which a service enters a phase of this mean, for `eventName`. */
export function longService(mean: number): string {
  return `long service of mean ${Number(mean.toPrecision(3))}`;
}
