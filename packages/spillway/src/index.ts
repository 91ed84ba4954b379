export * from './api/analysis.ts';
export * from './api/compare.ts';
export * from './api/engine.ts';
export * from './api/extending.ts';
export * from './api/gaussian.ts';
export * from './api/measured.ts';
export * from './api/running.ts';
