import { closest, distance } from 'fastest-levenshtein';
import { InputError, messageOf } from './errors.ts';

/**
 * The encoding of a text file, from its first bytes: a byte-order mark, or the zero bytes that ASCII
 * characters have in UTF-16. A `TextDecoder` for it drops the mark.
 */
export function encodingOf(head: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const [first, second] = head;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
};

/** The error for a file that the system would not let us read. */
export function unreadable(file: string, error: unknown): InputError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return new InputError(`Cannot read ${file}: ${cause}.`);
}

/** The choice that a word is probably a slip for, if there is one. */
export function nearestWord(word: string, choices: readonly string[]): string | undefined {
  if (choices.length === 0 || word.length > 100) return undefined;
  const plain = (text: string) => text.toLowerCase().replace(/[-_ ]/g, '');
  const [typed, known] = [plain(word), choices.map(plain)];
  const best = closest(typed, known);
  if (distance(typed, best) <= Math.max(typed.length > 3 ? 2 : 1, typed.length / 3))
    return choices[known.indexOf(best)];
  return choices.find(
    (_, i) => typed.length > 1 && (known[i].startsWith(typed) || typed.startsWith(known[i])),
  );
}
