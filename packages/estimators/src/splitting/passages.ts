import {
  allowingForCauses,
  allowingForSkew,
  type Estimate,
  isPassage,
  type Method,
  summarize,
  type Tally,
} from '@spillway/core';
import { intervalOf } from '../runs/run-estimates.ts';
import { extrapolate } from './hazard.ts';
import { refinementRefusal, splittingMerit } from './merit.ts';
import { type Passages, planPassage } from './passage-plan.ts';
import { sampleFromStart, sampleRuns } from './passage-samplers.ts';
import { allowingForPilots } from './steering.ts';

/** Each time that a rare cause begins, it brings the level about at most once. */
function fromWholePaths(
  { choice, causes, copies, share, pathTime }: Passages,
  reached: Tally,
  spent?: Tally,
): Estimate {
  const length = spent ? summarize(spent).value : pathTime;
  const estimate = allowingForCauses(
    summarize(reached),
    causes.map((cause) => ({ ...cause, effect: Math.min(1, cause.frequency * length), buildsUp: false })),
    { runs: reached.count * copies, length, warmUp: 0, amplified: true },
  );
  // Along usual states the pilots measure a hazard, which a whole path falls short of while it first climbs.
  const covered = reached.count * (spent ? share * length : copies);
  return allowingForPilots(choice, estimate, estimate, { covered, scale: spent ? 2 / length : 1 });
}

function estimateOf(
  data: Passages,
  [reached, , early, late, both, spent, survivors, batches]: Tally[],
): Estimate {
  const { choice, ends, timed, within, causes } = data;
  if (!ends) return fromWholePaths(data, reached, spent);
  const hazard = allowingForCauses(
    intervalOf(both, batches),
    causes.map((cause) => ({ ...cause, effect: cause.frequency, buildsUp: true })),
    { runs: both.count, length: both.denominatorMean, warmUp: ends[0], amplified: true },
  );
  const further = timed ? undefined : (within ?? Number.MAX_VALUE) - ends[0];
  return allowingForPilots(
    choice,
    extrapolate(hazard, { reached, early, late, spent, survivors }, further),
    hazard,
    { covered: data.share * both.count * both.denominatorMean },
  );
}

/** Splitting for the chance of reaching a level from the start, or the mean time to it. */
export const passageSplitting: Method<Passages, 'simulation'> = {
  name: 'splitting',
  shape: 'simulation',
  refusal(model, question, refinements) {
    if (!isPassage(model.traits(question).kind)) return 'it serves shares and means';
    return refinementRefusal(refinements);
  },
  merit: splittingMerit,
  plan: (model, questions, random) =>
    questions.map((question, k) => planPassage(model, question, random.substream(k))),
  sampler:
    ({ data }, model) =>
    (size, random) =>
      (data.choice.aim.usual ? sampleRuns : sampleFromStart)(model, data, size, random),
  estimate({ data }, tallies) {
    const estimate = allowingForSkew(estimateOf(data, tallies));
    const lasting = tallies[1].hits > 0 ? 'some paths were too long to finish' : data.doubt;
    return [lasting ? { ...estimate, doubt: lasting, doubtIsFinal: !estimate.doubt } : estimate];
  },
};
