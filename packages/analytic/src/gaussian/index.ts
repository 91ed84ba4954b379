export * from './counterpart.ts';
export * from './horizon.ts';
export * from './likeliest-time.ts';
export { rateVariance } from './limits.ts';
export * from './solvers.ts';
