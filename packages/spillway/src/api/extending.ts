export type {
  Chain,
  Distribution,
  Estimate,
  Measure,
  Method,
  Model,
  Plan,
  Question,
  QueueView,
  Random,
  Source,
  SourceContext,
  Tally,
} from '@spillway/core';
export { createDistribution, emptyTally, loadOf, record } from '@spillway/core';
export type {
  Approximation,
  ModelSpec,
  Plugin,
  QueueSpec,
  SourceCheck,
  SourceSpec,
  TimeSpec,
} from '@spillway/model';
export { defineApproximation, defineMethod } from '@spillway/model';
export { defineSource, field, type SourceDefinition } from '@spillway/sources';
export { type CheckSourceOptions, checkSource } from '../check-source.ts';
export { type ModelInput, modelSchema, type PluginInput } from '../open.ts';
