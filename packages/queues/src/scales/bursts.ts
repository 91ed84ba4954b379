import {
  type Chain,
  type Distribution,
  dot,
  groupBy,
  longParts,
  type Network,
  type NetworkQueue,
  oncePer,
  type SemiMarkovProcess,
  type Source,
  sum,
} from '@spillway/core';
import { stationaryLaw } from '@spillway/markov';
import { downstreamOf, lostToOf } from '../classify/graph.ts';
import { trafficOf } from '../classify/traffic.ts';
import { regimeChains } from '../feeds/chain-table.ts';
import { longService } from '../packets/service-phases.ts';
import { eventName, type Setting } from '../packets/setting.ts';
import { queueNames } from '../system/names.ts';
import { excursionsOf } from './excursions.ts';
import { moversOf, surveyedVisits } from './sojourns.ts';
import { flowOf } from './spare.ts';

/** A stretch of time in which a part of a model is unlike its average, so that work may pile up. */
export interface Burst {
  name: string;
  frequency: number;
  lasts: number;
  /** The work that it brings beyond the mean, or that it leaves unserved. */
  surplus: number;
  /** How many may be under way at once. */
  copies: number;
  /** The event of the race that begins it, if it has one and is rare. */
  event?: string;
}

/** A run of ordinary length meets what more than this share of the packets do. */
const RARE = 2e-3;

export const shown = (value: number) => Number(value.toPrecision(2));

/** A law's long parts, and the law itself, where times begin at `frequency` and work piles up at `rate`. */
function ofLaw(what: string, law: Distribution, frequency: number, rate: number): Burst[] {
  return [{ chance: 1, length: law.mean }, ...longParts(law)].map(({ chance, length }) => ({
    name: `${what} that last about ${shown(length)}`,
    frequency: frequency * chance,
    lasts: length,
    surplus: rate * length,
    copies: 1,
  }));
}

function ofChain(name: string, chain: Chain, sign: number): Burst[] {
  const calmest = Math.min(...chain.rates.map((rate) => sign * rate));
  // A mode is met through its other states too, and a stay in the calmest piles up nothing.
  return excursionsOf(chain)
    .filter(({ state }) => sign * chain.rates[state] > calmest)
    .map(({ state, frequency, lasts, surplus }) => ({
      name: `${name} at the rate ${shown(chain.rates[state])}, in spells of about ${shown(lasts)}`,
      frequency,
      lasts,
      surplus: sign * surplus,
      copies: 1,
    }));
}

function ofSemiMarkov(
  name: string,
  { rates, transitions, sojourns }: SemiMarkovProcess,
  sign: number,
): Burst[] {
  const matrix = transitions.map((row, i) => row.map((chance) => chance / sojourns[i].mean));
  const likeness: Chain = { time: 'continuous', rates, matrix };
  const law = stationaryLaw(likeness);
  const mean = dot(law, rates);
  const times = sojourns.flatMap((sojourn, i) => {
    const rate = sign * (rates[i] - mean);
    return rate > 0
      ? ofLaw(`the times of ${name} at the rate ${shown(rates[i])}`, sojourn, law[i] / sojourn.mean, rate)
      : [];
  });
  return [...ofChain(name, likeness, sign), ...times];
}

function ofPackets(name: string, { packets }: Source): Burst[] {
  if (packets?.kind !== 'map') return [];
  const { d0, d1 } = packets;
  const matrix = d0.map((row, i) => row.map((rate, j) => rate + d1[i][j]));
  return ofChain(name, { time: 'continuous', rates: d1.map(sum), matrix }, 1);
}

function ofSource(name: string, source: Source, sign: number): Burst[] {
  const { flows, semiMarkov, chain, packets, meanRate } = source;
  if (packets) return ofPackets(name, source);
  if (flows) {
    const rate = flows.flowRate(1);
    const bursts = ofLaw(`the flows of ${name}`, flows.demand, flows.arrivalRate, flows.elastic ? 1 : rate);
    return flows.elastic ? bursts.map((burst) => ({ ...burst, lasts: burst.lasts / rate })) : bursts;
  }
  if (semiMarkov && !chain) return ofSemiMarkov(name, semiMarkov, sign);
  const chains = regimeChains(source);
  if (chains) return [...new Set(chains)].flatMap((each) => ofChain(name, each, sign));
  return surveyedVisits(source).flatMap(({ law, rate, frequency }) =>
    sign * (rate - meanRate) > 0
      ? ofLaw(`the times of ${name}`, law, frequency, sign * (rate - meanRate))
      : [],
  );
}

/** `flow` passes the queue, and `whole` enters the network. `label` is the queue's in the names of events. */
function ofStation(
  { name, server }: NetworkQueue,
  { flow, whole }: { flow: number; whole: number },
  label: Pick<Setting, 'name' | 'classes'>,
): Burst[] {
  if (server.kind === 'fluid') return [];
  const { services, breakdowns, patience } = server;
  const begunBy = (burst: Burst, event: string, index?: number): Burst =>
    burst.frequency < RARE * Math.max(flow, whole)
      ? { ...burst, event: eventName(label, event, index) }
      : burst;
  const bursts = services.flatMap((law, index) =>
    ofLaw(`the services of ${name}`, law, flow, Math.min(flow, 1 / law.mean)).map((burst) =>
      begunBy(burst, longService(burst.lasts), index),
    ),
  );
  if (patience) bursts.push(...ofLaw(`the spells of patience at ${name}`, patience, flow, 0).slice(1));
  if (!breakdowns) return bursts;
  const { upTime, downTime } = breakdowns;
  const [down, ...long] = ofLaw(
    `the breakdowns of ${name}`,
    downTime,
    1 / (upTime.mean + downTime.mean),
    flow,
  );
  return [...bursts, begunBy(down, 'breakdown'), ...long];
}

/** All that the model states of its slow and rare behaviour. */
export const burstsOf = oncePer((network: Network): Burst[] => {
  const ofSources = moversOf(network).flatMap(({ name, source, count, sign }) =>
    ofSource(name, source, sign).map((burst) => ({
      ...burst,
      frequency: count * burst.frequency,
      copies: count,
    })),
  );
  const { flows } = trafficOf(network);
  const whole = flowOf(network);
  // The traffic equations leave out what is lost by chance, so a queue that is sent only that may get as much as all.
  const spilledTo = downstreamOf(
    network,
    network.queues.flatMap((queue) => lostToOf(queue) ?? []),
  );
  const flowAt = (index: number) => sum(flows[index]) || (spilledTo.has(index) ? whole : 0);
  const ofStations = [...groupBy([...network.queues.entries()], ([, { name }]) => name).values()].flatMap(
    (copies) => {
      const [[index, queue]] = copies;
      return ofStation(
        queue,
        { flow: flowAt(index), whole },
        {
          name: queueNames(network)[index],
          classes: network.classes,
        },
      ).map((burst) => ({
        ...burst,
        frequency: copies.length * burst.frequency,
      }));
    },
  );
  return [...ofSources, ...ofStations].filter(({ frequency, lasts }) => frequency > 0 && lasts > 0);
});
