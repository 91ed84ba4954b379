export { knownAnswer } from './questions/known-answer.ts';
export { checkMeasures, hasFeedback, isCongestion, measureRefusal } from './questions/refusals.ts';
