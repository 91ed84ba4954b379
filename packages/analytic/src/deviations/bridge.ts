import { requireNumbers } from './arguments.ts';

/**
 * P(B(t) − capacity·t > level for some t in [0, 1]) for a Brownian bridge B, whose variance at t is
 * variance·t(1 − t). It is the heavy-traffic limit of many periodic sources with random phases.
 */
export function brownianBridgeOverflow(options: {
  level: number;
  capacity: number;
  variance?: number;
}): number {
  const { level, capacity, variance = 1 } = options ?? {};
  requireNumbers('brownianBridgeOverflow', 'a number of 0 or more', { level, capacity });
  requireNumbers('brownianBridgeOverflow', 'a number above 0', { variance });
  return Math.exp((-2 * level * (level + capacity)) / variance);
}
