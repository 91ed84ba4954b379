import {
  counterpartOf,
  type GaussianSource,
  type LikeliestOverflow,
  likeliestOverflow,
} from '@spillway/analytic';
import { InputError, type TimeKind } from '@spillway/core';
import type { SourceSpec } from '@spillway/model';
import { type ModelInput, openModels, type PluginInput } from './open.ts';

/** The most likely path to each level above 0 of each case, for Gaussian or Markov input to one queue. */
export async function mostLikelyOverflow(
  models: ModelInput | readonly ModelInput[],
  options: { plugins?: readonly PluginInput[] } = {},
): Promise<({ case: number; level: number } & LikeliestOverflow)[]> {
  const { cases } = await openModels(models, { plugins: options.plugins });
  return cases.flatMap(({ model, summary }) => {
    const levels = new Set(model.questions.flatMap(({ level }) => level || []));
    if (levels.size === 0)
      throw new InputError(`mostLikelyOverflow: case ${summary.case} needs a level above 0.`);
    return [...levels].map((level) => {
      const path = likeliestOverflow(model, level);
      if (typeof path !== 'string') return { case: summary.case, level, ...path };
      throw new InputError(`mostLikelyOverflow: case ${summary.case} has no path to ${level}: ${path}.`);
    });
  });
}

/**
 * The `gaussian` source with the mean and the variance function of a Markov or M/M/∞ source, to put in its
 * place in a model. It is `iou` where that is exact, and otherwise holds its variance as a function.
 */
export async function gaussianCounterpart(
  source: SourceSpec,
  options: { time?: TimeKind; plugins?: readonly PluginInput[] } = {},
): Promise<GaussianSource & { count?: number; to?: string }> {
  const { time = 'continuous', plugins } = options;
  const { to, ...alone } = source ?? {};
  const model = { time, sources: [alone], queue: { capacity: 1 }, levels: [1], measures: ['loss'] };
  const [{ source: built, count }] = (await openModels(model, { plugins })).cases[0].model.sources;
  const counterpart = counterpartOf(built);
  if (typeof counterpart === 'string') {
    throw new InputError(`gaussianCounterpart: this ${source.type} source has none, because ${counterpart}.`);
  }
  return { ...counterpart, ...(count !== 1 && { count }), ...(to !== undefined && { to }) };
}
