import type { PacketServer, Restorable, Snapshot } from '@spillway/core';
import { isExponential } from '../classify/graph.ts';
import { Breakdowns } from './breakdowns.ts';
import { ExponentialServers } from './exponential-servers.ts';
import type { Packet } from './packet.ts';
import { type Impatient, type Patience, patienceOf } from './patience.ts';
import type { Served, Servers } from './servers.ts';
import { servesInPhases } from './service-phases.ts';
import type { Setting } from './setting.ts';
import { TimedServers } from './timed-servers.ts';
import { WaitingRoom } from './waiting-room.ts';

/** The station, as its discipline sees it. */
interface Host extends Served, Impatient {
  /** A packet's service begins for the first time. */
  begin(packet: Packet): void;
}

interface DisciplineOptions {
  /** Whether the questions need the times of those who wait, and of those in service. */
  tagsWaiting: boolean;
  tagsServed: boolean;
  steady: boolean;
}

/** Decides which of a station's packets are served, and how fast. */
export class Discipline implements Restorable {
  up = true;
  /** Servers that are held by packets which have been served, but have not left. */
  held = 0;
  /** Whether a packet needs a tag from its arrival on. */
  readonly tagged: boolean;
  readonly room: WaitingRoom;
  readonly servers: Servers;
  readonly breakdowns: Breakdowns | undefined;
  private readonly patience: Patience | undefined;
  private readonly host: Host;
  /** How many packets can be in service at once, and the number of servers among which they share if that is less. */
  readonly places: number;
  private readonly shared: number | undefined;
  private readonly preempts: boolean;

  constructor(host: Host, setting: Setting, server: PacketServer, options: DisciplineOptions) {
    const { discipline, services, patience, breakdowns } = server;
    const timed = !servesInPhases(server);
    const timedPatience = patience !== undefined && !isExponential(patience);
    // The latest starter must be known, unless all services under way are alike.
    const ordered = discipline === 'preemptive' && !services.every(isExponential);
    this.host = host;
    this.preempts = discipline === 'preemptive';
    this.shared = discipline === 'sharing' ? server.servers : undefined;
    this.places = discipline === 'sharing' ? Infinity : server.servers;
    this.tagged = options.tagsWaiting || timedPatience || ordered;
    this.room = new WaitingRoom(setting.packets, this.preempts || discipline === 'priority', this.tagged);
    this.servers = timed
      ? new TimedServers(host, setting, services)
      : new ExponentialServers(host, setting, services, options.tagsServed || ordered);
    this.patience = patience && patienceOf(host, this.room, setting, patience);
    this.breakdowns = breakdowns && new Breakdowns(this, host, setting, breakdowns, options.steady);
  }

  /** The share of a server that each packet in service gets. */
  get speed(): number {
    if (!this.up) return 0;
    return this.shared === undefined ? 1 : Math.min(1, this.shared / (this.servers.size + this.held));
  }

  /** The service given to the packets that have begun, those that were displaced too. */
  get attained(): number {
    const { lines, displaced } = this.room;
    let total = this.servers.attained;
    for (let k = 0; k < lines.length; k++)
      for (let i = 0; i < displaced[k]; i++) total += lines[k].at(i).attained;
    return total;
  }

  private get hasFreeServer(): boolean {
    return this.servers.size + this.held < this.places;
  }

  add(packet: Packet): void {
    const { room, servers, patience } = this;
    if (this.up && this.hasFreeServer) {
      this.host.begin(packet);
      servers.start(packet);
      servers.runAt(this.speed);
      return;
    }
    room.add(packet);
    patience?.join(packet);
    if (this.preempts) this.serve();
    else patience?.update();
  }

  /** Fills the servers from the waiting room, and sets the rates. To be called after every change. */
  serve(): void {
    const { room, servers, patience } = this;
    while (room.size > 0 && this.up && (this.hasFreeServer || (this.preempts && this.displace()))) {
      const line = room.next;
      const resumes = room.displaced[line] > 0;
      const packet = room.takeFirst(line);
      if (!resumes) {
        patience?.leave(packet);
        this.host.begin(packet);
      }
      servers.start(packet);
    }
    servers.runAt(this.speed);
    patience?.update();
  }

  /** Frees a server of the lowest class, if a higher class waits. */
  private displace(): boolean {
    const { room, servers } = this;
    for (let lowest = room.lines.length - 1; lowest > room.next; lowest--) {
      if (servers.countOf(lowest) === 0) continue;
      room.putBack(servers.displace(lowest));
      return true;
    }
    return false;
  }

  /** Whether, but for its blocked packets, nothing more can ever leave. */
  get stuck(): boolean {
    const { room, servers } = this;
    const mayGiveUp = this.patience && room.lines.some((line, k) => line.size > room.displaced[k]);
    return servers.size === 0 && (room.size === 0 || !this.hasFreeServer) && !mayGiveUp;
  }

  /** Lets go of its packets' timers, before a restore hands the packets out again. */
  clear(): void {
    this.servers.clear();
    this.patience?.clear();
  }

  save(snapshot: Snapshot): void {
    snapshot.numbers.write(this.held);
    this.room.save(snapshot);
    this.servers.save(snapshot);
    this.breakdowns?.save(snapshot);
  }

  restore(snapshot: Snapshot): void {
    this.held = snapshot.numbers.read() | 0;
    this.room.restore(snapshot);
    this.servers.restore(snapshot);
    this.breakdowns?.restore(snapshot);
    this.patience?.redraw();
    this.serve();
  }
}
