import type { Method } from '@spillway/core';

export const generalMethods: Method[] = [];
