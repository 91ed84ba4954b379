import type { SourceType } from '@spillway/core';
import { gaussianSourceType } from './source-type.ts';

export * from './correlation.ts';
export * from './increments.ts';
export * from './input.ts';
export * from './validity.ts';
export * from './variance.ts';

export const gaussianSourceTypes: SourceType[] = [gaussianSourceType];
