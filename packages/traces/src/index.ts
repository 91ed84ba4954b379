import type { SourceType } from '@spillway/core';
import { traceSourceType } from './source-type.ts';

export { diagnose, roughly } from './check/diagnose.ts';
export * from './check/replay.ts';
export { type Fit, fittedEnergies } from './fit/burstiness.ts';
export { type ChainFit, fitChain, MOST_STATES } from './fit/chain.ts';
export { fitFbm } from './fit/fbm.ts';
export { octavesOf } from './fit/octaves.ts';
export type { TraceInput } from './read/lines.ts';
export { READ_CHOICES, type ReadOptions } from './read/options.ts';
export { readTrace, type Trace } from './read/read-trace.ts';
export { blockSums } from './read/slots.ts';
export type * from './results.ts';

export const traceSourceTypes: SourceType[] = [traceSourceType];
