import { InvalidArgumentError } from 'commander';

// These read the text of a flag. The library checks the range of its value.

const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

export function parseNumber(text: string): number {
  if (!DECIMAL.test(text.trim())) throw new InvalidArgumentError('It must be a number, such as 4 or 1e6.');
  return Number(text);
}

/** `0.05` or `5%`. */
export function parseShare(text: string): number {
  const number = text.replace(/%$/, '').trim();
  if (!DECIMAL.test(number)) throw new InvalidArgumentError('It must be a share, such as 0.05 or 5%.');
  return number === text.trim() ? Number(number) : Number((Number(number) / 100).toPrecision(15));
}

/** For a flag that may be given several times. */
export function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}
