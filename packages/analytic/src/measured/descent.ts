import { findUpcrossing } from '@spillway/core';
import { decayRate } from '@spillway/markov';
import {
  decayRateNear,
  divergence,
  fittedMatrices,
  type Linearisation,
  linearise,
  type Matrices,
  type MeasuredInput,
  netWith,
} from './measured-input.ts';
import { blend, heuristicStep, linearChange, pathStep, type Step } from './steps.ts';

/** Transition matrices under which the queue is stable and unbounded. */
export interface Point {
  matrices: Matrices;
  theta: number;
  divergence: number;
}

/** A trade of θ* against the divergence. */
export interface Goal {
  /** What is minimised; Infinity where a constraint is broken. */
  cost(point: Pick<Point, 'theta' | 'divergence'>): number;
  /** The weight of θ* in a step. */
  weight(step: Step, from: Point): number;
}

const MOST_ROUNDS = 300;
const MOST_RETRIES = 6;
/** The costs are logarithms of answers, so this is a relative error. */
const TOLERANCE = 1e-8;
/** θ* has a kink where it reaches 0. Steps may only cut it to this share, and so slide along that edge. */
const DEEPEST_CUT = 0.25;
/** A θ* this far below its start is the edge of instability. */
const EDGE = 1e-7;

/** One round: the steps that start from one point, with the gradient there. */
class Round {
  private readonly input: MeasuredInput;
  private readonly goal: Goal;
  private readonly from: Point;
  private readonly tangent: Linearisation;

  constructor(input: MeasuredInput, goal: Goal, from: Point) {
    this.input = input;
    this.goal = goal;
    this.from = from;
    this.tangent = linearise(input, netWith(input, from.matrices), from.theta);
  }

  /** The best point that the round finds, which is `from` once nothing is to be gained. */
  next(): Point {
    const { input, goal, from, tangent } = this;
    const gainAt = (point: Pick<Point, 'theta' | 'divergence'>): number => goal.cost(from) - goal.cost(point);
    const target = this.propose(heuristicStep(input, tangent.gradient));
    const promised = gainAt({ theta: this.predict(target), divergence: divergence(input, target) });
    if (Math.abs(promised) < TOLERANCE) return from;
    const full = this.evaluate(target);
    if (gainAt(full) > promised / 2 && promised > 0) return full;
    const tried = [from, full, this.evaluate(this.propose(pathStep(input, from.matrices, tangent.gradient)))];
    // Conditional gradient: the heuristic's target is a direction of descent, so a short enough step gains.
    for (let share = 0.5, last = gainAt(full); share > 1e-6; share /= share > 0.1 ? 2 : 4) {
      if (share * promised < Math.max(...tried.map(gainAt))) break;
      const point = this.evaluate(blend(from.matrices, target, share));
      tried.push(point);
      if (last > 0 && gainAt(point) < last) break;
      last = gainAt(point);
    }
    return tried.reduce((best, point) => (goal.cost(point) < goal.cost(best) ? point : best));
  }

  private predict(matrices: Matrices): number {
    return this.from.theta + linearChange(this.tangent.gradient, this.from.matrices, matrices);
  }

  private propose(step: Step): Matrices {
    const weight = this.goal.weight(step, this.from);
    const overshoot = (matrices: Matrices): number => DEEPEST_CUT * this.from.theta - this.predict(matrices);
    const proposal = step(weight);
    if (overshoot(proposal) <= 0) return proposal;
    return step(findUpcrossing((lesser) => overshoot(step(lesser)), weight / 2, weight, 1e-11));
  }

  private evaluate(matrices: Matrices): Point {
    const { input, from, tangent } = this;
    const guess = Math.max(this.predict(matrices), DEEPEST_CUT * from.theta);
    const theta = decayRateNear(netWith(input, matrices), tangent, guess, 1e-7 * from.theta);
    return { matrices, theta: theta > 0 ? theta : Infinity, divergence: divergence(input, matrices) };
  }
}

function descendTo(edge: number, input: MeasuredInput, goal: Goal, start: Point): Point {
  let point = start;
  for (let round = 0; round < MOST_ROUNDS && point.theta > edge; round++) {
    const next = new Round(input, goal, point).next();
    const gain = goal.cost(point) - goal.cost(next);
    point = next;
    if (!(gain > TOLERANCE)) break;
  }
  return point.theta > edge ? point : { ...point, theta: 0 };
}

/** A local minimum of the goal's cost. At the edge of instability its θ* is 0. */
export function descend(input: MeasuredInput, goal: Goal, start: Point): Point {
  const edge = EDGE * start.theta;
  let best = descendTo(edge, input, goal, start);
  // Steps shrink as the edge nears, so they may reach it short of its best point. Backing off frees them.
  for (
    let retry = 0;
    retry < MOST_RETRIES && best.theta < 1e4 * edge && goal.cost(best) > -Infinity;
    retry++
  ) {
    const matrices = blend(best.matrices, fittedMatrices(input), 0.2);
    const theta = decayRate(netWith(input, matrices));
    if (!(theta > edge && theta < Infinity)) break;
    const again = descendTo(edge, input, goal, { matrices, theta, divergence: divergence(input, matrices) });
    const gain = goal.cost(best) - goal.cost(again);
    if (gain > 0) best = again;
    if (!(gain > 1e-5)) break;
  }
  return best;
}
