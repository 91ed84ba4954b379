import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const command = join(root, 'dist/cli.js');

/** A folder that goes when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'spillway-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A file that holds the text or bytes given; anything else is written as JSON. */
export function scratchFile(name, content) {
  const file = join(scratchFolder(), name);
  const verbatim = typeof content === 'string' || content instanceof Uint8Array;
  writeFileSync(file, verbatim ? content : JSON.stringify(content));
  return file;
}

/** Runs the built command from the project's root. */
export function spillway(args, options = {}) {
  return spawnSync(process.execPath, [command, ...args], { cwd: root, encoding: 'utf8', ...options });
}
