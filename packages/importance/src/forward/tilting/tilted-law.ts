import type { Random } from '@spillway/core';

/** The law of a time X with its density multiplied by e^(sX). */
export interface TiltedLaw {
  /** The relative error of E e^(sX), if the law is held in a table. */
  error?: number;
  sample(random: Random): number;
  /** log E e^(sU), for the time U that is left at a fixed instant. */
  logResidualMgf: number;
  /** The time that covers a fixed instant, tilted by e^(s·residual). Slotted, the residual holds that slot. */
  sampleCovering(random: Random): { age: number; residual: number };
  /** log E[e^(s(X − age)) | X ≥ age], under the true law. */
  logOutlook(age: number): number;
}
