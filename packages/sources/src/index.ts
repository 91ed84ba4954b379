export { chainSource, constantSource } from './chain-source.ts';
export * from './define-source.ts';
export * from './field.ts';
export { populationLaw } from './flows/population.ts';
export * from './gaussian/index.ts';
export * from './mean-rate.ts';
export * from './replay-source.ts';
export * from './source-types.ts';
