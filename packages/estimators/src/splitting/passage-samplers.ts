import {
  emptyTally,
  emptyTotals,
  type Random,
  record,
  type Simulable,
  sum,
  type Tally,
} from '@spillway/core';
import type { Passages } from './passage-plan.ts';
import { Path } from './path.ts';
import { splitRun } from './split-run.ts';
import { trialsFor } from './steering.ts';

/** The chance of reaching the level, and the launches given up. */
export function sampleFromStart(
  model: Simulable,
  { choice, copies }: Passages,
  size: number,
  random: Random,
): Tally[] {
  const [reached, givenUp] = [emptyTally(), emptyTally()];
  const { trials } = trialsFor(model, choice, random);
  for (let k = 0; k < size; k++) {
    const path = new Path(model, choice.aim, random.substream(k));
    const periods = { ends: [path.passage?.within ?? Infinity], totals: [emptyTotals(1)] };
    if (path.hasReached()) periods.totals[0].numerators[0] = copies;
    else if (!path.simulator.atRest) trials.launch(path, periods, { period: 0, weight: 1, scale: 1, copies });
    record(reached, periods.totals[0].numerators[0] / copies);
  }
  record(givenUp, trials.givenUp);
  return [reached, givenUp];
}

/** The same, and then the tallies from which a hazard is extrapolated. */
export function sampleRuns(model: Simulable, data: Passages, size: number, random: Random): Tally[] {
  const { choice, share } = data;
  const ends = data.ends ?? [data.within ?? Infinity];
  const [reached, givenUp, early, late, both, spent, survivors, batches] = Array.from(
    { length: 8 },
    emptyTally,
  );
  for (let k = 0; k < size; k++) {
    const totals = ends.map(() => emptyTotals(1));
    let survived = false;
    const onPeriod = (period: number, { alive }: { alive: boolean }) => {
      if (period === 0) survived = alive;
    };
    record(
      givenUp,
      Number(splitRun(model, choice, { ends, totals, plain: 0, share, onPeriod }, random.substream(k))),
    );
    const [hits, times] = [
      totals.map(({ numerators }) => numerators[0]),
      totals.map(({ denominators }) => denominators[0]),
    ];
    record(reached, hits[0]);
    record(spent, times[0]);
    if (!data.ends) continue;
    const recordPart = (tally: Tally, from: number, to: number) =>
      record(tally, sum(hits.slice(from, to)), sum(times.slice(from, to)));
    const middle = (1 + ends.length) / 2;
    recordPart(early, 1, middle);
    recordPart(late, middle, ends.length);
    recordPart(both, 1, ends.length);
    for (let batch = 1; batch < ends.length; batch++) record(batches, hits[batch], times[batch]);
    record(survivors, Number(survived));
  }
  return [reached, givenUp, early, late, both, spent, survivors, batches];
}
