import type { TimeKind } from '@spillway/core';
import { FieldError, within } from '../field-error.ts';
import type { ModelData, QueueData, ServerData, SourceClassData, SourceData } from '../model-data.ts';
import { unknownWord, withCommas } from '../wording.ts';
import type { CheckedQueue, CheckedSource, CheckedSpec } from './checked-spec.ts';

const MOST_COPIES = 1_000_000;

export type Network = Pick<ModelData, 'sources' | 'queues'>;

function sourceData({ type, count: _, to: __, ...parameters }: CheckedSource, field: string): SourceData {
  return { type, parameters, field };
}

function serverOf(
  { capacity, service, arrivals, buffer }: CheckedQueue,
  field: string,
  time: TimeKind,
): ServerData {
  const refuse = (part: string, problem: string): never => {
    throw new FieldError(within(field, part), problem);
  };
  if (service === undefined) {
    if (capacity === undefined)
      return refuse(
        'capacity',
        'is missing: give a fluid queue its capacity, or a packet queue its service time',
      );
    if (arrivals !== undefined)
      refuse('arrivals', 'is for packet queues, which have a service time in place of a capacity');
    return {
      kind: 'fluid',
      capacity: typeof capacity === 'number' ? capacity : sourceData(capacity, within(field, 'capacity')),
    };
  }
  if (capacity !== undefined)
    refuse('service', 'give either capacity (a fluid queue) or service (a packet queue), not both');
  if (time === 'slotted')
    refuse('service', 'a packet queue needs continuous time: set time: continuous, or give a capacity');
  if (buffer !== undefined && !Number.isInteger(buffer))
    refuse('buffer', `must be a whole number of packets, not ${buffer}`);
  return { kind: 'packet', service, arrivals: arrivals ?? 'poisson' };
}

function listedQueues({ queue, queues }: CheckedSpec): (CheckedQueue & { name: string; field: string })[] {
  if (queue && queues) throw new FieldError('queues', 'give either queue or queues, not both');
  if (queue) return [{ name: 'queue', ...queue, field: 'queue' }];
  if (!queues)
    throw new FieldError('queue', 'is missing: give one such as queue: {capacity: 8}, or a list of queues');
  if (queues.length === 0) throw new FieldError('queues', 'is empty: list at least one queue');
  const names = new Set<string>();
  return queues.map(({ name, ...rest }, i) => {
    const field = `queues.${i}`;
    if (name === undefined)
      throw new FieldError(`${field}.name`, 'is missing: every queue of a network needs a name');
    if (names.has(name))
      throw new FieldError(`${field}.name`, `duplicate name "${name}": give each queue its own`);
    names.add(name);
    return { ...rest, name, field };
  });
}

/** The queues that a queue's output passes through, itself first. */
function routeFrom(start: number, queues: QueueData[]): number[] {
  const route = new Set([start]);
  for (let at = start, next = queues[at].next; next !== undefined; at = next, next = queues[at].next) {
    if (route.has(next)) {
      const loop = [...route, next].slice([...route].indexOf(next)).map((i) => queues[i].name);
      throw new FieldError(
        `${queues[at].field}.to`,
        `makes a loop (${loop.join(' → ')}): a network must be lines and trees`,
      );
    }
    route.add(next);
  }
  return [...route];
}

function checkLinks(queues: QueueData[]): void {
  for (const { server, next, field } of queues) {
    if (next === undefined || queues[next].server.kind === server.kind) continue;
    const { name, server: other } = queues[next];
    throw new FieldError(
      `${field}.to`,
      `a ${server.kind} queue cannot feed the ${other.kind} queue "${name}": linked queues must be of one kind`,
    );
  }
}

function checkCopies(sources: SourceClassData[]): void {
  let copies = 0;
  for (const { count, field } of sources) {
    copies += count;
    if (copies > MOST_COPIES)
      throw new FieldError(
        `${field}.count`,
        `makes ${withCommas(copies)} copies, past the limit of 1,000,000 copies`,
      );
  }
}

/** All the sources and queues in the order of the file, with names resolved, and which queue is watched. */
export function networkOf(spec: CheckedSpec): Network & { watched: number } {
  const listed = listedQueues(spec);
  const indices = new Map(listed.map(({ name }, i) => [name, i]));
  const indexOf = (name: string | undefined, field: string) => {
    if (name === undefined || indices.has(name)) return name === undefined ? undefined : indices.get(name);
    throw new FieldError(field, unknownWord('queue', name, [...indices.keys()]));
  };
  const queues = listed.map((queue): QueueData => {
    const { name, buffer, to, field } = queue;
    return {
      name,
      server: serverOf(queue, field, spec.time),
      buffer,
      next: indexOf(to, `${field}.to`),
      field,
    };
  });
  for (const start of queues.keys()) routeFrom(start, queues);
  checkLinks(queues);
  if (spec.sources.length === 0) throw new FieldError('sources', 'is empty: list at least one source');
  const sources = spec.sources.map((source, i) => ({
    ...sourceData(source, `sources.${i}`),
    count: source.count ?? 1,
    queue: indexOf(source.to, `sources.${i}.to`) ?? 0,
  }));
  checkCopies(sources);
  return { sources, queues, watched: indexOf(spec.watch, 'watch') ?? queues.length - 1 };
}

/** The watched queue and all that feeds it, each queue before the one that takes its output. */
export function upstreamOf({ sources, queues }: Network, watched: number): Network {
  const distances = queues.map((_, i) => routeFrom(i, queues).indexOf(watched));
  const kept = [...queues.keys()]
    .filter((i) => distances[i] >= 0)
    .sort((a, b) => distances[b] - distances[a]);
  const feeding = sources.filter(({ count, queue }) => count > 0 && distances[queue] >= 0);
  if (feeding.length === 0) {
    if (queues.length === 1)
      throw new FieldError(
        `${sources[0].field}.count`,
        'leaves the queue without a source: make it at least 1',
      );
    const { name, field } = queues[watched];
    throw new FieldError(
      field,
      `nothing feeds the watched queue "${name}": lead a source or a queue to it with to: ${name}, or watch another`,
    );
  }
  return {
    sources: feeding.map((source) => ({ ...source, queue: kept.indexOf(source.queue) })),
    queues: kept.map((i) => {
      const { name, server, field, next = watched } = queues[i];
      return i === watched ? { name, server, field } : { ...queues[i], next: kept.indexOf(next) };
    }),
  };
}
