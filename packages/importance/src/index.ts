export { crossEntropy, cycles, forwardImportance } from './forward/methods.ts';
export { gaussianImportance } from './gaussian/method.ts';
export * from './gaussian/overflow-paths.ts';
export { timeReversal } from './reversal/method.ts';
export { type OverflowPath, sampleOverflowPaths } from './reversal/overflow-paths.ts';
