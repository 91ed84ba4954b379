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
export type { Approximation, ModelSpec, Plugin, QueueSpec, SourceSpec, TimeSpec } from '@spillway/model';
export { defineApproximation, defineMethod } from '@spillway/model';
export { defineSource, field, type SourceDefinition } from '@spillway/sources';
export type { ModelInput, PluginInput } from '../open.ts';
