import type { Method } from '@spillway/core';
import { direct } from './direct.ts';

export const generalMethods: Method[] = [direct];
