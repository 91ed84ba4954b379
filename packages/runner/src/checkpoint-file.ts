import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { InputError, unreadable, writeAtomically } from '@spillway/core';

const FORMAT = 1;
const OPENING = '{"spillway":"checkpoint"';
const SECONDS_BETWEEN_SAVES = 3;
/** Large checkpoints are saved less often: a megabyte takes about a hundredth of this to write. */
const SECONDS_PER_MEGABYTE = 1.5;

const checksumOf = (text: string) => createHash('sha256').update(text).digest('hex');

/** Returns the size of the content. */
export function writeCheckpoint(file: string, content: unknown): number {
  const text = JSON.stringify(content);
  writeAtomically(file, `${OPENING},"format":${FORMAT},"sha256":"${checksumOf(text)}","content":${text}}\n`);
  return text.length;
}

function parse(text: string): { spillway?: unknown; format?: unknown; sha256?: unknown; content?: unknown } {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return {};
  }
}

export function refusal(file: string, problem: string): InputError {
  return new InputError(`${file} ${problem} The file is untouched.`);
}

/** What `writeCheckpoint` was given, or undefined if there is no such file. */
export function readCheckpoint(file: string): unknown {
  let text: string;
  try {
    text = readFileSync(file, 'utf8');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw unreadable(`the checkpoint ${file}`, error);
  }
  const { spillway, format, sha256, content } = parse(text);
  const damaged = (how: string) => refusal(file, `is damaged: ${how}. Restore a copy, or name a new file.`);
  if (spillway !== 'checkpoint') {
    if (OPENING.startsWith(text.slice(0, OPENING.length))) throw damaged('it is cut short or garbled');
    throw refusal(file, 'is not a checkpoint of Spillway, or is damaged. Name another file.');
  }
  if (format !== FORMAT) {
    throw refusal(
      file,
      `has checkpoint format ${format}, and this release reads ${FORMAT}. Use a later one.`,
    );
  }
  if (content === undefined || sha256 !== checksumOf(JSON.stringify(content)))
    throw damaged('its checksum does not match');
  return content;
}

/** Saves now, to show at once a file that cannot be written. The function returned saves again if it is time. */
export function saveRegularly(save: () => number): () => void {
  let due = 0;
  const saveIfDue = () => {
    if (performance.now() < due) return;
    const megabytes = save() / 1e6;
    due = performance.now() + 1000 * Math.max(SECONDS_BETWEEN_SAVES, megabytes * SECONDS_PER_MEGABYTE);
  };
  saveIfDue();
  return saveIfDue;
}
