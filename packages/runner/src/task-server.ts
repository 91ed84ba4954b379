import { createStream, type Experiment, type Sampler, type StreamKey, type Tally } from '@spillway/core';
import { Recent } from './recent.ts';
import { type AnyPlan, type Batches, failureOf, type Outcome, type Supply, type Task } from './tasks.ts';

/** What a thread is sent. With no task it only answers, which shows that it has started. */
export interface Request {
  task?: Task;
  /** The values of the keys that it reported missing. */
  supplies?: Record<string, unknown>;
}

export type TaskServer = (request: Request) => Promise<Outcome>;

const EXPERIMENTS_KEPT = 4;
const SAMPLERS_KEPT = 24;

function draw(sampler: Sampler, stream: StreamKey, { first, sizes }: Batches): Outcome {
  const began = performance.now();
  const tallies: Tally[][] = [];
  try {
    for (const size of sizes) tallies.push(sampler(size, createStream(...stream, first + tallies.length)));
  } catch (error) {
    return { tallies, failure: failureOf(error) };
  }
  return { tallies, seconds: (performance.now() - began) / 1000 };
}

/** Does tasks, one at a time, on the experiments that `open` makes from job data. It never rejects. */
export function createTaskServer<Data>(open: (data: Data) => Experiment | Promise<Experiment>): TaskServer {
  const experiments = new Recent<Experiment>(EXPERIMENTS_KEPT);
  const samplers = new Recent<Sampler>(SAMPLERS_KEPT);

  async function serve({ job, stream, batches }: Task, supplies: Record<string, unknown>): Promise<Outcome> {
    const known = batches && samplers.get(batches.plan);
    if (known) return draw(known, stream, batches);
    let experiment = experiments.get(job);
    const needed = [...(experiment ? [] : [job]), ...(batches ? [batches.plan] : [])];
    if (needed.some((key) => supplies[key] === undefined)) return { missing: needed };
    experiment ??= await open(supplies[job] as Data);
    experiments.set(job, experiment);
    // Through JSON even between threads: a plan must be the same as from a checkpoint or another machine.
    if (!batches) return { plans: JSON.parse(JSON.stringify(experiment.plan(createStream(...stream)))) };
    const sampler = experiment.sampler(supplies[batches.plan] as AnyPlan);
    samplers.set(batches.plan, sampler);
    return draw(sampler, stream, batches);
  }

  return async ({ task, supplies = {} }) =>
    task ? serve(task, supplies).catch((error) => ({ failure: failureOf(error) })) : {};
}

/** Has a server do a task, and gives it whatever it turns out to lack. */
export async function request(server: TaskServer, task: Task, supply: Supply): Promise<Outcome> {
  const outcome = await server({ task });
  if (!outcome.missing) return outcome;
  const supplies: Record<string, unknown> = {};
  for (const key of outcome.missing) supplies[key] = await supply(key);
  return server({ task, supplies });
}
