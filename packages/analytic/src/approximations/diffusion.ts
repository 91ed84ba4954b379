import { normalDensity, normalTail } from '@spillway/core';

/** What the diffusion formulae know of a queue. The input rate has covariance K(s) at lag s. */
export interface Diffusion {
  mean: number;
  capacity: number;
  /** K(0) */
  rateVariance: number;
  /** a = lim Var A(t)/t = 2∫K(s)ds */
  asymptoticVariance: number;
  /** B = ∫sK(s)ds */
  covarianceMoment: number;
}

/** γ = 2(C − b)/a, the decay rate of the Brownian queue, and z = (C − b)/√K(0). */
function scores({ mean, capacity, rateVariance, asymptoticVariance }: Diffusion): {
  gamma: number;
  z: number;
} {
  return {
    gamma: (2 * (capacity - mean)) / asymptoticVariance,
    z: (capacity - mean) / Math.sqrt(rateVariance),
  };
}

/** Kobayashi and Ren's P(Q > x) ≈ g/(C − b + g)·e^(−γx), where g = b − E[rate | rate < C]. */
export function kobayashiRen(diffusion: Diffusion, level: number): number {
  const { gamma, z } = scores(diffusion);
  const hazard = normalDensity(z) / normalTail(-z);
  return (hazard / (z + hazard)) * Math.exp(-gamma * level);
}

/** The leading term of Dębicki and Rolski's bound: P(Q > x) ≈ e^(−2γ²B)/(z√(2π))·e^(−γx). */
export function debickiRolski(diffusion: Diffusion, level: number): number {
  const { gamma, z } = scores(diffusion);
  return (
    Math.exp(-2 * gamma ** 2 * diffusion.covarianceMoment - gamma * level) / (z * Math.sqrt(2 * Math.PI))
  );
}
