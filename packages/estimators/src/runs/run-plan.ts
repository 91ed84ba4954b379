import {
  groupBy,
  type MeasureKind,
  type Plan,
  type Question,
  type RareCause,
  type Simulable,
  storableCauses,
} from '@spillway/core';
import { type Findings, MOST_BATCH_STEPS, type Pilot } from './pilot.ts';

/** A run is a warm-up and then this many batches. */
export const BATCHES = 8;
/** A sample is this many steps of the system, each an event or a queue meeting a barrier. */
const SAMPLE_STEPS = 100;
/** What the runner hands out at a time. */
const TASK_STEPS = 100_000;
/** A warm-up of this many times the length of a burst leaves e^−12 of its effect unbuilt. */
const BUILD_UP = 12;
/** What moves an answer by less than this share is not worth a longer warm-up. */
const NEGLIGIBLE = 1e-3;
/** A batch that is longer than so many steps is cut to as little as this share, so that the least number of runs is affordable. */
const [LONG_BATCH_STEPS, SHORTEST_BATCH] = [15_000, 1 / 3];

/** The shape of independent runs, each from a fresh start. */
export interface Runs {
  /** The plan's questions as they are metered, and then any that only serve those. */
  metered: Question[];
  kinds: MeasureKind[];
  warmUp: number;
  batch: number;
  samplesPerRun: number;
  /** Neighbouring batches are known to be correlated, so only whole runs give the interval. */
  linkedBatches?: boolean;
  /** For each metered question: the states and times that the runs may miss. */
  causes: RareCause[][];
  cloning: boolean;
  /** For each question, a doubt that no number of samples removes. */
  doubts: (string | null)[];
}

/** Questions can share a run if they can be observed on one path. */
export function byPath(model: Simulable, questions: Question[]): Question[][] {
  return [...groupBy(questions, (question) => model.traits(question).path).values()];
}

interface RunSettings {
  pilot: Pilot;
  warmUp: number;
  batch: number;
  /** How many times the steps of a plain run a run takes. */
  effort: number;
  metered?: Question[];
  cloning?: boolean;
}

/** Long enough for the effect of every cause to build up, as far as a run can be that long. */
function warmUpFor({ causes, value }: Findings, { stepTime }: Pilot): number {
  const longest = MOST_BATCH_STEPS * stepTime;
  const waits = causes
    .filter(({ buildsUp = true, lasts }) => buildsUp && lasts < longest)
    .map(
      ({ effect, lasts }) =>
        lasts * Math.min(BUILD_UP, Math.log(effect / (NEGLIGIBLE * Math.abs(value)))) || 0,
    );
  return Math.min(longest, Math.max(0, ...waits));
}

/** A warm-up is some nine times the system's memory, so a third of it still does for a batch. Whole runs check that. */
function affordable(batch: number, warmUp: number, stepTime: number): number {
  return Math.min(batch, Math.max(SHORTEST_BATCH * warmUp, LONG_BATCH_STEPS * stepTime));
}

export function planRuns(model: Simulable, questions: Question[], settings: RunSettings): Plan<Runs> {
  const { pilot, effort, metered = questions, cloning = false } = settings;
  const findings = metered.map((question) => pilot.findings(question));
  const causes = findings.map((found) => found.causes);
  const stretch = Math.max(1, ...findings.map((found) => warmUpFor(found, pilot) / settings.warmUp));
  const warmUp = inWholeSlots(model, stretch * settings.warmUp);
  const batch = inWholeSlots(model, affordable(stretch * settings.batch, warmUp, pilot.stepTime / effort));
  const steps = (effort * (warmUp + BATCHES * batch)) / pilot.stepTime;
  const samplesPerRun = Math.ceil(steps / SAMPLE_STEPS);
  return {
    questions,
    batchSize: samplesPerRun * Math.ceil(TASK_STEPS / steps),
    grain: samplesPerRun,
    sampleCost: (SAMPLE_STEPS * pilot.stepTime) / pilot.busyTime,
    warnings: model.warnings(cloning),
    data: {
      metered,
      warmUp,
      batch,
      samplesPerRun,
      kinds: metered.map((question) => model.traits(question).kind),
      causes: causes.map(storableCauses),
      cloning,
      doubts: questions.map((question) => model.traits(question).doubt ?? null),
    },
  };
}

export function inWholeSlots({ time }: Simulable, duration: number): number {
  return time === 'slotted' ? Math.ceil(duration) : duration;
}
