import type { Solver } from '@spillway/core';

export const gaussianSolvers: Solver[] = [];
