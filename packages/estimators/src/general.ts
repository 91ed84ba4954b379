import type { Method } from '@spillway/core';
import { direct } from './direct.ts';
import { splitting } from './splitting/splitting.ts';

export const generalMethods: Method[] = [splitting, direct];
