import type { Method } from '@spillway/core';
import { gaussianImportance } from './method.ts';

export const gaussianImportanceMethods: Method[] = [gaussianImportance];
