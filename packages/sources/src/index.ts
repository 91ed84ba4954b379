export * from './basic.ts';
export * from './gaussian/index.ts';
