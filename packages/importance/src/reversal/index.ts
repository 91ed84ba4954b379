import type { Method } from '@spillway/core';

export const reversalMethods: Method[] = [];
