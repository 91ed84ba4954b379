import type { SourceType } from '@spillway/core';
import { constant } from './constant.ts';
import { feedback } from './feedback.ts';
import { elastic, flows } from './flows/types.ts';
import { markov } from './markov.ts';
import { onOff } from './on-off.ts';
import { semiMarkov } from './semi-markov.ts';

export const basicSourceTypes: SourceType[] = [constant, onOff, markov, semiMarkov, feedback, flows, elastic];
