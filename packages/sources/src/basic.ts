import type { SourceType } from '@spillway/core';

export const basicSourceTypes: SourceType[] = [];
