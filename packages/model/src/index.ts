export { buildModel } from './build.ts';
export * from './model-data.ts';
export * from './model-spec.ts';
export * from './plugins/check-source.ts';
export * from './plugins/definitions.ts';
export { loadPlugins } from './plugins/load.ts';
export * from './reader.ts';
export * from './registry.ts';
export { parseQuantity, type Units } from './units/quantity.ts';
