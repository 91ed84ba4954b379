import type { Random } from '../random.ts';
import type { Distribution } from './distribution.ts';
import type { Fields, FieldValues } from './fields.ts';

export type TimeKind = 'continuous' | 'slotted';

/** An irreducible Markov chain that sends at `rates[i]` while in state i. */
export interface Chain {
  time: TimeKind;
  rates: number[];
  /** The generator, or the transition probabilities when slotted. */
  matrix: number[][];
}

/** What a source sees of the queue that it feeds. */
export interface QueueView {
  readonly content: number;
  /** 0 while the queue is empty; otherwise 1 + the number of the source's `thresholds` that it exceeds. */
  readonly regime: number;
}

/** How one copy of a source moves. All that it remembers is in `state`, so that it can be cloned. */
export interface Dynamics {
  /** A state drawn from the steady state, or as near to it as is known. */
  start(random: Random): number[];
  /** The rate until the next change, per slot when slotted. */
  rate(state: readonly number[], queue: QueueView): number;
  /**
   * The time until the next change: Infinity for never, whole slots when slotted. Returning its law in
   * place of a draw lets the first sojourn start in steady state, and gives each clone a future of its own.
   */
  sojourn(state: readonly number[], random: Random, queue: QueueView): number | Distribution;
  /** Moves `state` on, in place, at the end of a sojourn that lasted `elapsed`. */
  change(state: number[], random: Random, elapsed: number, queue: QueueView): void;
}

/** One set of states, moved by another chain in each regime of the queue. */
export interface FeedbackChains {
  /** While the queue holds something, up to and including the first level. */
  base: Chain;
  whenEmpty?: Chain;
  /** By rising level. Each holds while the content exceeds its level. */
  above: { level: number; chain: Chain }[];
}

export interface SemiMarkovProcess {
  rates: number[];
  /** The jump chain. */
  transitions: number[][];
  sojourns: Distribution[];
}

/** Gaussian input with stationary increments. */
export interface GaussianProcess {
  /** Var A(t), for the input A(t) over a time t. */
  variance(t: number): number;
}

/** Packets with independent gaps, or a Markovian arrival process, whose `d1` holds the moves that bring one. */
export type PacketProcess =
  { kind: 'renewal'; gap: Distribution } | { kind: 'map'; d0: number[][]; d1: number[][] };

/** Flows that come and go. */
export interface FlowPopulation {
  arrivalRate: number;
  /** Arrivals that find this many flows are turned away. May be Infinity. */
  maxFlows: number;
  /** The law of a flow's duration, or of its size if the flows are `elastic`. */
  demand: Distribution;
  elastic: boolean;
  /** The rate of each flow while there are `flows` of them. */
  flowRate(flows: number): number;
  /** The number of flows in a state of the source's dynamics. In its chain, that is the state's index. */
  flowsIn(state: readonly number[]): number;
  /** Draws again some of what a state holds of its future, so that its clones go their own ways. */
  redraw?(state: number[], random: Random): void;
}

/**
 * One copy of a source. Methods ask what it can do, never what type it is: its dynamics are enough for
 * direct simulation and splitting, and each further description opens more methods to it.
 */
export interface Source extends Partial<Dynamics> {
  /** The long-run mean rate; with feedback, that of the top regime. */
  meanRate: number;
  /** A rate that is never exceeded, if there is one. */
  peakRate?: number;
  /**
   * Rising contents at which the source's regime changes; empty to see only whether the queue is empty.
   * At each change of regime `rate` and `sojourn` are asked afresh.
   */
  thresholds?: number[];
  /** Only for a source that does not react to the queue. */
  chain?: Chain;
  /** The observed transitions from which `chain` was estimated. */
  counts?: number[][];
  feedback?: FeedbackChains;
  semiMarkov?: SemiMarkovProcess;
  gaussian?: GaussianProcess;
  flows?: FlowPopulation;
  /** A source that sends packets of its own. It has no dynamics, and only a `network` shows it. */
  packets?: PacketProcess;
  /** Measured rates, each of which holds for `step`. They repeat when they run out. */
  replay?: { rates: readonly number[]; step: number };
}

export interface SourceContext {
  time: TimeKind;
  /** The mean rate at which the queue that the source feeds can serve. */
  capacity: number;
  /** Refuses the parameters, naming the field at fault. */
  fail(field: string, problem: string): never;
}

/** A `type` of source in model files. */
export interface SourceType<F extends Fields = Fields> {
  type: string;
  description?: string;
  fields: F;
  /**
   * Reads the files that the parameters name, once, so that workers need only the data it returns. `slot` is
   * the length of a slot in seconds, if the model gives one.
   */
  load?(
    parameters: FieldValues<F>,
    folder: string,
    warn: (message: string) => void,
    slot?: number,
  ): Promise<unknown>;
  create(parameters: FieldValues<F>, context: SourceContext, loaded?: unknown): Source;
}

export function hasDynamics(source: Source): source is Source & Dynamics {
  return source.start !== undefined;
}
