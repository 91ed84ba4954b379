import type { Measure, TimeKind } from '@spillway/core';

/** A number, or text such as `10 Mbit/s`. */
type Quantity = number | string;

type Matrix<Entry> = readonly (readonly Entry[])[];

/** A random time: its mean, or its distribution. */
export type TimeSpec =
  | Quantity
  | { type: 'exponential' | 'deterministic'; mean: Quantity }
  | { type: 'erlang' | 'weibull' | 'pareto'; mean: Quantity; shape: number }
  | { type: 'lognormal'; mean: Quantity; sd: Quantity }
  | { type: 'uniform'; min: Quantity; max: Quantity }
  | { type: 'hyperexponential'; means: readonly Quantity[]; probabilities: readonly number[] }
  | { type: 'empirical'; values: readonly Quantity[] };

interface ChainSpec {
  rates: readonly Quantity[];
  generator?: Matrix<Quantity>;
  transitions?: Matrix<number>;
  counts?: Matrix<number>;
}

type TypedSpec =
  | { type: 'constant'; rate: Quantity }
  | { type: 'on-off'; rate: Quantity; onTime: TimeSpec; offTime: TimeSpec }
  | ({ type: 'markov' } & ChainSpec)
  | {
      type: 'semi-markov';
      rates: readonly Quantity[];
      transitions: Matrix<number>;
      sojourns: readonly TimeSpec[];
    }
  | ({
      type: 'feedback';
      whenEmpty?: Partial<ChainSpec>;
      above?: readonly ({ level: Quantity } & Partial<ChainSpec>)[];
    } & ChainSpec)
  | { type: 'flows'; arrivalRate: Quantity; duration: TimeSpec; rate: Quantity; maxFlows?: number }
  | {
      type: 'elastic';
      arrivalRate: Quantity;
      size: TimeSpec;
      linkRate: Quantity;
      peakRate?: Quantity;
      maxFlows?: number;
    }
  | {
      type: 'gaussian';
      mean: Quantity;
      variance: number | ((t: number) => number);
      process?: 'brownian' | 'fbm' | 'iou';
      hurst?: number;
      timescale?: Quantity;
    }
  /** `trace`, and the types that plug-ins add. */
  | { type: string & {}; [parameter: string]: unknown };

export type SourceSpec = TypedSpec & { count?: number; to?: string };

export interface QueueSpec {
  name?: string;
  capacity?: Quantity | ChainSpec | TypedSpec;
  service?: TimeSpec;
  arrivals?: 'poisson' | 'even';
  buffer?: Quantity;
  to?: string;
}

/** A model, as a file would give it. */
export interface ModelSpec {
  name?: string;
  time?: TimeKind;
  slot?: Quantity;
  sources: readonly SourceSpec[];
  queue?: QueueSpec;
  queues?: readonly QueueSpec[];
  watch?: string;
  levels?: readonly Quantity[];
  measures?: readonly Measure[];
  sweep?: readonly Record<string, unknown>[] | Record<string, readonly unknown[]>;
  warnings?: readonly string[];
}
