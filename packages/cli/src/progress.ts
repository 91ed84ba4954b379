import type { Progress } from '@spillway/spillway';
import { CLEAR_LINE, onTerminal } from './messages.ts';

const BAR = 20;
const REDRAW_MILLISECONDS = 200;

function durationText(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

function progressText({ done, total, share, secondsLeft = Number.NaN }: Progress): string {
  const bar = '#'.repeat(Math.round(BAR * Math.min(1, share))).padEnd(BAR, '.');
  const left = Number.isFinite(secondsLeft) ? `, about ${durationText(secondsLeft)} left` : '';
  return `[${bar}] ${Math.floor(100 * share)}%  ${done} of ${total} answers${left}`;
}

/** Shows the progress of `work` on one line of standard error, if that is a terminal, and then wipes it. */
export async function withProgress<T>(
  work: (onProgress?: (progress: Progress) => void) => Promise<T>,
): Promise<T> {
  const { stderr } = process;
  if (!onTerminal) return work();
  let drawn = performance.now();
  try {
    return await work((progress) => {
      if (performance.now() - drawn < REDRAW_MILLISECONDS) return;
      drawn = performance.now();
      stderr.write(CLEAR_LINE + progressText(progress).slice(0, (stderr.columns || 80) - 1));
    });
  } finally {
    stderr.write(CLEAR_LINE);
  }
}
