import type { Distribution } from '@spillway/core';
import { type Complex, complex, exp, log, minus, over, plus, scaled, times } from './complex.ts';
import type { LaplaceTransform } from './inversion.ts';
import { type LogScaleLaw, shapeOf } from './shapes.ts';

const ONE = complex(1);

/** Σ (−z)^k/(k + order)!: for order 1 this is (1 − e^(−z))/z, without its cancellation near 0. */
function remainder(z: Complex, order: 1 | 2): Complex {
  if (Math.abs(z.re) + Math.abs(z.im) > 0.5) {
    return over(minus(ONE, order === 1 ? exp(scaled(z, -1)) : remainder(z, 1)), z);
  }
  let total = ONE;
  for (let k = 15; k >= 1; k--) total = minus(ONE, scaled(times(z, total), 1 / (k + order)));
  return scaled(total, 1 / order);
}

/** ∫e^(−su)du from 0 to t. */
function upTo(t: Complex, s: Complex): Complex {
  return times(t, remainder(times(s, t), 1));
}

/** A law that is `least` plus another, whose survival function has the transform `rest`. */
function delayed(least: number, rest: Complex, s: Complex): Complex {
  return plus(upTo(complex(least), s), times(exp(scaled(s, -least)), rest));
}

/** The trapezoid rule in log t, along a ray turned towards where e^(−st) falls without oscillating. */
function ofSmooth({ least, centre, width, logDensity }: LogScaleLaw, s: Complex): Complex {
  const turn = (-width * Math.atan2(s.im, Math.abs(s.re))) / 2;
  const step = width / 10;
  let total = complex(0);
  for (const direction of [-1, 1]) {
    for (let k = Math.max(0, direction); ; k++) {
      const y = complex(centre + direction * k * step, turn);
      const term = times(exp(logDensity(y)), upTo(exp(y), s));
      total = plus(total, term);
      if (!(Math.hypot(term.re, term.im) > 1e-18 * Math.hypot(total.re, total.im))) break;
    }
  }
  return delayed(least, scaled(total, step), s);
}

/** (1 − (1 + ms)^(−stages))/s */
function ofStages(mean: number, stages: number, s: Complex): Complex {
  const z = scaled(s, mean);
  const logGrowth = complex(Math.log1p(2 * z.re + z.re ** 2 + z.im ** 2) / 2, log(plus(ONE, z)).im);
  return over(upTo(complex(stages), logGrowth), over(s, logGrowth));
}

function weightedSum<T>(items: T[], term: (item: T) => Complex): Complex {
  return items.reduce((total, item) => plus(total, term(item)), complex(0));
}

/**
 * s ↦ ∫e^(−st)P(X > t)dt = (1 − E e^(−sX))/s, for a law in continuous time, with the rough cost of one value
 * in complex exponentials.
 */
export function survivalTransform({ spec }: Distribution): { transform: LaplaceTransform; cost: number } {
  const shape = shapeOf(spec);
  switch (shape.kind) {
    case 'atoms': {
      const { values } = shape;
      const transform: LaplaceTransform = (s) =>
        scaled(
          weightedSum(values, (value) => upTo(complex(value), s)),
          1 / values.length,
        );
      return { transform, cost: values.length };
    }
    case 'uniform': {
      const span = shape.max - shape.min;
      return {
        transform: (s) => delayed(shape.min, scaled(remainder(scaled(s, span), 2), span), s),
        cost: 3,
      };
    }
    case 'staged': {
      const { branches, stages } = shape;
      const transform: LaplaceTransform = (s) =>
        weightedSum(branches, ({ probability, stageMean }) =>
          scaled(ofStages(stageMean, stages, s), probability),
        );
      return { transform, cost: 3 * branches.length };
    }
    case 'smooth':
      return { transform: (s) => ofSmooth(shape.law, s), cost: 1000 };
  }
}
