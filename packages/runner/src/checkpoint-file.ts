import { readFileSync } from 'node:fs';
import { InputError, messageOf, writeAtomically } from '@spillway/core';
import { digestOf } from './job-run.ts';

const FORMAT = 1;
const OPENING = '{"spillway":"checkpoint"';
const SECONDS_BETWEEN_SAVES = 2;
/** Large checkpoints are saved less often, so that saving takes at most this share of the time. */
const SAVING_SHARE = 0.01;

export function writeCheckpoint(file: string, content: unknown): void {
  const seal = `"format":${FORMAT},"sha256":"${digestOf(content)}"`;
  writeAtomically(file, `${OPENING},${seal},"content":${JSON.stringify(content)}}\n`);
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
    throw new InputError(`Cannot read the checkpoint ${file}: ${messageOf(error)}.`);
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
  if (content === undefined || sha256 !== digestOf(content)) throw damaged('its checksum does not match');
  return content;
}

/** Saves now, to show at once a file that cannot be written. The function returned saves again if it is time. */
export function saveRegularly(save: () => void): () => void {
  let due = 0;
  const saveIfDue = () => {
    const began = performance.now();
    if (began < due) return;
    save();
    due = began + Math.max(1000 * SECONDS_BETWEEN_SAVES, (performance.now() - began) / SAVING_SHARE);
  };
  saveIfDue();
  return saveIfDue;
}
