import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { command, root } from './command.ts';

export const toyPlugin = join(root, 'test/support/toy-method.mjs');
export const toy = { method: 'toy', plugins: [toyPlugin] };
export const toyFlags = ['--method', 'toy', '--plugin', toyPlugin];

const MODES = ['sound', 'hang', 'hang in pilot', 'exit', 'exit once', 'throw'];

/** A model for the toy method. Its pause changes no result. */
export function toyModel({ mode = 'sound', pause = 0, levels = [2, 5] } = {}) {
  const source = {
    type: 'on-off',
    count: MODES.indexOf(mode) + 1,
    rate: pause + 0.5,
    onTime: 1,
    offTime: 99,
  };
  return { sources: [source], queue: { capacity: source.rate / 2 }, levels, measures: ['overflow'] };
}

/** Two ON-OFF sources in a fluid queue. */
export const pair = {
  sources: [{ type: 'on-off', count: 2, rate: 1, onTime: 1, offTime: 3 }],
  queue: { capacity: 0.9 },
  levels: [1, 8],
};

/** Starts the built command, and kills it when the test ends. */
export function launch(args, onTestFinished, env = {}) {
  const child = spawn(process.execPath, [command, ...args], { env: { ...process.env, ...env } });
  const launched = { child, stdout: '', stderr: '', exit: once(child, 'close').then(([code]) => code) };
  child.stdout.on('data', (text) => {
    launched.stdout += text;
  });
  child.stderr.on('data', (text) => {
    launched.stderr += text;
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  return launched;
}

/** For `vi.waitFor`: generous, because no test measures speed. */
export const PATIENTLY = { timeout: 90_000, interval: 50 };
