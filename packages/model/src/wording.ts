import { nearestWord } from '@spillway/core';

const LONGEST_QUOTE = 60;

/** A user's value, as a message shows it. */
export function shown(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
  }
  if (value === null) return 'nothing';
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' ? 'a map' : String(value);
}

/** Says that a word is none of the choices, and which is nearest. */
export function unknownWord(what: string, word: unknown, choices: readonly string[]): string {
  const nearest = nearestWord(String(word), choices);
  const hint = nearest === undefined ? '.' : `: did you mean "${nearest}"?`;
  const listed = choices.length > 30 ? [...choices.slice(0, 30), '…'] : choices;
  return `unknown ${what} ${shown(word)}${hint} Choose from ${listed.join(', ')}`;
}

export function withCommas(count: number): string {
  return count.toLocaleString('en-US');
}
