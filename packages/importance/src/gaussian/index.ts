import type { Method } from '@spillway/core';
import { gaussianImportance } from './method.ts';

export * from './overflow-paths.ts';

export const gaussianImportanceMethods: Method[] = [gaussianImportance];
