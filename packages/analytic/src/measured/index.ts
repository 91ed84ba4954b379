import type { Solver } from '@spillway/core';

export const measuredSolvers: Solver[] = [];
