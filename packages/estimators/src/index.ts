export * from './gaussian/index.ts';
export * from './general.ts';
