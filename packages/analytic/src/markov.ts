import type { Solver } from '@spillway/core';

export const markovSolvers: Solver[] = [];
