import type { Distribution } from '../contracts/distribution.ts';

/** A distribution, before it is labelled with the spec that asked for it. */
export type Law = Omit<Distribution, 'spec'>;
