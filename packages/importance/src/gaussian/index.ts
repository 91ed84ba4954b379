import type { Method } from '@spillway/core';

export const gaussianImportanceMethods: Method[] = [];
