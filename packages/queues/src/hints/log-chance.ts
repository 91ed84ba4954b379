import {
  createStream,
  type Feature,
  type Network,
  NumericalError,
  type Question,
  type Random,
  takesLevel,
} from '@spillway/core';
import { feedForwardPart } from '../classify/feed-forward.ts';
import { workOf } from '../classify/traffic.ts';
import type { Feed } from '../feeds/feed.ts';
import { RateStation } from '../fluid/rate-station.ts';
import type { Episodes } from '../system/episodes.ts';
import type { QueueSimulator } from '../system/simulator.ts';
import { queueTwists } from './queue-twists.ts';

/**
 * h counts all that a source will ever send above the usual, but only what comes before the level is reached
 * helps. This share of it costs nothing with a few sources, and cuts the variance several times with many.
 */
const DISCOUNT = 2 / 3;
const SURVEYED_STEPS = 5000;

/** A function of the state, and how fast it is rising between events. */
interface Score {
  value(simulator: QueueSimulator): number;
  slope(simulator: QueueSimulator): number;
}

/** The mean length of a step, and the mean time that a spell of congestion has yet to run. */
function timeScales(simulator: QueueSimulator): { stepTime: number; spellTime: number } {
  let [congested, ages] = [0, 0];
  while (simulator.steps < SURVEYED_STEPS && !simulator.atRest) {
    simulator.step(Infinity);
    const { before = 0, after = 0 } = simulator.episodes?.spellTime ?? {};
    congested += after - before;
    ages += (after * after - before * before) / 2;
  }
  const stepTime = simulator.now / simulator.steps || 1;
  return { stepTime, spellTime: ages / congested || stepTime };
}

function contentScore(theta: number): Score {
  return { value: ({ watched }) => theta * watched.content, slope: ({ watched }) => theta * watched.drift };
}

function spellScore(weight: number, byArea: boolean): Score {
  return {
    value({ episodes }) {
      const { surplus, spellArea, spellTime } = episodes as Episodes;
      return surplus > 0 ? weight * (byArea ? spellArea : spellTime).after : 0;
    },
    slope({ episodes }) {
      const { surplus } = episodes as Episodes;
      return weight * (byArea ? surplus : Number(surplus > 0));
    },
  };
}

/**
 * The watched queue's progress towards the level, plus θ·Q for each queue upstream, plus log h for each source
 * and server. Without the discount, and far from the barriers, the exponential of this is a martingale.
 */
function scoreFor(network: Network, { measure, level = 0 }: Question, survey: QueueSimulator): Score {
  const [watched] = network.watch;
  const { stepTime, spellTime } = timeScales(survey);
  const queue = network.queues[watched];
  const capacity = 1 / workOf(queue, network.watchClass ?? 0);
  const ofPackets = measure === 'wait' || measure === 'delay';
  let amount = ofPackets || measure === 'congestion-duration' ? level * capacity : level;
  if (!takesLevel(measure) && queue.buffer < Infinity) amount = queue.buffer;
  const twists = queueTwists(network, Math.max(amount, capacity * stepTime));
  const { theta } = twists[watched];
  let progress = contentScore(theta);
  if (measure === 'congestion-area') progress = spellScore(theta, true);
  if (measure === 'congestion-duration') progress = spellScore(1 / spellTime, false);
  return {
    value(simulator) {
      const { stations, feeds, now } = simulator;
      let score = progress.value(simulator);
      let toCome = 0;
      for (let i = 0; i < twists.length; i++) {
        const { server, sources } = twists[i];
        if (i !== watched) score += twists[i].theta * stations[i].content;
        toCome += server(stations[i], now);
        for (let k = 0; k < sources.length; k++)
          toCome += sources[k].at(feeds[sources[k].place] as Feed, now);
      }
      return score + DISCOUNT * toCome;
    },
    slope(simulator) {
      let slope = progress.slope(simulator);
      for (let i = 0; i < twists.length; i++) {
        const station = simulator.stations[i];
        if (i !== watched && station instanceof RateStation) slope += twists[i].theta * station.drift;
      }
      return slope;
    },
  };
}

/** A feature is read several times in a step. */
function oncePerState(simulator: QueueSimulator, read: () => number): () => number {
  const last = { version: -1, value: 0.5 };
  return () => {
    if (last.version !== simulator.version) last.value = read();
    last.version = simulator.version;
    return last.value;
  };
}

/** What large deviations say of the chance of the event, in a line or tree of single servers. */
export function logChanceFor(
  network: Network,
  question: Question,
  start: (random: Random) => QueueSimulator,
): ((simulator: QueueSimulator) => Feature) | undefined {
  if (question.measure === 'response' || typeof feedForwardPart(network) === 'string') return undefined;
  let score: Score | undefined;
  function prepared(): Score {
    try {
      score ??= scoreFor(network, question, start(createStream('survey')));
    } catch (error) {
      if (!(error instanceof NumericalError)) throw error;
      // A hint only steers, so the content can stand in for one that cannot be worked out.
      score = contentScore(1);
    }
    return score;
  }
  return (simulator) => ({
    name: 'the decay rates of the queues and their sources',
    role: 'log-chance',
    value: oncePerState(simulator, () => prepared().value(simulator)),
    slope: () => prepared().slope(simulator),
  });
}
