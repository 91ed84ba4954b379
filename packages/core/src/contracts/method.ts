import type { Random } from '../random.ts';
import type { Estimate } from '../statistics/estimate.ts';
import type { Tally } from '../statistics/tally.ts';
import type { Accepting, Registered, Shape, Shapes } from './case-model.ts';
import type { Question } from './measures.ts';

/** Variance reduction that the user asked for on top of a method. */
export interface Refinements {
  antithetic: boolean;
  controlVariates: boolean;
}

/** How to answer some questions from shared samples. It must survive JSON: no Infinity, no typed array. */
export interface Plan<Data = unknown, Asked = Question> {
  questions: Asked[];
  /** Samples in a batch. Aim at 5 to 50 ms of work by counting events, never by reading the clock. */
  batchSize: number;
  /** The cost of a sample, in independent observations of direct simulation; 1 if absent. Sets the gain. */
  sampleCost?: number;
  /** Samples that are best drawn together, such as one run with its warm-up; 1 if absent. */
  grain?: number;
  /** What the method chose, in words. It is shown with each answer that has no other note. */
  note?: string;
  warnings?: string[];
  data: Data;
}

/**
 * Draws one batch of `size` samples, from `random` alone. It returns a tally for each question of the plan,
 * in order, and then any others that the method's `estimate` reads.
 */
export type Sampler = (size: number, random: Random) => Tally[];

/** A way to estimate. Several may share a name: the first that applies then serves. */
export interface Method<Data = unknown, Of extends Shape = 'feed-forward'> extends Accepting<Of> {
  name: string;
  /** Why it cannot answer this question, as a clause ("time reversal needs Markov sources"), if so. */
  refusal(model: Shapes[Of], question: Question, refinements: Refinements): string | undefined;
  /** `auto` takes the highest. Direct simulation has 1. Without a merit, a method runs only when named. */
  merit?(model: Shapes[Of], question: Question): number;
  /** Covers each question by exactly one plan. Pilot runs draw from `random`. */
  plan(model: Shapes[Of], questions: Question[], random: Random, refinements: Refinements): Plan<Data>[];
  sampler(plan: Plan<Data>, model: Shapes[Of]): Sampler;
  /** An estimate for each question of the plan. By default, the summary of its tally. */
  estimate?(plan: Plan<Data>, tallies: Tally[]): Estimate[];
}

/** For the built-in methods whose pilots are dear. */
export interface Reusing<Data = unknown, Of extends Shape = Shape> {
  /** A plan for other levels of the same measure with no new pilot, if this one will do for them. It may keep its own. */
  reuse?(plan: Plan<Data>, model: Shapes[Of], questions: Question[]): Plan<Data> | undefined;
}

/** A method of any shape. */
export type AnyMethod = Method<unknown, Shape> & Registered & Reusing;

/** No built-in method of the shape `simulation` has more merit, so theirs is not weighed against a higher one. */
export const GENERAL_MERIT = 2;

/** All that the runner knows of the work: a method on a model, or a user's replication function. */
export interface Experiment<Asked = unknown> {
  plan(random: Random): Plan<unknown, Asked>[];
  sampler(plan: Plan<unknown, Asked>): Sampler;
  estimate(plan: Plan<unknown, Asked>, tallies: Tally[]): Estimate[];
}
