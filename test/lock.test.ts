import { existsSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { alone } from '../.tools/lock.mjs';
import { scratchFile, scratchFolder } from './support/command.ts';

test('two set-ups that start at once take turns, also when the first fails', async () => {
  const [lock, steps] = [join(scratchFolder(), 'lock'), []];
  const notice = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => notice.mockRestore());
  const first = alone(lock, async () => {
    await setTimeout(50);
    steps.push('first');
    throw new Error('no network');
  });
  const second = alone(lock, () => steps.push('second'));
  await expect(first).rejects.toThrow('no network');
  await second;
  expect(steps).toEqual(['first', 'second']);
  expect(notice).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Waiting'));
  expect(existsSync(lock)).toBe(false);
});

test('the lock of a set-up that was killed is taken over', async () => {
  const lock = scratchFile('lock', '');
  utimesSync(lock, 0, 0);
  let done = false;
  await alone(lock, () => {
    done = true;
  });
  expect(done).toBe(true);
});
