import { type EffectiveBandwidth as BandwidthInResults, loadOf, type Model } from '@spillway/core';
import { modelDecayRate, sourceCumulant, tailTermsOf } from './cumulant.ts';

/** What one copy of a source needs of the capacity, for the content's tail to fall at `decayRate`. */
export type EffectiveBandwidth = Omit<BandwidthInResults, 'case'>;

/** Λ(θ)/θ for each source, by default at the queue's own decay rate, where they add up to the capacity. */
export function effectiveBandwidthsOf(model: Model, theta?: number): EffectiveBandwidth[] | string {
  const terms = tailTermsOf(model);
  if (typeof terms === 'string') return terms;
  const decayRate = theta ?? (loadOf(model) < 1 ? modelDecayRate(model) : 0);
  if (decayRate === 0) return 'at a load of 1 or more the queue has no decay rate';
  if (decayRate === Infinity) return 'the content is bounded, so it has no decay rate';
  return model.sources.map(({ type, source: { meanRate, peakRate } }, index) => ({
    source: index,
    type,
    decayRate,
    meanRate,
    ...(peakRate === undefined ? {} : { peakRate }),
    effectiveBandwidth: sourceCumulant(terms[index].source, model.time, decayRate) / decayRate,
  }));
}
