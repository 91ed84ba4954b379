// The states of a network's sources and servers, as features.
import type { Feature, PacketServer } from '@spillway/core';
import { copiesOf, isExponential } from '../classify/graph.ts';
import { CopyFeed } from '../feeds/copy-feed.ts';
import type { Feed } from '../feeds/feed.ts';
import { isStill } from '../feeds/start-feed.ts';
import { FluidSimulator } from '../fluid/fluid-simulator.ts';
import type { Arrivals } from '../packets/arrivals.ts';
import type { PacketSimulator } from '../packets/packet-simulator.ts';
import type { PacketStation } from '../packets/packet-station.ts';
import { servesInPhases } from '../packets/service-phases.ts';
import type { QueueSimulator } from '../system/simulator.ts';

/** Among more copies than this, the age of one says next to nothing, and all of them are slow to read. */
const MOST_AGES = 8;

function state(name: string, value: () => number, slope?: () => number): Feature {
  return { name, role: 'state', value, ...(slope && { slope }) };
}

function ofFeed(feed: Feed, name: string): Feature[] {
  if (isStill(feed)) return [];
  const rate = state(`the rate of ${name}`, () => feed.rate);
  if (!(feed instanceof CopyFeed) || feed.count > MOST_AGES || !feed.source.semiMarkov) return [rate];
  const { copies, clock, source } = feed;
  const ages = (high: boolean) => {
    const sum = (part: (began: number) => number) => () => {
      let total = 0;
      for (const copy of copies) if (copy.rate > source.meanRate === high) total += part(copy.began);
      return total;
    };
    return state(
      `the time for which ${name} has been ${high ? 'high' : 'low'}`,
      sum((began) => clock.now - began),
      sum(() => 1),
    );
  };
  return [rate, ages(true), ages(false)];
}

function ofArrivals(arrivals: Arrivals, name: string): Feature[] {
  const { counts, gaps } = arrivals;
  if (counts.length > 1) return [state(`the rate of ${name}`, () => arrivals.rate)];
  if (gaps.length === 0 || gaps.length > MOST_AGES) return [];
  const ages = () => gaps.reduce((total, { age }) => total + age, 0);
  return [state(`the time since the last packet of ${name}`, ages, () => gaps.length)];
}

export function sourceFeatures(simulator: QueueSimulator): Feature[] {
  const { network, feeds } = simulator;
  const sources = feeds.flatMap((feed, i) => {
    const name = `source ${i + 1}`;
    return feed
      ? ofFeed(feed, name)
      : ofArrivals((simulator as PacketSimulator).arrivals[i] as Arrivals, name);
  });
  if (!(simulator instanceof FluidSimulator)) return sources;
  const queues = copiesOf(network).flatMap(([queue]) => {
    const station = simulator.stations[queue];
    const { name } = network.queues[queue];
    const merges = station.upstream.length > 0 || station.feeds.length > 1;
    const input = merges ? [state(`the input of ${name}`, () => station.input)] : [];
    return [...input, ...ofFeed(station.capacity, `the server of ${name}`)];
  });
  return [...queues, ...sources];
}

function ofServers(stations: PacketStation[], server: PacketServer, name: string): Feature[] {
  const total = (part: (station: PacketStation) => number) => () => {
    let sum = 0;
    for (let i = 0; i < stations.length; i++) sum += part(stations[i]);
    return sum;
  };
  const features: Feature[] = [];
  if (server.breakdowns) {
    const { upTime, downTime } = server.breakdowns;
    features.push(
      state(
        `whether ${name} is down`,
        total(({ discipline }) => Number(!discipline.up)),
      ),
    );
    for (const up of [false, true]) {
      if (isExponential(up ? upTime : downTime)) continue;
      const age = total(({ discipline }) => (discipline.up === up ? (discipline.breakdowns?.age ?? 0) : 0));
      const slope = total(({ discipline }) => Number(discipline.up === up));
      features.push(state(`the time for which ${name} has been ${up ? 'up' : 'down'}`, age, slope));
    }
  }
  if (!server.services.every(isExponential)) {
    const given = total(({ discipline }) => discipline.attained);
    const slope = total(({ discipline }) => discipline.speed * discipline.servers.size);
    features.push(
      servesInPhases(server)
        ? state(`the long services under way at ${name}`, given)
        : state(`the service given so far at ${name}`, given, slope),
    );
  }
  if (server.discipline === 'priority' && server.services.length > 1) {
    const lowest = server.services.length - 1;
    const serving = total(({ discipline }) => discipline.servers.countOf(lowest));
    features.push(state(`the packets of the lowest class in service at ${name}`, serving));
  }
  return features;
}

/** Of a watched copy apart, and of its other copies together. */
export function serverFeatures({ network, stations }: PacketSimulator): Feature[] {
  const alone = network.watch.length === 1 ? network.watch[0] : -1;
  return copiesOf(network).flatMap((copies) => {
    const { name, server } = network.queues[copies[0]];
    const others = copies.filter((queue) => queue !== alone).map((queue) => stations[queue]);
    const own = copies.includes(alone)
      ? ofServers([stations[alone]], server as PacketServer, stations[alone].name)
      : [];
    if (others.length === 0) return own;
    return [
      ...own,
      ...ofServers(others, server as PacketServer, copies.length > 1 ? `any copy of ${name}` : name),
    ];
  });
}
