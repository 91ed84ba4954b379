import type { Method } from '@spillway/core';

export const forwardMethods: Method[] = [];
