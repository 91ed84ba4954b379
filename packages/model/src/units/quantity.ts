import { type Dimension, InputError, splitQuantity, type TimeKind } from '@spillway/core';
import { shown } from '../wording.ts';
import { type AmountUnit, type Unit, unitNamed } from './names.ts';

/** What the numbers of a case, and so of its results, are counted in. */
export interface Units {
  /** Absent where amounts are plain numbers. */
  amount?: AmountUnit;
  /** Absent in continuous time where no quantity names a unit of time. */
  time?: 'second' | 'slot';
  /** The length of a slot in seconds, if the model gives it. */
  slot?: number;
}

export interface Quantity {
  text: string;
  number: number;
  /** Absent for a plain number. */
  unit?: Unit;
}

export type Refuse = (problem: string) => never;

const DESCRIBED: Record<Dimension, [what: string, examples: string]> = {
  amount: ['an amount', '64 KiB, 1500 B, 2 Mbit or 100 packets'],
  rate: ['a rate', '10 Mbit/s, 1.5 MB/s or 800 packets/s'],
  duration: ['a time', '250 ms, 2 s, 5 min or 40 slots'],
  frequency: ['a frequency', '10/s, 3/min or 50 Hz'],
};

/** Splits text such as `10 Mbit/s` into its number and its unit. */
export function readQuantity(text: string, dimension: Dimension | undefined, refuse: Refuse): Quantity {
  const { number, name } = splitQuantity(text);
  if (Number.isFinite(number) && name === '') return { text, number };
  if (dimension === undefined) return refuse(`must be a plain number, not ${shown(text)}`);
  const [what, examples] = DESCRIBED[dimension];
  if (!Number.isFinite(number) || /^[,_\d]/.test(name)) {
    refuse(
      `must be a number such as 1500.5, or ${what} with its unit such as ${examples}, not ${shown(text)}`,
    );
  }
  if (/^KB(?![a-oq-z])/.test(name)) refuse('KB may be 1,000 or 1,024 bytes: write kB or KiB');
  const unit =
    unitNamed(name) ?? refuse(`unknown unit ${shown(name)}. Write ${what} as ${examples}; case matters`);
  return { text, number, unit };
}

/** How many of the model's units of time there are in a quantity's. */
function timeSpan(
  { text, unit }: Quantity,
  time: TimeKind,
  slot: number | undefined,
  refuse: Refuse,
): number {
  if (unit?.time === undefined) return 1;
  if (unit.time === 'slot') {
    return time === 'slotted'
      ? 1
      : refuse(`${shown(text)} counts slots, but the model is in continuous time`);
  }
  if (time === 'continuous') return unit.time;
  return (
    unit.time /
    (slot ?? refuse(`${shown(text)} needs the length of a slot: add one to the model, such as slot: 1 ms`))
  );
}

/** The number of base units: bits, packets or cells, and seconds or slots. */
export function inBaseUnits(
  quantity: Quantity,
  dimension: Dimension,
  time: TimeKind,
  slot: number | undefined,
  refuse: Refuse,
): number {
  const { text, number, unit } = quantity;
  if (unit === undefined) return number;
  // 100/s is a rate of things without a name.
  if (unit.dimension !== dimension && !(unit.dimension === 'frequency' && dimension === 'rate')) {
    const [what, examples] = DESCRIBED[dimension];
    refuse(`must be ${what}, such as ${examples}, but ${shown(text)} is ${DESCRIBED[unit.dimension][0]}`);
  }
  const span = timeSpan(quantity, time, slot, refuse);
  // Rounding keeps 70 ms at exactly 7 slots of 10 ms.
  return Number((number * unit.size * (dimension === 'duration' ? span : 1 / span)).toPrecision(15));
}

/**
 * A flag's value in the base units of a case. A plain number is taken to be in them already.
 * `place` names the flag in messages.
 */
export function parseQuantity(
  value: string | number,
  dimension: Dimension,
  units: Units,
  place: string,
): number {
  if (typeof value === 'number') return value;
  const refuse: Refuse = (problem) => {
    throw new InputError(`${place}: ${problem}.`);
  };
  const quantity = readQuantity(value, dimension, refuse);
  const number = inBaseUnits(
    quantity,
    dimension,
    units.time === 'slot' ? 'slotted' : 'continuous',
    units.slot,
    refuse,
  );
  const amount = quantity.unit?.amount;
  if (amount !== undefined && amount !== units.amount) {
    refuse(
      `${shown(value)} counts ${amount}s, but the model's amounts are ${units.amount ?? 'plain number'}s`,
    );
  }
  return number;
}
