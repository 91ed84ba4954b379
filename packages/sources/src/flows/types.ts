import { excess, type Source, type SourceContext, sum } from '@spillway/core';
import { defineSource } from '../define-source.ts';
import { field } from '../field.ts';
import { chainOfFlowPhases, chainOfFlows } from './chains.ts';
import { countedFlows, trackedFlows } from './dynamics.ts';
import { type Population, populationLaw, totalRate } from './population.ts';

const MOST_FLOWS = 1_000_000;

function flowSource(
  population: Population,
  peakRate: number,
  { time, capacity, fail }: SourceContext,
): Source {
  if (time === 'slotted')
    fail('type', 'flows come and go in continuous time only: set time: continuous, or use on-off sources');
  const law = populationLaw(population, 1e-20, MOST_FLOWS + 1);
  if (law.length > MOST_FLOWS + 1) {
    fail(
      'arrivalRate',
      'keeps more flows going at once than the limit of 1,000,000 copies: lower it, or set maxFlows',
    );
  }
  const { phaseType } = population.demand;
  const exponential = phaseType?.start.length === 1;
  const { flowsIn, redraw, ...dynamics } = (exponential ? countedFlows : trackedFlows)(population, law);
  const source = {
    ...dynamics,
    meanRate: sum(law.map((chance, number) => chance * totalRate(population, number))),
    peakRate: Number.isFinite(peakRate) ? peakRate : undefined,
  };
  const flows = { ...population, flowsIn, redraw };
  if (exponential) return { ...source, flows, chain: chainOfFlows(population, capacity) };
  // The states of this chain are not numbers of flows, so it cannot stand beside `flows`.
  const chain = phaseType && !population.elastic ? chainOfFlowPhases(population, phaseType) : undefined;
  return chain ? { ...source, chain } : { ...source, flows };
}

const arrivalRate = field.frequency({ description: 'Flows arrive as a Poisson process with this rate.' });
const maxFlows = field.optional(
  field.number({
    integer: true,
    min: 1,
    description: 'An arrival that finds this many flows is turned away.',
  }),
);

export const flows = defineSource({
  type: 'flows',
  description: 'M/G/∞ input: flows arrive at random, and each sends at one rate for its duration.',
  fields: {
    arrivalRate,
    duration: field.distribution({ description: 'How long a flow lasts: its mean, or its distribution.' }),
    rate: field.rate({ above: 0, description: 'The rate of one flow.' }),
    maxFlows,
  },
  create({ arrivalRate, duration, rate, maxFlows = Infinity }, context) {
    const population = {
      arrivalRate,
      maxFlows,
      demand: duration,
      elastic: false,
      flowRate: () => rate,
      unshared: Infinity,
    };
    return flowSource(population, maxFlows * rate, context);
  },
});

export const elastic = defineSource({
  type: 'elastic',
  description: 'Transfers that share an access link equally, each up to a peak rate.',
  fields: {
    arrivalRate,
    size: field.distribution({
      dimension: 'amount',
      description: 'What a flow has to send: its mean, or its distribution.',
    }),
    linkRate: field.rate({ above: 0, description: 'The rate of the link that the flows share.' }),
    peakRate: field.optional(field.rate({ above: 0, description: 'The most that one flow can send.' })),
    maxFlows,
  },
  create({ arrivalRate, size, linkRate, peakRate = linkRate, maxFlows = Infinity }, context) {
    const demanded = arrivalRate * size.mean;
    if (maxFlows === Infinity && excess(demanded, linkRate) >= 0) {
      const cause = `must exceed arrivalRate × size = ${Number(demanded.toPrecision(6))}, or flows pile up without end`;
      context.fail('linkRate', `${cause}: raise it, or set maxFlows`);
    }
    const flowRate = (flows: number) => Math.min(peakRate, linkRate / flows);
    const population = {
      arrivalRate,
      maxFlows,
      demand: size,
      elastic: true,
      flowRate,
      unshared: linkRate / peakRate,
    };
    return flowSource(population, Math.min(linkRate, maxFlows * peakRate), context);
  },
});
