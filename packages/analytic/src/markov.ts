import type { Solver } from '@spillway/core';

export { logMgf } from './transforms/log-mgf.ts';

export const markovSolvers: Solver[] = [];
