import { hasDynamics, type Model, type Random, type Source } from '@spillway/core';
import { ChainFeed } from '../feeds/chain-feed.ts';
import { CopyFeed } from '../feeds/copy-feed.ts';
import type { Feed, FeedSetting } from '../feeds/feed.ts';
import { FluidStation } from '../stations/fluid-station.ts';
import { PacketClock } from '../stations/packet-clock.ts';
import { PacketStation } from '../stations/packet-station.ts';
import { SlottedStation } from '../stations/slotted-station.ts';
import type { Station } from '../stations/station.ts';
import type { Clock } from './clock.ts';

export interface SystemOptions {
  /** The watched queue's buffer; unlimited by default. */
  buffer?: number;
  /** Keep the arrival times of the watched queue's packets, which the delay measures need. */
  delays?: boolean;
}

function sendsEvenly(model: Model, queue: number): boolean {
  const { server } = model.queues[queue];
  return server.kind === 'packet' && server.arrivals === 'even';
}

/** Whether a source's copies run as counts by state. Evenly spaced packets need a phase for each copy. */
export function runsAsCounts(model: Model, source: Source, queue: number): boolean {
  return (source.chain !== undefined || source.feedback !== undefined) && !sendsEvenly(model, queue);
}

function feedOf(setting: FeedSetting, asCounts: boolean, packetClock?: () => PacketClock): Feed {
  const { source, type } = setting;
  if (asCounts) return new ChainFeed(setting);
  if (!hasDynamics(source))
    throw new Error(`A ${type} source has no dynamics, so it cannot run on the calendar.`);
  return new CopyFeed({ ...setting, source }, packetClock);
}

/** The model's queues, empty, with their sources running. Each part draws from a stream of its own. */
export function assemble(model: Model, clock: Clock, random: Random, options: SystemOptions): Station[] {
  const stations: Station[] = [];
  const slotted = model.time === 'slotted';
  for (const [index, { server, buffer }] of model.queues.entries()) {
    const watched = index === model.queues.length - 1;
    const classes = model.sources.filter(({ queue }) => queue === index);
    const upstream = stations.filter((_, i) => model.queues[i].next === index);
    const sources = classes.map(({ source }) => source);
    const setting = { clock, sources, upstream, buffer: watched ? (options.buffer ?? Infinity) : buffer };
    const own = random.substream(`queue ${index}`);
    let station: Station;
    let packetClock: (() => PacketClock) | undefined;
    if (server.kind === 'packet') {
      const receiver = new PacketStation(setting, server, own, watched && options.delays === true);
      for (const sender of upstream) if (sender instanceof PacketStation) sender.next = receiver;
      if (sendsEvenly(model, index)) packetClock = () => new PacketClock('even', clock, receiver, own);
      station = receiver;
    } else {
      const source = server.capacity;
      station = new (slotted ? SlottedStation : FluidStation)(setting, (queue) =>
        feedOf(
          { type: 'capacity', source, count: 1, slotted, clock, queue, random: own },
          runsAsCounts(model, source, index),
        ),
      );
    }
    for (const [place, { type, source, count }] of classes.entries()) {
      const feed = { type, source, count, slotted, clock, queue: station, random: own.substream(place) };
      station.feeds.push(feedOf(feed, runsAsCounts(model, source, index), packetClock));
    }
    stations.push(station);
  }
  return stations;
}
