import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Chromium's program, if it is on the PATH. */
export const chromiumFile = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
  .find((file) => existsSync(file));
