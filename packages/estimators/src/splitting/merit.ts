import {
  checkDeadline,
  createStream,
  GENERAL_MERIT,
  isPassage,
  oncePer,
  type Question,
  questionName,
  type RareCause,
  type Refinements,
  type Simulable,
  Snapshot,
  unmetShare,
} from '@spillway/core';
import { type Pilot, runPilot } from '../runs/pilot.ts';
import { Path } from './path.ts';

const BELOW_DIRECT = 0.5;
/** Each split copies the whole state. */
const MOST_COPY_COST = 100;
const CLONE_STEPS = 200;
/** A glance at a steady state ends sooner if the model soon forgets its state. */
const GLANCE_STEPS = 150_000;
/** An event that this share of a short run's slices meets is not rare. */
const COMMON = 0.1;
/** Nor is a level that this many plain paths reach in as many steps, or the smaller number if they are that share of all. */
const [COMMON_PASSAGES, FEW_PASSAGES] = [12, 3];
/** Nor is a share this large, though it comes in a few long spells. */
const LARGE_SHARE = 0.01;
/** Starting a path costs about this many steps. */
const START_STEPS = 100;
/** Below this, a share is left to direct simulation only if a short glance meets it often. */
const [SMALL_SHARE, SHORT_GLANCE] = [0.002, 30_000];
/** A direct run of some seconds has so many steps, and is of no use if what it may have missed is this share of the answer. */
const [DIRECT_STEPS, MUCH] = [10_000_000, 0.05];

function isReachedOften(model: Simulable, question: Question): boolean {
  const random = createStream('glance');
  let [paths, reached] = [0, 0];
  for (let left = GLANCE_STEPS; left > 0 && reached < COMMON_PASSAGES; left -= START_STEPS) {
    const path = new Path(model, { questions: [question], usual: [] }, random.substream(paths++));
    const { simulator } = path;
    const end = path.passage?.within ?? Infinity;
    for (let ended = simulator.atRest; !ended && !path.hasReached() && left > 0; left--) {
      simulator.step(end);
      ended = simulator.now >= end || path.hasStopped();
    }
    if (path.hasReached()) reached++;
    checkDeadline();
  }
  // Every path of a time to the level gets there, however long it takes.
  const few = model.traits(question).kind === 'time-to' ? Infinity : Math.max(FEW_PASSAGES, COMMON * paths);
  return reached >= Math.min(COMMON_PASSAGES, few);
}

const glancesAt = oncePer((_: Simulable) => new Map<string, Pilot>());

function glanceAt(model: Simulable, question: Question, steps = GLANCE_STEPS): Pilot {
  const [known, key] = [glancesAt(model), `${steps} ${questionName(question)}`];
  if (!known.has(key)) known.set(key, runPilot(model, [question], createStream('glance'), steps));
  return known.get(key) as Pilot;
}

/** The causes of which a direct run may miss more than a share of the answer. */
function unmetCauses(pilot: Pilot, question: Question, share: number): RareCause[] {
  const { value, causes } = pilot.findings(question);
  const missed = ({ effect, frequency }: RareCause) =>
    effect * Math.min(1 / 2, unmetShare(frequency * pilot.stepTime * DIRECT_STEPS));
  return causes.filter((cause) => missed(cause) > share * Math.abs(value));
}

/** Whether a share is at least `least`, and owes little to what a plain run seldom meets. */
export function suitsDirect(model: Simulable, question: Question, least: number): boolean {
  const pilot = glanceAt(model, question);
  const [value] = pilot.values;
  const isMet = pilot.shares[0] >= COMMON || value > 1 / 2;
  return isMet && value >= least && unmetCauses(pilot, question, MUCH / 2).length === 0;
}

/** Whether a direct run would wait too long for an event that changed rates bring about at once. */
function awaitsRareEvent(pilot: Pilot, question: Question): boolean {
  return unmetCauses(pilot, question, MUCH).some(({ racer }) => racer !== undefined);
}

function isCommon(model: Simulable, question: Question): boolean {
  const { kind } = model.traits(question);
  if (isPassage(kind)) return isReachedOften(model, question);
  const short = glanceAt(model, question, SHORT_GLANCE);
  if (short.shares[0] >= COMMON) return !awaitsRareEvent(short, question);
  if (kind !== 'share') return false;
  const long = glanceAt(model, question);
  const least = long.shares[0] >= COMMON ? SMALL_SHARE : LARGE_SHARE;
  return long.values[0] >= least && !awaitsRareEvent(long, question);
}

/** Whether two copies of one state go different ways. Those of replayed or periodic input do not. */
function clonesDiverge(model: Simulable, question: Question): boolean {
  const simulator = model.start([question], createStream('glance'));
  const [watched] = simulator.features(question);
  const snapshot = new Snapshot();
  simulator.save(snapshot);
  const [first, second] = [0, 1].map(() => {
    simulator.restore(snapshot);
    const path = [];
    while (path.length < CLONE_STEPS && !simulator.atRest) {
      simulator.step(Infinity);
      path.push([simulator.now, watched.value()]);
    }
    return String(path);
  });
  return first !== second;
}

export function splittingMerit(model: Simulable, question: Question): number {
  const hopeless =
    model.traits(question).splittingDoubt ||
    model.copyCost > MOST_COPY_COST ||
    !clonesDiverge(model, question);
  return hopeless || isCommon(model, question) ? BELOW_DIRECT : GENERAL_MERIT;
}

export function refinementRefusal({ antithetic, controlVariates }: Refinements): string | undefined {
  return antithetic || controlVariates
    ? 'trials that split have no antithetic twin or control variate'
    : undefined;
}
