import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: {
    index: 'packages/spillway/src/index.ts',
    worker: 'packages/spillway/src/worker.ts',
    cli: 'packages/cli/src/main.ts',
  },
  platform: 'node',
  target: 'node20',
  fixedExtension: false,
  dts: !process.env.SPILLWAY_SKIP_TYPES,
  deps: { onlyBundle: [/^@stdlib\//, 'debug', 'ms'] },
  // A thread should load only the libraries that it uses.
  treeshake: { moduleSideEffects: 'no-external' },
  checks: { pluginTimings: false },
});
