import type { Look } from './plot.ts';

/** The plotting area, in points. With its axes, a plot fits a column of a paper at about two thirds scale. */
export const WIDTH = 340;
export const HEIGHT = 240;

/** A look, as the fields that the marks below read from each datum. */
export function styleOf({ colour, dash, shape, hollow, faint, steps }: Look) {
  return {
    colour,
    dash,
    shape,
    fill: hollow ? 'white' : colour,
    thickness: faint ? 0.6 : 1.4,
    opacity: faint ? 0.55 : 1,
    curve: steps ? 'step-after' : 'linear',
  };
}

export function from(field: string): { expr: string } {
  return { expr: `datum.${field}` };
}

export const STROKE = {
  stroke: from('colour'),
  strokeDash: from('dash'),
  strokeWidth: from('thickness'),
  opacity: from('opacity'),
};

export const MARKER = {
  type: 'point',
  shape: from('shape'),
  stroke: from('colour'),
  fill: from('fill'),
  strokeWidth: 1.1,
  size: 28,
  opacity: 1,
};

/** A Vega-Lite layer, or none if there is nothing to draw. */
export function layer(values: object[], mark: object, encoding: object = {}): object[] {
  return values.length > 0 ? [{ data: { values }, mark, encoding }] : [];
}
