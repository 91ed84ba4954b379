import { closeSync, openSync, rmSync, statSync, utimesSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';

const TOUCH_MILLISECONDS = 1000;
/** A lock that has gone untouched for this long belongs to a process that was killed. */
const STALE_MILLISECONDS = 15_000;

function take(file) {
  const touched = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (Date.now() - touched > STALE_MILLISECONDS) rmSync(file, { force: true });
  try {
    closeSync(openSync(file, 'wx'));
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}

/** Does `work` while no other process does, even one on another machine that shares the folder. */
export async function alone(file, work) {
  if (!take(file)) {
    console.error('Waiting for another command to finish setting up...');
    while (!take(file)) await setTimeout(100 + 200 * Math.random());
  }
  const touching = setInterval(() => utimesSync(file, new Date(), new Date()), TOUCH_MILLISECONDS);
  const release = () => rmSync(file, { force: true });
  process.on('exit', release);
  try {
    await work();
  } finally {
    clearInterval(touching);
    process.off('exit', release);
    release();
  }
}
