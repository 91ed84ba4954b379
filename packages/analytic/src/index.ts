export * from './deviations/index.ts';
export * from './gaussian/index.ts';
export * from './markov.ts';
export * from './measured/index.ts';
