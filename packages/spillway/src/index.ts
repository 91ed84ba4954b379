// The public library. Whatever is exported here is promised for good.

// The commands.

export { type CompareOptions, compare } from './compare.ts';
export { fit } from './fit.ts';
export type { FitOptions } from './fitting/options.ts';
export { type MergeOptions, merge } from './merge.ts';
export { type RunOptions, run } from './run.ts';
export { runWorker, type WorkerOptions } from './run-worker.ts';
export { size } from './size.ts';
export type { SizeOptions } from './sizing/options.ts';
export { type SolveOptions, type SolveResults, solve } from './solve.ts';

// Their input, their results and their errors.

export {
  type CaseSummary,
  InputError,
  NumericalError,
  PluginError,
  type Results,
  type Row,
  type Sampled,
  type Status,
} from '@spillway/core';
export type { ModelSpec, QueueSpec, SourceSpec, TimeSpec } from '@spillway/model';
export {
  type ComparedResults,
  type Comparison,
  type PacketRow,
  type SizeResults,
  type SizeRow,
  toCsv,
  toHtml,
  toTable,
} from '@spillway/report';
export type { Progress } from '@spillway/runner';
export type { FitResults } from '@spillway/traces';
export { type ModelInput, modelSchema, type PluginInput } from './open.ts';

// Plug-ins.

export {
  type Chain,
  createDistribution,
  type Distribution,
  type Estimate,
  emptyTally,
  loadOf,
  type Measure,
  type Method,
  type Model,
  type Plan,
  type Question,
  type QueueView,
  record,
  type Source,
  type SourceContext,
  type Tally,
} from '@spillway/core';
export {
  type Approximation,
  defineApproximation,
  defineMethod,
  type Plugin,
  type SourceCheck,
} from '@spillway/model';
export { defineSource, field, type SourceDefinition } from '@spillway/sources';
export { type CheckSourceOptions, checkSource } from './check-source.ts';

// The event engine.

export {
  createStream,
  type Observations,
  type Random,
  type ScheduledEvent,
  Simulation,
  type TimeWeighted,
} from '@spillway/core';
export { type ReplicateOptions, type ReplicationResults, replicate } from './replicate.ts';
export type { Replication } from './running/replication.ts';

// Analysis: laws, transforms and large deviations.

export {
  birthDeathLocalRate,
  brownianBridgeOverflow,
  type Complex,
  chernoffBound,
  type EffectiveBandwidth,
  type Inverse,
  type InversionOptions,
  invertLaplace,
  type JointLaw,
  type JointState,
  type LaplaceTransform,
  momentsFromTransform,
  mostLikelySpell,
  pathCost,
  rateFunction,
} from '@spillway/analytic';
export { gaussianCounterpart, mostLikelyOverflow } from './gaussian.ts';
export {
  type AnalysisOptions,
  type EffectiveBandwidthOptions,
  effectiveBandwidths,
  type JointLawOptions,
  jointLaw,
  spectrum,
} from './solving/laws.ts';
