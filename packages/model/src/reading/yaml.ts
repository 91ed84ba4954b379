import { InputError, messageOf } from '@spillway/core';
import {
  type Document,
  isAlias,
  isCollection,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  type ScalarTag,
  type YAMLError,
} from 'yaml';
import { shown } from '../wording.ts';
import { withoutNumberLists } from './number-lists.ts';

/** How many values aliases may add to a file. */
const MOST_ALIASED = 2_000_000;

/** How many values the parser may see, at about a kilobyte each. */
const MOST_PARSED = 1_000_000;

class TooLarge extends Error {}

/** Judged by the marks that come before a value. */
function isTooLarge(text: string): boolean {
  const marks = /[,:[{]|[-?]\s/g;
  let count = 0;
  while (count <= MOST_PARSED && marks.test(text)) count++;
  return count > MOST_PARSED;
}

interface Parsed {
  document: Document;
  lineAt(offset: number): number;
}

function parseWith(text: string, customTags: ScalarTag[]): Parsed {
  if (isTooLarge(text)) throw new TooLarge();
  const lineCounter = new LineCounter();
  // The parser's own search for repeated keys takes quadratic time, and does not name the key.
  const options = {
    lineCounter,
    customTags,
    merge: true,
    prettyErrors: false,
    uniqueKeys: false,
    stringKeys: true,
  };
  const document = parseDocument(text, { ...options, logLevel: 'error' });
  return { document, lineAt: (offset) => lineCounter.linePos(offset).line };
}

function parse(written: string): Parsed {
  // Text that is pasted from a web page has no-break spaces where YAML needs plain ones.
  const text = written.includes('\u00a0')
    ? written.replace(/(^|[:,-])[ \u00a0]+/gm, (spaces) => spaces.replaceAll('\u00a0', ' '))
    : written;
  const shortened = withoutNumberLists(text);
  if (shortened.text === text) return parseWith(text, []);
  const parsed = parseWith(shortened.text, [shortened.tag]);
  // A fault is best reported from the text as it was written.
  const stands = shortened.allPutBack() && (parsed.document.errors.length === 0 || isTooLarge(text));
  return stands ? parsed : parseWith(text, []);
}

function problemOf({ code, message }: YAMLError, line: string): string {
  if (/^\s*(\/[/*]|```)/.test(line))
    return `${shown(line.trim())} is not YAML or JSON: remove it. A comment starts with #`;
  if (code === 'MULTIPLE_DOCS')
    return 'a second YAML document starts here. Give each model a file, or use sweep';
  if (code === 'TAG_RESOLVE_FAILED') return `${message}. A model file is plain data, without tags`;
  return `not valid YAML or JSON: ${message.replace(/\.$/, '')}`;
}

/** Refuses repeated keys, thousands with commas, and aliases that lead nowhere, into themselves or to more than memory holds. */
function checkNodes(root: unknown, refuse: (node: unknown, problem: string) => never): void {
  const sizes = new Map<string, number>();
  let aliased = 0;
  function sizeOf(node: unknown): number {
    if (isPair(node)) return sizeOf(node.key) + sizeOf(node.value);
    if (isAlias(node)) {
      const size =
        sizes.get(node.source) ??
        refuse(node, `the alias *${node.source} has no anchor &${node.source} before it`);
      aliased += size;
      if (aliased > MOST_ALIASED)
        refuse(node, 'runaway aliases: they expand past the limit of 2,000,000 values');
      return size;
    }
    if (!isNode(node)) return 1;
    if (node.anchor) sizes.set(node.anchor, Infinity);
    if (isMap(node)) {
      const keys = new Set<string>();
      for (const { key } of node.items) {
        if (keys.has(String(key))) refuse(key, `duplicate key ${shown(String(key))}: give each key once`);
        keys.add(String(key));
      }
    }
    if (isSeq(node) && node.flow) {
      const group = node.items
        .slice(1)
        .find((item) => isScalar(item) && item.type === 'PLAIN' && /^0\d\d\b/.test(item.source ?? ''));
      if (group)
        refuse(group, 'a comma parts the items of a list, so write numbers without one: 1000, not 1,000');
    }
    const items: unknown = isCollection(node) ? node.items : isScalar(node) && node.value;
    const size = Array.isArray(items) ? items.reduce((total: number, item) => total + sizeOf(item), 1) : 1;
    if (node.anchor) sizes.set(node.anchor, size);
    return size;
  }
  sizeOf(root);
}

export function parseYaml(text: string, file: string): unknown {
  try {
    const { document, lineAt } = parse(text);
    const refuseAt = (offset: number, problem: string): never => {
      throw new InputError(`${file}, line ${lineAt(offset)}: ${problem}.`);
    };
    const fault = document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
    if (fault) refuseAt(fault.pos[0], problemOf(fault, text.split('\n')[lineAt(fault.pos[0]) - 1] ?? ''));
    checkNodes(document.contents, (node, problem) =>
      refuseAt((isNode(node) && node.range?.[0]) || 0, problem),
    );
    return document.toJS({ maxAliasCount: -1 });
  } catch (error) {
    if (error instanceof TooLarge) {
      throw new InputError(
        `${file}: past the limit of 1,000,000 values in YAML, long lists of plain numbers aside. Write the model as JSON.`,
      );
    }
    throw error instanceof InputError
      ? error
      : new InputError(`${file}: not valid YAML or JSON: ${messageOf(error)}.`);
  }
}

/** The line of the last of the keys that the text has. */
export function lineOf(text: string, keys: (string | number)[]): number | undefined {
  const { document, lineAt } = parse(text);
  let node: unknown = document.contents;
  let offset: number | undefined;
  for (const key of keys) {
    if (isAlias(node)) node = node.resolve(document);
    const pair = isMap(node)
      ? node.items.find((item) => isScalar(item.key) && item.key.value === String(key))
      : undefined;
    const start = isSeq(node) ? node.items[Number(key)] : pair?.key;
    if (!isNode(start)) break;
    offset = start.range?.[0];
    node = pair ? pair.value : start;
  }
  return offset === undefined ? undefined : lineAt(offset);
}
