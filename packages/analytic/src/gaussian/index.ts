import type { Solver } from '@spillway/core';

export * from './horizon.ts';
export * from './likeliest-time.ts';

export const gaussianSolvers: Solver[] = [];
