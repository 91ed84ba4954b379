import { type Distribution, pickIndex, type Random, type Snapshot, sum } from '@spillway/core';
import type { ExponentialClock } from './exponential-clocks.ts';
import { Line } from './line.ts';
import type { Packet, Packets } from './packet.ts';
import type { Served, Servers } from './servers.ts';
import { longService, phaseOdds, phasesOf, type ServicePhase } from './service-phases.ts';
import { eventName, type Setting } from './setting.ts';

/** The packets of one class that are in one phase of service. Any of them is as likely as another to leave it next. */
class Pool {
  readonly line: Line;
  readonly phase: ServicePhase;
  private readonly ending: ExponentialClock;
  /** For a later phase: the pool of the first, and the clock by which packets come from it. */
  private readonly entrance: { from: Pool; clock: ExponentialClock } | undefined;
  private readonly servers: ExponentialServers;

  constructor(
    servers: ExponentialServers,
    setting: Setting,
    index: number,
    phase: ServicePhase,
    from?: Pool,
  ) {
    const name = from ? longService(1 / phase.ending) : 'service';
    this.servers = servers;
    this.phase = phase;
    this.line = new Line(setting.packets, servers.tagged ? undefined : index);
    this.ending = setting.rates.add(eventName(setting, from ? `end of a ${name}` : name, index), this);
    this.entrance = from && {
      from,
      clock: setting.rates.add(eventName(setting, name, index), { fire: () => this.enter(from) }),
    };
  }

  runAt(speed: number): void {
    const { entrance, phase } = this;
    this.ending.setRate(speed * this.line.size * phase.ending);
    entrance?.clock.setRate(speed * entrance.from.line.size * phase.entering);
  }

  private takeAny(): Packet {
    const { line } = this;
    return line.differs ? line.swapOut(Math.floor(this.servers.random.uniform() * line.size)) : line.shift();
  }

  private enter(from: Pool): void {
    this.line.push(from.takeAny());
    this.servers.runAt(this.servers.speed);
  }

  fire(): void {
    this.servers.size--;
    this.servers.queue.finish(this.takeAny());
  }
}

/** Services of exponential phases, pooled into one rate for each, so that the number of servers costs nothing. */
export class ExponentialServers implements Servers {
  size = 0;
  speed = 1;
  readonly tagged: boolean;
  readonly queue: Served;
  readonly random: Random;
  /** By class and phase, and all in one list. */
  private readonly ofClass: Pool[][];
  private readonly pools: Pool[];
  private readonly services: Distribution[];
  private readonly packets: Packets;

  constructor(queue: Served, setting: Setting, services: Distribution[], tagged: boolean) {
    this.queue = queue;
    this.tagged = tagged;
    this.services = services;
    this.packets = setting.packets;
    this.random = setting.random.substream('leaver');
    this.ofClass = services.map((law, index) => {
      const [phase, ...later] = phasesOf(law);
      const first = new Pool(this, setting, index, phase);
      return [first, ...later.map((each) => new Pool(this, setting, index, each, first))];
    });
    this.pools = this.ofClass.flat();
  }

  get attained(): number {
    const { pools } = this;
    let total = 0;
    for (let k = 0; k < pools.length; k++) total += pools[k].line.size * pools[k].phase.age;
    return total;
  }

  countOf(index: number): number {
    const pools = this.ofClass[index];
    let count = 0;
    for (let k = 0; k < pools.length; k++) count += pools[k].line.size;
    return count;
  }

  start(packet: Packet): void {
    const pools = this.ofClass[packet.class];
    const pool = pools.length > 1 && packet.attained > 0 ? pools[this.phaseOf(packet)] : pools[0];
    this.size++;
    pool.line.push(this.packets.fit(packet, this.tagged));
  }

  /** For a service that resumes, or is found under way. */
  private phaseOf({ class: index, attained }: Packet): number {
    const left = this.ofClass[index].findIndex(({ phase }) => phase.age === attained);
    if (left >= 0) return left;
    const odds = phaseOdds(this.services[index], attained);
    return pickIndex(odds, sum(odds) * this.random.uniform());
  }

  /** Within a class, packets start in the order of their arrival. */
  displace(index: number): Packet {
    const pools = this.ofClass[index];
    let [from, place, latest, ties] = [pools[0], 0, -Infinity, 0];
    for (const pool of pools) {
      for (let i = 0; this.tagged && i < pool.line.size; i++) {
        const { arrived } = pool.line.at(i);
        if (arrived < latest) continue;
        ties = arrived > latest ? 1 : ties + 1;
        // Of packets that came together, the phase must not decide.
        if (ties === 1 || ties * this.random.uniform() < 1) [from, place, latest] = [pool, i, arrived];
      }
    }
    this.size--;
    const packet = from.line.swapOut(place);
    packet.attained = from.phase.age;
    return packet;
  }

  runAt(speed: number): void {
    this.speed = speed;
    for (let k = 0; k < this.pools.length; k++) this.pools[k].runAt(speed);
  }

  takeDue(): undefined {
    return undefined;
  }

  clear(): void {}

  visit(visitor: (packet: Packet, attained: number) => void): void {
    if (!this.tagged) return;
    for (const { line, phase } of this.pools)
      for (let i = 0; i < line.size; i++) visitor(line.at(i), phase.age);
  }

  save(snapshot: Snapshot): void {
    for (let k = 0; k < this.pools.length; k++) this.pools[k].line.save(snapshot);
  }

  restore(snapshot: Snapshot): void {
    this.size = 0;
    for (let k = 0; k < this.pools.length; k++) {
      this.pools[k].line.restore(snapshot);
      this.size += this.pools[k].line.size;
    }
  }
}
