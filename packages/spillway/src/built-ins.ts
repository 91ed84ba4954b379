import { gaussianSolvers, markovSolvers, measuredSolvers } from '@spillway/analytic';
import type { Method, Solver, SourceType } from '@spillway/core';
import { gaussianDirectMethods, generalMethods } from '@spillway/estimators';
import { forwardMethods, gaussianImportanceMethods, reversalMethods } from '@spillway/importance';
import { basicSourceTypes, gaussianSourceTypes } from '@spillway/sources';
import { traceSourceTypes } from '@spillway/traces';

export const sourceTypes: SourceType[] = [...basicSourceTypes, ...gaussianSourceTypes, ...traceSourceTypes];

export const methods: Method[] = [
  ...reversalMethods,
  ...gaussianImportanceMethods,
  ...forwardMethods,
  ...generalMethods,
  ...gaussianDirectMethods,
];

export const solvers: Solver[] = [...markovSolvers, ...gaussianSolvers, ...measuredSolvers];
