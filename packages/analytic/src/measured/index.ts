import type { Solver } from '@spillway/core';
import { posteriorSolvers } from './solvers.ts';

export { type PosteriorOptions, posteriorSolvers } from './solvers.ts';

export const measuredSolvers: Solver[] = /* @__PURE__ */ posteriorSolvers({});
