import { FieldError, within } from '../field-error.ts';
import { isMapping, type Mapping } from '../shape.ts';
import { shown, unknownWord, withCommas } from '../wording.ts';

export const MOST_ROWS = 100_000;

/** One value that a sweep sets. */
export interface Setting {
  /** As it was written, such as `sources.0.count`. */
  path: string;
  value: unknown;
  /** The keys that lead to it in the file. */
  origin: (string | number)[];
}

/** A fault in the sweep itself. Its keys hold dots, so a field's name would not lead to it. */
export class SweepError extends FieldError {
  readonly origin: Setting['origin'];

  constructor(origin: Setting['origin'], problem: string) {
    super(origin.join('.'), problem);
    this.origin = origin;
  }
}

function checkCaseCount(count: number): void {
  if (count === 0) throw new FieldError('sweep', 'is empty: give it at least one case, or leave it out');
  if (count <= MOST_ROWS) return;
  const cases = count < 1e15 ? withCommas(count) : 'countless';
  throw new FieldError('sweep', `has ${cases} cases, past the limit of 100,000 result rows`);
}

function listedCases(entries: unknown[]): Setting[][] {
  checkCaseCount(entries.length);
  return entries.map((entry, i) => {
    if (!isMapping(entry))
      throw new SweepError(['sweep', i], `must be a map such as {queue.capacity: 4}, not ${shown(entry)}`);
    return Object.entries(entry).map(([path, value]) => ({ path, value, origin: ['sweep', i, path] }));
  });
}

/** The first key changes slowest. */
function gridCases(grid: Mapping): Setting[][] {
  const axes = Object.entries(grid).map(([path, values]) => {
    if (!Array.isArray(values) || values.length === 0) {
      const given = Array.isArray(values) ? 'an empty one' : shown(values);
      throw new SweepError(['sweep', path], `must be a list of the values to try, not ${given}`);
    }
    return values.map((value, i): Setting => ({ path, value, origin: ['sweep', path, i] }));
  });
  checkCaseCount(axes.length === 0 ? 0 : axes.reduce((count, axis) => count * axis.length, 1));
  return axes.reduce<Setting[][]>(
    (cases, axis) => cases.flatMap((settings) => axis.map((setting) => [...settings, setting])),
    [[]],
  );
}

/** The settings of each case. Without a sweep there is one case, which has none. */
export function casesOf(sweep: unknown): Setting[][] {
  if (sweep === undefined || sweep === null) return [[]];
  if (Array.isArray(sweep)) return listedCases(sweep);
  if (isMapping(sweep)) return gridCases(sweep);
  throw new FieldError('sweep', `must be a list of cases or a map of lists, not ${shown(sweep)}`);
}

/** `sources[0].count` is `sources.0.count`. */
export function keysOf(path: string): string[] {
  return path.replace(/\[(\d+)\]/g, '.$1').split('.');
}

const UNSETTABLE = ['', '__proto__', 'constructor', 'prototype', 'sweep'];

/** A copy with one value set. It shares all that the path does not pass through. */
function withSetting(node: unknown, field: string, [key, ...rest]: string[], setting: Setting): unknown {
  if (key === undefined) return setting.value;
  const refuse = (problem: string): never => {
    throw new SweepError(setting.origin, problem);
  };
  if (UNSETTABLE.includes(key))
    refuse(`${shown(key)} cannot be part of a path. A path looks like sources.0.count`);
  const inner = within(field, key);
  if (Array.isArray(node)) {
    if (!/^\d+$/.test(key) || Number(key) >= node.length) {
      refuse(`there is no ${inner}: ${field} is a list of ${node.length}, numbered from 0`);
    }
    return node.with(Number(key), withSetting(node[Number(key)], inner, rest, setting));
  }
  if (!isMapping(node))
    return refuse(`there is no ${inner}: ${field} is ${shown(node)}. Set the whole of ${field}`);
  if (rest.length > 0 && !Object.hasOwn(node, key)) refuse(unknownWord('key', key, Object.keys(node)));
  return { ...node, [key]: withSetting(node[key], inner, rest, setting) };
}

/** One case, as a model of its own. */
export function applySettings(content: Mapping, settings: Setting[]): Mapping {
  const { sweep: _, ...base } = content;
  return settings.reduce(
    (model, setting) => withSetting(model, '', keysOf(setting.path), setting) as Mapping,
    base,
  );
}
