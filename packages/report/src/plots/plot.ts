import type { Axis, Figure, Series } from '@spillway/core';

/** How a series is drawn. Colour never carries a difference alone, so that a plot can be read in grey. */
export interface Look {
  colour: string;
  /** Lengths of dashes and gaps: empty for a solid line, absent for no line. */
  dash?: number[];
  /** One of Vega's shapes; absent for no markers. */
  shape?: string;
  hollow?: boolean;
  faint?: boolean;
  steps?: boolean;
}

export type Point = Series['points'][number];

export interface Curve {
  name: string;
  look: Look;
  points: Point[];
}

export interface PlotAxis extends Axis {
  /** The values to show. Curves are cut off beyond them. By default, all. */
  range?: [number, number];
}

/** A figure whose looks are settled. */
export interface Plot {
  title: string;
  subtitle?: string;
  caption?: string;
  x: PlotAxis;
  y: PlotAxis;
  /** A stretch of y to shade. */
  band?: [number, number];
  curves: Curve[];
}

/** Okabe and Ito's colours for colour-blind readers, without the yellow, then two of Paul Tol's. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#882255', '#999933'];
const DASHES = [
  [7, 3],
  [2, 2],
  [9, 3, 2, 3],
  [4, 4],
  [12, 3],
  [6, 2, 1, 2, 1, 2],
  [1, 3],
];
const SHAPES = ['diamond', 'triangle-up', 'cross', 'triangle-right', 'triangle-left', 'square', 'circle'];

/** The look of the series of this number. The lists' lengths differ, so that no look comes twice soon. */
export function lookNumber(index: number): Required<Pick<Look, 'colour' | 'dash' | 'shape'>> {
  return {
    colour: COLOURS[index % COLOURS.length],
    dash: DASHES[index % DASHES.length],
    shape: SHAPES[index % SHAPES.length],
  };
}

/** Beyond this many points, markers would hide their line. */
export const MOST_MARKERS = 25;

function lookOf({ style, points }: Series, index: number, lines: number): Look {
  const { colour, dash, shape } = lookNumber(index);
  if (style === 'points' || points.length === 1) return { colour, shape };
  if (style === 'faint') return { colour: '#8c8c8c', dash: [], faint: true };
  const marked = lines > 1 && points.length <= MOST_MARKERS && style !== 'steps';
  return { colour, dash: style === 'dashed' ? dash : [], steps: style === 'steps', ...(marked && { shape }) };
}

export function plotOf({ series, ...frame }: Figure): Plot {
  const strong = series.filter(({ style }) => style !== 'faint');
  const lines = series.filter(({ style }) => style === 'line').length;
  const curves = series.map((one) => ({
    name: one.name,
    points: one.points,
    look: lookOf(one, Math.max(0, strong.indexOf(one)), lines),
  }));
  return { ...frame, curves };
}
