import { EXIT } from './exit.ts';
import { say } from './messages.ts';

/** npm and the launcher each pass a Ctrl-C on, so one key press arrives several times within this span. */
const ECHO_MILLISECONDS = 1000;

/**
 * A signal that Ctrl-C and SIGTERM abort, for the rest of the process. The command then prints what it has
 * and exits 130; a second Ctrl-C ends it at once.
 */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  let first = 0;
  const interrupt = () => {
    if (!controller.signal.aborted) {
      first = performance.now();
      process.exitCode = EXIT.interrupted;
      controller.abort();
      // Node drops its handlers as it shuts down, and an echo that came then would replace the exit code.
      setTimeout(() => {}, ECHO_MILLISECONDS / 3);
    } else if (performance.now() - first >= ECHO_MILLISECONDS) {
      say('Stopped at once.');
      process.exit(EXIT.interrupted);
    }
  };
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  return controller.signal;
}
