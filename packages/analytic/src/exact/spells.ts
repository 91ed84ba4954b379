import { normalized, sum, type TimeKind } from '@spillway/core';
import { passages, type Walk } from './passages.ts';

/**
 * The share of spells above capacity that last longer than each level or, `byArea`, that bring more. A spell is
 * a walk that rises through the congested states until it leaves them, for one state that falls for ever.
 */
export function spellTails(
  { regime, law }: Walk,
  time: TimeKind,
  byArea: boolean,
  levels: number[],
): number[] {
  const { matrix, drift } = regime;
  const congested = [...drift.keys()].filter((state) => drift[state] > 0);
  const calm = [...drift.keys()].filter((state) => drift[state] <= 0);
  const onsets = normalized(congested.map((j) => sum(calm.map((i) => law[i] * matrix[i][j]))));
  const rises = congested.map((state) => (byArea ? drift[state] : 1));
  const nothing = congested.map(() => 0);
  const spell = {
    above: 0,
    matrix: [
      ...congested.map((i) => [...congested.map((j) => matrix[i][j]), sum(calm.map((j) => matrix[i][j]))]),
      [...nothing, time === 'slotted' ? 1 : 0],
    ],
    offered: [...nothing, 0],
    drift: [...rises, -Math.min(...rises)],
  };
  return passages({ regime: spell, law: [...nothing, 1] }, time, [...onsets, 0], levels);
}
