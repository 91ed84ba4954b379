import * as builtIns from '@spillway/catalog';
import { type AnyMethod, allowingForUnseen, type Estimate, summarize } from '@spillway/core';
import { Blame, defineMethod, guardMethod, type Registry } from '@spillway/model';

import { type CaseMethod, onCases } from './case-method.ts';
import { withQuantiles } from './quantiles/method.ts';

/** A fault of a built-in method is ours, and keeps its stack. */
class OwnBlame extends Blame {
  private readonly method: string;

  constructor(method: string) {
    super(method);
    this.method = method;
  }

  override fault(problem: string): never {
    throw new Error(`The method "${this.method}" ${problem}.`);
  }

  override rethrow(_member: string, error: unknown): never {
    throw error;
  }
}

export function isPlugin({ name }: { name: string }): boolean {
  return !builtIns.methods.some((builtIn) => builtIn.name === name);
}

/** Brings what is unbounded within the range of JSON. An estimate in doubt may not have a spread yet. */
function storable(estimate: Estimate): Estimate {
  const { value, stdError, doubt, degreesOfFreedom } = estimate;
  if (degreesOfFreedom > 1e15) return storable({ ...estimate, degreesOfFreedom: 1e15 });
  return doubt && !Number.isFinite(stdError) ? { ...estimate, stdError: Math.abs(value) } : estimate;
}

/** Plug-ins are guarded as they are loaded. The built-in methods are held to the same checks here. */
export function guardedMethods({ methods }: Registry): CaseMethod[] {
  return methods.map((method) => {
    const estimate: AnyMethod['estimate'] = (plan, tallies) =>
      method.estimate?.(plan, tallies).map(storable) ??
      plan.questions.map((_, index) => summarize(tallies[index]));
    const whole = defineMethod({ ...method, estimate });
    const guarded = isPlugin(method) ? whole : guardMethod(whole, new OwnBlame(method.name));
    return withQuantiles(
      onCases({
        ...guarded,
        asWritten: isPlugin(method),
        reuse: isPlugin(method) ? undefined : method.reuse,
        estimate: (plan, tallies) => (guarded.estimate ?? estimate)(plan, tallies).map(allowingForUnseen),
      }),
    );
  });
}
