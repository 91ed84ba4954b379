import { createStream, type Experiment, emptyTally, record, summarize } from '@spillway/core';
import { callingThread, type Executor, type Goal, type Job, type JobRecord, runJobs } from '../src/index.ts';

/** One plan for each chance, whose samples are exponentials that count with that chance: their mean is it. */
export function toyJob(chances: number[], stream = 0, batchSize = 20): Job {
  const experiment: Experiment<number> = {
    plan: () => chances.map((chance) => ({ questions: [chance], batchSize, data: null })),
    sampler: (plan) => (size, random) => {
      const tally = emptyTally();
      for (let i = 0; i < size; i++)
        record(tally, random.uniform() < plan.questions[0] ? random.exponential() : 0);
      return [tally];
    },
    estimate: (_plan, tallies) => tallies.map(summarize),
  };
  return { data: { stream }, experiment, stream, answers: chances.length, maxTime: Infinity };
}

/** Takes several tasks at once, and returns their outcomes in a scrambled order. */
export function scrambling(jobs: Job[], capacity: number, seed: number): Executor & { batches: number } {
  const inner = callingThread(jobs);
  const random = createStream('order', seed);
  return {
    ...inner,
    capacity,
    batches: 0,
    async run(task, supply, signal) {
      this.batches += task.batches?.sizes.length ?? 0;
      for (let turns = 4 * random.exponential(); turns > 1; turns--) await new Promise(setImmediate);
      return inner.run(task, supply, signal);
    },
  };
}

export async function work(jobs: Job[], goal: Partial<Goal>, more = {}): Promise<JobRecord[]> {
  const schedule = {
    seed: '1',
    goal: { precision: 0.1, confidence: 0.95, ...goal },
    executor: callingThread(jobs),
    records: jobs.map(() => ({})),
    resumable: true,
    ...more,
  };
  await runJobs(jobs, schedule);
  return schedule.records;
}
