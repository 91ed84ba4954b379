import { createStream, type Model, type Question, sum } from '@spillway/core';
import { netInputOf } from '@spillway/markov';
import { System, samplePath, watchedLoad } from '@spillway/queues';
import { runPilot } from '../runs/pilot.ts';
import { heavyTails } from '../runs/sojourns.ts';
import { singleCopies } from '../runs/start.ts';

const [ABOVE_DIRECT, BELOW_DIRECT] = [2, 0.5];
/** Each split copies every source that runs on its own, and each step scores them all. */
const MOST_COPIES = 1000;
const CLONE_STEPS = 200;
const GLANCE_STEPS = 30_000;
/** An event that this share of a short run's slices meets is not rare. */
const COMMON = 0.1;

/** Why splitting cannot be trusted on a model, however long it runs. */
export function distrust(model: Model): string | undefined {
  const copies = sum(heavyTails(model).map(({ fills, count }) => (fills ? count : 0)));
  return copies > 1
    ? 'splitting can miss the overflows that need several heavy-tailed times at once'
    : undefined;
}

/** Whether a short plain run meets the event often. A run with no buffer limit stands in for one with a limit. */
function isCommon(model: Model, question: Question): boolean {
  if (question.measure === 'loss' && watchedLoad(model) >= 1) return true;
  const level = Math.max(0, (question.level ?? 0) - (model.queues[0].server.kind === 'packet' ? 1 : 0));
  const watched: Question = question.measure === 'loss' ? { measure: 'overflow', level } : question;
  const { shares } = runPilot(model, [watched], createStream('glance'), GLANCE_STEPS);
  return shares[0] >= COMMON;
}

/** Whether two copies of one state go different ways. Those of replayed or periodic input do not. */
function clonesDiverge(model: Model): boolean {
  const system = new System(model, createStream('glance'));
  const snapshot = system.save();
  const [first, second] = [0, 1].map(() => {
    system.restore(snapshot);
    return JSON.stringify(samplePath(system, Infinity, CLONE_STEPS));
  });
  return first !== second;
}

export function splittingMerit(model: Model, question: Question): number {
  // Importance sampling comes first for these, so a glance would only cost time.
  if (typeof netInputOf(model) !== 'string') return watchedLoad(model) < 1 ? ABOVE_DIRECT : BELOW_DIRECT;
  const hopeless = distrust(model) || singleCopies(model) > MOST_COPIES || !clonesDiverge(model);
  return hopeless || isCommon(model, question) ? BELOW_DIRECT : ABOVE_DIRECT;
}
