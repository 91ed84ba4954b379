import {
  type Estimate,
  emptyTally,
  InputError,
  type Method,
  messageOf,
  NumericalError,
  type Plan,
  PluginError,
  type Question,
  summarize,
  type Tally,
} from '@spillway/core';
import { questionName } from './questions.ts';

export type GuardedMethod = Method & Required<Pick<Method, 'estimate'>>;

const TALLY_FIELDS = Object.keys(emptyTally()) as (keyof Tally)[];

/** What JSON would not give back as it was, if anything. */
function lostInJson(value: unknown): string | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : String(value);
  if (typeof value === 'function' || typeof value === 'bigint') return `a ${typeof value}`;
  if (typeof value !== 'object' || value === null) return undefined;
  if (ArrayBuffer.isView(value) || value instanceof Map || value instanceof Set)
    return `a ${value.constructor.name}`;
  for (const inner of Array.isArray(value) ? value : Object.values(value)) {
    const lost = lostInJson(inner);
    if (lost) return lost;
  }
  return undefined;
}

function planFault(plans: Plan[], questions: Question[]): string | undefined {
  if (!Array.isArray(plans) || plans.some((plan) => !(plan?.questions?.length > 0))) {
    return 'must return a list of plans, each with questions';
  }
  const open = new Set(questions.map(questionName));
  for (const plan of plans) {
    if (!Number.isInteger(plan.batchSize) || plan.batchSize < 1)
      return `planned batches of ${plan.batchSize} samples`;
    const extra = plan.questions.find((question) => !open.delete(questionName(question)));
    if (extra) return `planned ${questionName(extra)} twice, or without being asked`;
    const lost = lostInJson(plan);
    if (lost) return `put ${lost} in a plan, which must be plain JSON`;
  }
  return open.size > 0 ? `made no plan for ${[...open].join(', ')}` : undefined;
}

function tallyFault(tallies: Tally[], { questions }: Plan): string | undefined {
  if (!Array.isArray(tallies) || tallies.length < questions.length) {
    return `must return a list of at least ${questions.length} tallies, one for each question of its plan`;
  }
  for (const [index, tally] of tallies.entries()) {
    const field = TALLY_FIELDS.find((name) => !Number.isFinite(tally?.[name]));
    if (field === undefined) continue;
    const which = index < questions.length ? ` for ${questionName(questions[index])}` : '';
    return `gave a tally${which} whose ${field} is ${tally?.[field]}; every observation must be a finite number`;
  }
  return undefined;
}

function estimateFault(estimates: Estimate[], { questions }: Plan): string | undefined {
  if (!Array.isArray(estimates) || estimates.length !== questions.length) {
    return `must return ${questions.length} estimates, one for each question of its plan`;
  }
  const isSound = ({ value, stdError, hits, degreesOfFreedom, bias = 0 }: Estimate) =>
    Number.isFinite(value + stdError + hits + bias) && Math.min(stdError, hits, degreesOfFreedom, bias) >= 0;
  const index = estimates.findIndex((estimate) => !estimate || !isSound(estimate));
  if (index < 0) return undefined;
  const { value, stdError } = estimates[index] ?? {};
  return `gave the unsound estimate ${value} ± ${stdError} for ${questionName(questions[index])}`;
}

/** Brings what is unbounded within the range of JSON. An estimate in doubt may not have a spread yet. */
function storable(estimate: Estimate): Estimate {
  const { value, stdError, doubt, degreesOfFreedom } = estimate;
  if (degreesOfFreedom > 1e15) return storable({ ...estimate, degreesOfFreedom: 1e15 });
  return doubt && !Number.isFinite(stdError) ? { ...estimate, stdError: Math.abs(value) } : estimate;
}

/** A method whose every result is checked, and whose faults name it. */
export function guardedMethod(method: Method, isPlugin: boolean): GuardedMethod {
  const Fault = isPlugin ? PluginError : Error;
  function guard<Value>(compute: () => Value, faultOf?: (value: Value) => string | undefined): Value {
    let fault: string | undefined;
    try {
      const value = compute();
      fault = faultOf?.(value);
      if (!fault) return value;
    } catch (error) {
      const explained = [InputError, PluginError, NumericalError].some((kind) => error instanceof kind);
      if (explained || !isPlugin) throw error;
      fault = `failed: ${messageOf(error)}`;
    }
    throw new Fault(`The ${isPlugin ? 'plug-in ' : ''}method "${method.name}" ${fault}.`);
  }
  const estimate = (plan: Plan, tallies: Tally[]) =>
    method.estimate?.(plan, tallies) ?? plan.questions.map((_, index) => summarize(tallies[index]));
  return {
    name: method.name,
    refusal: (...args) => guard(() => method.refusal(...args)),
    merit: method.merit && ((...args) => guard(() => method.merit?.(...args) as number)),
    plan: (model, questions, ...rest) =>
      guard(
        () => method.plan(model, questions, ...rest),
        (plans) => planFault(plans, questions),
      ),
    sampler(plan, model) {
      const sampler = guard(() => method.sampler(plan, model));
      const faultOf = (tallies: Tally[]) => tallyFault(tallies, plan);
      return (size, random) => guard(() => sampler(size, random), faultOf);
    },
    estimate: (plan, tallies) =>
      guard(
        () => estimate(plan, tallies).map(storable),
        (estimates) => estimateFault(estimates, plan),
      ),
  };
}
