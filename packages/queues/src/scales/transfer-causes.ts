import { dot, longParts, type Measure, type Network, type RareCause, sum } from '@spillway/core';
import { populationLaw } from '@spillway/sources';
import { shown } from './bursts.ts';

/**
 * What a run may miss of the transfers of elastic sources, or undefined if the question is not about those. The number
 * of flows N has weights ρⁿ·c(n) whatever their sizes, so flows that bring a share s of the load add s·Var N to its mean.
 * A run starts from that law, with the flows under way, so their effect has nothing to build up.
 */
export function transferCauses({ sources, watchClass }: Network, measure: Measure): RareCause[] | undefined {
  if (measure !== 'transfer-time' && measure !== 'throughput') return undefined;
  const elastic = sources.flatMap(({ type, source: { flows, meanRate }, count, class: own }) => {
    if (!flows?.elastic || (watchClass ?? own) !== own) return [];
    const law = populationLaw(flows, 1e-12, Infinity);
    const mean = dot(law, [...law.keys()]);
    const variance = sum(law.map((chance, number) => chance * (number - mean) ** 2));
    return { type, count, meanRate, demand: flows.demand, mean, variance };
  });
  if (elastic.length === 0) return undefined;
  const flows = sum(elastic.map(({ count, mean }) => count * mean));
  const sent = sum(elastic.map(({ count, meanRate }) => count * meanRate));
  const admitted = sum(elastic.map(({ count, meanRate, demand }) => (count * meanRate) / demand.mean));
  const scale = measure === 'throughput' ? sent / flows : flows / admitted;
  return elastic.flatMap(({ type, count, meanRate, demand, mean, variance }) =>
    longParts(demand).map(({ chance, length }) => {
      const frequency = (count * chance * meanRate) / demand.mean;
      const lasts = (length * mean) / meanRate;
      const share = (chance * length) / demand.mean;
      return {
        name: `the flows of the ${type} source whose size is about ${shown(length)}`,
        frequency,
        atStart: Math.min(1, frequency * lasts),
        lasts,
        effect: (scale * share * count * Math.max(mean, variance)) / flows,
        buildsUp: false,
      };
    }),
  );
}
