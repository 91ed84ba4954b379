import type { Row } from '@spillway/core';
import { type Curve, type Look, MOST_MARKERS, type PlotAxis, type Point } from './plot.ts';
import { extent } from './scale.ts';

const MOST_POINTS = 200;

export const SALTIRE = 'M-1.3,-1.3L1.3,1.3M-1.3,1.3L1.3,-1.3';

export function levelOf(row: { level?: number }): number {
  return row.level ?? 0;
}

/** Logarithmic if the values crowd at the low end of a wide range, as 1, 10, 100 and 1000 do. */
export function axisFor(label: string, values: number[]): PlotAxis {
  const sorted = [...new Set(values)].sort((a, b) => a - b);
  const [least, most] = extent(sorted);
  const log = least > 0 && most >= 50 * least && sorted[sorted.length >> 1] < most / 4;
  return { label, log, range: [least, most] };
}

/** Points in order of x, with markers only while they leave a line visible, and no more than can be seen. */
export function curveThrough(name: string, look: Look, points: Point[]): Curve {
  const crowded = look.dash !== undefined && points.length > MOST_MARKERS;
  const stride = Math.ceil(points.length / MOST_POINTS);
  return {
    name,
    look: crowded ? { ...look, shape: undefined } : look,
    points: points
      .toSorted((a, b) => a.x - b.x)
      .filter((_, i) => i % stride === 0 || i === points.length - 1),
  };
}

/** Estimates with their intervals. Unreliable ones, and bounds where there was no hit, have markers of their own. */
export function rowCurves(
  name: string,
  look: Look,
  rows: Row[],
  xOf: (row: Row) => number = levelOf,
): Curve[] {
  const point = (row: Row) => ({ x: xOf(row), y: row.estimate, low: row.low, high: row.high ?? undefined });
  const unreliable = rows.filter((row) => row.status === 'unreliable' && row.estimate !== 0);
  const sound = rows.filter(
    (row) => row.status !== 'unreliable' && (row.estimate !== 0 || !row.high) && row.status !== 'no-hits',
  );
  const bounds = rows.flatMap((row) => (row.estimate === 0 && row.high ? { x: xOf(row), y: row.high } : []));
  const { colour } = look;
  return [
    curveThrough(name, look, sound.map(point)),
    curveThrough(`${name}, unreliable`, { colour, shape: SALTIRE }, unreliable.map(point)),
    curveThrough(`${name}, upper bound`, { colour, shape: 'triangle-down', hollow: true }, bounds),
  ];
}

export function heightsOf(curves: Curve[]): number[] {
  return curves.flatMap(({ points }) => points.map(({ y }) => y)).filter((y) => y > 0 && y < Infinity);
}

/** The range of `anchors`, widened to those of `others` that lie within so many decades of it. */
export function rangeAround(anchors: number[], others: number[], decades: number): [number, number] {
  const [low, high] = extent(anchors);
  const near = others.filter((y) => y >= low / 10 ** decades && y <= high * 10 ** decades);
  return extent([low, high, ...near]);
}
