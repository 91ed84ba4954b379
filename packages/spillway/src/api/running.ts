export type { CaseSummary, Results, Row, Sampled, Status } from '@spillway/core';
export type { Progress } from '@spillway/runner';
export { type MergeOptions, merge } from '../merge.ts';
export { type ReplicateOptions, type ReplicationResults, replicate } from '../replicate.ts';
export { type RunOptions, run } from '../run.ts';
export { runWorker, type WorkerOptions } from '../run-worker.ts';
export type { Replication } from '../running/replication.ts';
