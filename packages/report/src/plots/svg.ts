import type { TopLevelSpec } from 'vega-lite';
import type { Plot } from './plot.ts';
import { RAISE } from './scale.ts';
import { specificationOf } from './specification.ts';

const EXPONENT = new RegExp(`${RAISE}(−?\\d+)`, 'g');

interface TextMetrics {
  width(item: { fontSize?: number }, text: unknown): number;
}

/** Without a canvas Vega allows 0.8 em a character, and so cuts labels that fit. Helvetica takes about 0.5. */
const textWidth: TextMetrics['width'] = ({ fontSize = 11 }, text) =>
  0.5 * fontSize * String(text ?? '').length;

/** A standalone SVG. Vega escapes its text. The libraries are large, and so load only now. */
export async function plotSvg(plot: Plot): Promise<string> {
  const [vega, { compile }] = await Promise.all([import('vega'), import('vega-lite')]);
  const { textMetrics } = vega as unknown as { textMetrics: TextMetrics };
  const { width } = textMetrics;
  const view = new vega.View(vega.parse(compile(specificationOf(plot) as TopLevelSpec).spec), {
    renderer: 'none',
  });
  textMetrics.width = textWidth;
  try {
    return (await view.toSVG()).replace(EXPONENT, '<tspan dy="-4.5" font-size="8.5px">$1</tspan>');
  } finally {
    textMetrics.width = width;
    view.finalize();
  }
}
