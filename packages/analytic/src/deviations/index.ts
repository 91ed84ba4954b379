export * from './arguments.ts';
export * from './bridge.ts';
export * from './overflow-path.ts';
export * from './path-cost.ts';
export * from './rate-function.ts';
export * from './spells.ts';
