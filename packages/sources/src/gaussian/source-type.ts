import type { Fields, FieldValues, SourceContext, SourceType } from '@spillway/core';
import { varianceProblem } from './validity.ts';
import { fractionalVariance, integratedOuVariance, type VarianceFunction } from './variance.ts';

const fields = {
  mean: { kind: 'number', dimension: 'rate', min: 0, description: 'The mean rate.' },
  variance: {
    kind: 'either',
    of: [{ kind: 'number', above: 0 }, { kind: 'function' }],
    description: 'The variance of the input over one unit of time; for iou, that of the rate.',
  },
  process: {
    kind: 'text',
    choices: ['brownian', 'fbm', 'iou'],
    optional: true,
    description: 'Brownian motion, fractional Brownian motion, or an integrated Ornstein-Uhlenbeck rate.',
  },
  hurst: { kind: 'number', above: 0, below: 1, optional: true, description: 'The Hurst parameter of fbm.' },
  timescale: {
    kind: 'number',
    dimension: 'duration',
    above: 0,
    optional: true,
    description: 'The correlation time of the rate of iou.',
  },
} as const satisfies Fields;

function varianceOf(parameters: FieldValues<typeof fields>, context: SourceContext): VarianceFunction {
  const { variance, process, hurst, timescale } = parameters;
  if (hurst !== undefined && process !== 'fbm') context.fail('hurst', 'belongs to process: fbm only');
  if (timescale !== undefined && process !== 'iou') context.fail('timescale', 'belongs to process: iou only');
  if (typeof variance === 'function') {
    if (process !== undefined) context.fail('process', 'must be left out when variance is a function');
    const problem = varianceProblem(variance, context.time);
    return problem === undefined ? variance : context.fail('variance', problem);
  }
  switch (process) {
    case 'brownian':
      return fractionalVariance(variance, 0.5);
    case 'fbm':
      return fractionalVariance(
        variance,
        hurst ?? context.fail('hurst', 'is missing: fbm needs a Hurst parameter between 0 and 1'),
      );
    case 'iou':
      return integratedOuVariance(
        variance,
        timescale ?? context.fail('timescale', 'is missing: iou needs the correlation time of its rate'),
      );
    default:
      return context.fail('process', 'is missing: give brownian, fbm or iou');
  }
}

export const gaussianSourceType: SourceType<typeof fields> = {
  type: 'gaussian',
  description: 'Gaussian input with stationary increments.',
  fields,
  create: (parameters, context) => ({
    meanRate: parameters.mean,
    gaussian: { variance: varianceOf(parameters, context) },
  }),
};
