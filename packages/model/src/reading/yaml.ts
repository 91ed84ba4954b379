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
  type YAMLError,
} from 'yaml';
import { shown } from '../wording.ts';

/** How many values aliases may add to a file. */
const MOST_ALIASED = 2_000_000;

function parse(text: string): { document: Document; lineAt: (offset: number) => number } {
  const lineCounter = new LineCounter();
  // The parser's own search for repeated keys takes quadratic time, and does not name the key.
  const options = { lineCounter, merge: true, prettyErrors: false, uniqueKeys: false, stringKeys: true };
  return {
    document: parseDocument(text, { ...options, logLevel: 'error' }),
    lineAt: (offset) => lineCounter.linePos(offset).line,
  };
}

function problemOf({ code, message }: YAMLError): string {
  if (code === 'MULTIPLE_DOCS')
    return 'a second YAML document starts here. Give each model a file, or use sweep';
  if (code === 'TAG_RESOLVE_FAILED') return `${message}. A model file is plain data, without tags`;
  return `not valid YAML or JSON: ${message.replace(/\.$/, '')}`;
}

/** Refuses repeated keys, and aliases that lead nowhere, into themselves or to more than memory holds. */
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
    const size = isCollection(node)
      ? (node.items as unknown[]).reduce((total: number, item) => total + sizeOf(item), 1)
      : 1;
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
    if (fault) refuseAt(fault.pos[0], problemOf(fault));
    checkNodes(document.contents, (node, problem) =>
      refuseAt((isNode(node) && node.range?.[0]) || 0, problem),
    );
    return document.toJS({ maxAliasCount: -1 });
  } catch (error) {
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
