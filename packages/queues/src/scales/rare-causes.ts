import { kindOf, type Measure, type Network, type Question, type RareCause, sum } from '@spillway/core';
import { type Burst, burstsOf } from './bursts.ts';
import { flowOf, spareOf } from './spare.ts';
import { transferCauses } from './transfer-causes.ts';

/** Bursts this much shorter than another average out within it. */
const FASTER = 10;
/** A trace is met once it has been played this share of the way; the runs must then play it ten times over. */
const PART_OF_TRACE = 1 / 3;
const MEAN_TIMES: readonly Measure[] = ['delay-mean', 'wait-mean', 'response-mean'];

/** A burst as the queues feel it: the most that they hold, and the time until that has drained. */
interface Episode {
  height: number;
  lasts: number;
}

/** The most that the queues can hold while a question is measured. */
function roomFor({ queues, watch }: Network, { measure, level = 0 }: Question): number {
  const others = queues.filter((_, index) => !watch.includes(index)).map(({ buffer }) => buffer);
  if (measure === 'loss') return sum(others) + level;
  const lifted = ['overflow', 'mean', 'cycle-overflow'].includes(measure) || measure.startsWith('delay');
  return lifted ? Infinity : sum(queues.map(({ buffer }) => buffer));
}

function episodeOf(network: Network, { lasts, surplus }: Burst, room: number): Episode {
  const height = Math.min(room, Math.abs(surplus));
  return { height, lasts: lasts + height / spareOf(network) };
}

/** Roughly the most that one episode adds to an answer times the time covered. */
function sizeOf(measure: Measure, { height, lasts }: Episode, { surplus }: Burst, flow: number): number {
  // What is counted by the packet counts for more while more of them come.
  const weight = lasts + Math.abs(surplus) / flow;
  if (kindOf(measure) === 'share') return weight;
  if (measure === 'throughput') return flow * weight;
  if (measure === 'delay-sd') return weight * lasts * lasts;
  return MEAN_TIMES.includes(measure)
    ? weight * Math.min(lasts, height / flow + lasts / FASTER)
    : lasts * height;
}

/** Whether it can overload the queues, with others that last about as long, so that its effect builds up all the while. */
function overloads(network: Network, burst: Burst): boolean {
  const alike = burstsOf(network).filter(({ lasts }) => FASTER * lasts >= burst.lasts);
  const rates = alike.map(({ surplus, lasts, copies }) => (copies * Math.max(0, surplus)) / lasts);
  return sum(rates) > spareOf(network) / 2;
}

function tracesOf({ sources, queues }: Network): RareCause[] {
  const capacities = queues.flatMap(({ server }) => (server.kind === 'fluid' ? server.capacity : []));
  return [...sources.map(({ source }) => source), ...capacities].flatMap(({ replay }) => {
    if (!replay) return [];
    const frequency = 1 / (PART_OF_TRACE * replay.rates.length * replay.step);
    return { name: 'the trace', frequency, atStart: 0, lasts: 0, effect: Infinity, buildsUp: false };
  });
}

/** The states and times of a model, each with the most that it can do to an answer. `race` names its events. */
export function rareCauses(
  network: Network,
  question: Question,
  race = (): readonly string[] => [],
): RareCause[] {
  const ofTransfers = transferCauses(network, question.measure);
  if (ofTransfers) return ofTransfers;
  const room = roomFor(network, question);
  const causes = burstsOf(network).map((burst): RareCause => {
    const { name, frequency, event } = burst;
    const racer = event === undefined ? -1 : race().indexOf(event);
    const episode = episodeOf(network, burst, room);
    return {
      name,
      frequency,
      ...(racer >= 0 && { racer }),
      atStart: Math.min(1, frequency * burst.lasts),
      lasts: episode.lasts,
      effect: frequency * sizeOf(question.measure, episode, burst, flowOf(network)),
      buildsUp: overloads(network, burst),
    };
  });
  return [...causes, ...tracesOf(network)];
}
