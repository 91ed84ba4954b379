import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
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
  hooks: {
    async 'build:done'() {
      const { modelSchema } = await import(pathToFileURL('dist/index.js'));
      writeFileSync('dist/model.schema.json', `${JSON.stringify(await modelSchema(), null, 2)}\n`);
    },
  },
  checks: { pluginTimings: false },
});
