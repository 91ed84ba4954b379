import { harmlessLines } from '@spillway/report';

/** A mistyped flag can put a URL into any message, so its user and password are always taken out. */
function withoutCredentials(text: string): string {
  return text.replace(/(:\/\/)\S*@/g, '$1***@');
}

/** Writes a message to standard error. Whatever it quotes stays text. */
export function say(message: string): void {
  process.stderr.write(`${harmlessLines(withoutCredentials(message.trimEnd()))}\n`);
}
