import type { Feature, Question } from '@spillway/core';
import type { CheckedMeasure } from '../checking/measures.ts';
import { measureOf } from '../checking/module.ts';
import type { Process } from '../process/process.ts';
import { FEW_ENTRIES, type Field } from './fields.ts';

/** What the tours have seen, from which the features follow. */
export interface Layout {
  fields: Field[];
  /** The counts that play no part in the steady state. */
  idle: Field[];
  timeWasRead: boolean;
  /** The least and the greatest finite value of each hint, which stand in for infinite ones. */
  hintRanges: [number, number][];
  /** For each event: the most clocks under way together, whether any had an age or a phase that matters, and the rates of the phases. */
  clocks: { most: number; timed: boolean; phased: boolean; slowest: number; fastest: number }[];
}

/** Every feature is read at every step of a search, so only the first few of a very wide state are offered. */
const MOST_FEATURES = 48;
/** A phase is long if it lasts this many times the shortest. */
const LONG = 8;
const NONE: unknown[] = [];

function finite(value: unknown): number {
  if (typeof value === 'number') return value - value === 0 ? value : 0;
  return value === true ? 1 : 0;
}

function sumOf(list: unknown[]): number {
  let total = 0;
  for (let i = 0; i < list.length; i++) total += finite(list[i]);
  return total;
}

/** The entry that is largest, or next to it, once multiplied by the sign. 0 if there is none. */
function ranked(list: unknown[], sign: number, second: boolean): number {
  let first = -Infinity;
  let next = -Infinity;
  for (let i = 0; i < list.length; i++) {
    const value = sign * finite(list[i]);
    if (value > next) next = Math.min(value, first);
    if (value > first) first = value;
  }
  return finite(sign * (second ? next : first));
}

/** A clock reading of 0 or less stands for none, as does an infinite one. */
function earliest(list: unknown[]): number {
  let least = Infinity;
  for (let i = 0; i < list.length; i++) {
    const reading = finite(list[i]);
    if (reading > 0 && reading < least) least = reading;
  }
  return finite(least);
}

function stateFeature(name: string, value: () => number): Feature {
  return { name, role: 'state', value };
}

function ageFeature(name: string, process: Process, reading: () => number): Feature {
  const value = () => {
    const since = reading();
    return since > 0 ? process.now - since : 0;
  };
  return { name, role: 'state', value, slope: () => (reading() > 0 ? 1 : 0) };
}

function listFeatures(field: Field, process: Process, isReading: boolean): Feature[] {
  const { name, read, shortest, longest, holdsNumbers } = field;
  const list = () => {
    const value = read(process.state);
    return Array.isArray(value) ? value : NONE;
  };
  const isFixed = shortest === longest && longest > 0;
  const isColumn = name.includes('[].');
  const features = isFixed || isColumn ? [] : [stateFeature(`the length of ${name}`, () => list().length)];
  if (!holdsNumbers || field.holdsIds) return features;
  if (isReading) features.push(ageFeature(`the greatest age in ${name}`, process, () => earliest(list())));
  else if (!isFixed || longest > 1) {
    features.push(
      stateFeature(`the sum of ${name}`, () => sumOf(list())),
      stateFeature(`the largest of ${name}`, () => ranked(list(), 1, false)),
    );
    if (isFixed && longest > 2) {
      features.push(
        stateFeature(`the second largest of ${name}`, () => ranked(list(), 1, true)),
        stateFeature(`the least of ${name}`, () => ranked(list(), -1, false)),
      );
    }
  }
  for (let i = 0; isFixed && longest <= FEW_ENTRIES && i < longest; i++) {
    const [label, entry] = [
      isColumn ? name.replace('[]', `[${i}]`) : `${name}[${i}]`,
      () => finite(list()[i]),
    ];
    features.push(isReading ? ageFeature(`the age of ${label}`, process, entry) : stateFeature(label, entry));
  }
  return features;
}

function fieldFeatures(field: Field, process: Process, isReading: boolean): Feature[] {
  if (field.isList) return listFeatures(field, process, isReading);
  if (field.holdsIds) return [];
  const { name, read } = field;
  const { state } = process;
  const value = () => finite(read(state));
  return [isReading ? ageFeature(`the age of ${name}`, process, value) : stateFeature(name, value)];
}

function clockFeatures(process: Process, event: number, seen: Layout['clocks'][number]): Feature[] {
  const { agenda, module } = process;
  const { name, after } = module.events[event];
  const [staged, timed] = [agenda.staged[event].all, agenda.timed.all];
  function overTimed(ages: boolean): number {
    let total = 0;
    for (let i = 0; i < timed.length; i++)
      if (timed[i].event === event) total += ages ? agenda.local - timed[i].began : 1;
    return total;
  }
  function meanTimeLeft(): number {
    let total = 0;
    for (let i = 0; i < staged.length; i++) total += staged[i].stages / staged[i].rate;
    return total;
  }
  function inLongPhase(): number {
    let count = 0;
    for (let i = 0; i < staged.length; i++) if (LONG * staged[i].rate < seen.fastest) count++;
    return count;
  }
  const features: Feature[] = [];
  if (seen.most > (after ? 1 : 0))
    features.push(stateFeature(`the number of ${name} under way`, () => staged.length + overTimed(false)));
  // Beside the short phases, the time left hardly tells one long phase from two.
  if (seen.most > 1 && LONG * seen.slowest < seen.fastest)
    features.push(stateFeature(`the number of long ${name} under way`, inLongPhase));
  else if (seen.phased) features.push(stateFeature(`the mean time left until ${name}`, meanTimeLeft));
  if (seen.timed) {
    const label = seen.most > 1 ? `the sum of the ages of ${name}` : `the age of ${name}`;
    features.push({ ...stateFeature(label, () => overTimed(true)), slope: () => overTimed(false) });
  }
  return features;
}

/** `(s) => s.down` is "down". Anything longer goes by its measure's name. */
function nameOfWatched({ watch, name }: CheckedMeasure): string {
  const [, field] = /^\(?\w+\)?\s*=>\s*\w+\.([\w.]+(?:\[\d+\])?)$/.exec(String(watch)) ?? [];
  return field ?? `the value that ${name} watches`;
}

function hintFeature(process: Process, index: number, layout: Layout): Feature {
  const [least, greatest] = layout.hintRanges[index];
  const value = () => {
    const hint = process.hint(index);
    return hint - hint === 0 ? hint : finite(hint < 0 ? least : greatest);
  };
  const name = layout.hintRanges.length > 1 ? `importance[${index}]` : 'the importance';
  return { name, role: 'hint', value };
}

/** The watched value, the hints, the state and the clocks. */
export function featuresOf(process: Process, question: Question, layout: Layout): Feature[] {
  const measure = measureOf(process.module, question);
  const series = process.module.observed.indexOf(measure.observed as string);
  const { last } = process.observations;
  const watched: Feature =
    series < 0
      ? { name: nameOfWatched(measure), role: 'watched', value: () => process.valueOf(measure) }
      : { name: `the last ${measure.observed} observed`, role: 'watched', value: () => last[series] };
  const ofState = layout.fields.flatMap((field) => {
    const isReading = layout.timeWasRead && field.followsTime;
    return layout.idle.includes(field) && !isReading ? [] : fieldFeatures(field, process, isReading);
  });
  return [
    watched,
    ...layout.hintRanges.map((_, index) => hintFeature(process, index, layout)),
    ...ofState,
    ...layout.clocks.flatMap((seen, event) => clockFeatures(process, event, seen)),
  ].slice(0, MOST_FEATURES);
}
