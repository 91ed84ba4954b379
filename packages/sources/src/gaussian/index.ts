import type { SourceType } from '@spillway/core';

export const gaussianSourceTypes: SourceType[] = [];
