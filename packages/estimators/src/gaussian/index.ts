import type { Method } from '@spillway/core';
import { gaussianDirect } from './method.ts';

export { drawnModel, inputSampler } from './drawn-model.ts';
export { usualTime } from './layout.ts';

export const gaussianDirectMethods: Method[] = [gaussianDirect];
