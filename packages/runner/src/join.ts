import type { Experiment } from '@spillway/core';
import type { JobRecord } from './job-run.ts';
import { Ledger } from './ledger.ts';

/** The record that a job would have had undivided, from those of all its finished shards. */
export function joinRecords(shards: JobRecord[], estimate: Experiment['estimate']): JobRecord {
  const plans = shards[0].plans?.map(({ plan }, index) => {
    const parts = shards.flatMap((shard) => shard.plans?.[index] ?? []);
    const { blocks, total } = new Ledger(
      parts.flatMap((part) => part.blocks).sort((a, b) => a.first - b.first),
    );
    const samples = parts.reduce((sum, part) => sum + part.samples, 0);
    return { plan, blocks, samples, findings: total ? estimate(plan, total) : [], finished: true };
  });
  return { plans };
}
