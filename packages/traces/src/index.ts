import type { SourceType } from '@spillway/core';

export const traceSourceTypes: SourceType[] = [];
