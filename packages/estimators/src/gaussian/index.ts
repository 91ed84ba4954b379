import type { Method } from '@spillway/core';

export const gaussianDirectMethods: Method[] = [];
