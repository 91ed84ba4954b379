import { type DistributionSpec, normalized } from '@spillway/core';
import gammaln from '@stdlib/math-base-special-gammaln';
import { type Complex, complex, exp, log, minus, plus, scaled, times } from './complex.ts';

/** A law X = least + e^Y whose transform has no closed form. Y has an analytic density with one peak. */
export interface LogScaleLaw {
  least: number;
  /** Near the peak of Y's density. */
  centre: number;
  /** The density stays tame while |Im y| < width·π/2. At most 1. */
  width: number;
  logDensity(y: Complex): Complex;
}

function weibull(mean: number, shape: number): LogScaleLaw {
  const centre = Math.log(mean) - gammaln(1 + 1 / shape);
  return {
    least: 0,
    centre,
    width: Math.min(1, 1 / shape),
    logDensity(y) {
      const logHazard = scaled(minus(y, complex(centre)), shape);
      return plus(complex(Math.log(shape)), minus(logHazard, exp(logHazard)));
    },
  };
}

function pareto(mean: number, shape: number): LogScaleLaw {
  const least = (mean * (shape - 1)) / shape;
  return {
    least,
    centre: Math.log(least / shape),
    width: 1,
    logDensity(y) {
      const relative = minus(y, complex(Math.log(least)));
      const fall = scaled(log(plus(complex(1), exp(relative))), shape + 1);
      return plus(complex(Math.log(shape)), minus(relative, fall));
    },
  };
}

function lognormal(mean: number, sd: number): LogScaleLaw {
  const variance = Math.log1p((sd / mean) ** 2);
  const centre = Math.log(mean) - variance / 2;
  return {
    least: 0,
    centre,
    width: Math.min(1, Math.sqrt(variance)),
    logDensity(y) {
      const offset = minus(y, complex(centre));
      return minus(
        complex(-Math.log(2 * Math.PI * variance) / 2),
        scaled(times(offset, offset), 0.5 / variance),
      );
    },
  };
}

/** A continuous law in the form in which its transforms are computed. */
export type Shape =
  | { kind: 'atoms'; values: number[] }
  | { kind: 'uniform'; min: number; max: number }
  /** A mixture of sums of `stages` memoryless times. */
  | { kind: 'staged'; stages: number; branches: { probability: number; stageMean: number }[] }
  | { kind: 'smooth'; law: LogScaleLaw };

function staged(mean: number, stages = 1): Shape {
  return { kind: 'staged', stages, branches: [{ probability: 1, stageMean: mean / stages }] };
}

export function shapeOf(spec: DistributionSpec): Shape {
  if (typeof spec === 'number') return staged(spec);
  switch (spec.type) {
    case 'exponential':
      return staged(spec.mean);
    case 'erlang':
      return staged(spec.mean, spec.shape);
    case 'hyperexponential': {
      const branches = normalized(spec.probabilities).map((probability, i) => ({
        probability,
        stageMean: spec.means[i],
      }));
      return { kind: 'staged', stages: 1, branches: branches.filter(({ probability }) => probability > 0) };
    }
    case 'deterministic':
      return { kind: 'atoms', values: [spec.mean] };
    case 'empirical':
      return { kind: 'atoms', values: spec.values };
    case 'uniform':
      return { kind: 'uniform', min: spec.min, max: spec.max };
    case 'weibull':
      return spec.shape === 1 ? staged(spec.mean) : { kind: 'smooth', law: weibull(spec.mean, spec.shape) };
    case 'pareto':
      return { kind: 'smooth', law: pareto(spec.mean, spec.shape) };
    case 'lognormal':
      if (spec.sd === 0) return { kind: 'atoms', values: [spec.mean] };
      return { kind: 'smooth', law: lognormal(spec.mean, spec.sd) };
  }
}
