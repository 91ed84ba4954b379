export * from './forward/index.ts';
export * from './gaussian/index.ts';
export * from './reversal/index.ts';
