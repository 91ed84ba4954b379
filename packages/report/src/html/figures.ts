import { setImmediate } from 'node:timers/promises';
import type { Plot } from '../plots/plot.ts';
import { plotSvg } from '../plots/svg.ts';
import { Markup, markup } from './markup.ts';

function fileNameOf({ title, subtitle = '', y }: Plot): string {
  const words = `${y.label} ${title} ${subtitle}`.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['plot'];
  return `${words.join('-').slice(0, 80)}.svg`;
}

/** Plots side by side, each with a button that saves it. */
export async function figuresMarkup(plots: Plot[]): Promise<Markup> {
  const figures: Markup[] = [];
  for (const plot of plots) {
    // Drawing never waits for anything, so without this a Ctrl-C would go unheard until the last plot.
    await setImmediate();
    const svg = new Markup(await plotSvg(plot));
    const button = markup`<button type="button" data-file="${fileNameOf(plot)}">Save as SVG</button>`;
    const caption = plot.caption && `${plot.caption} `;
    figures.push(markup`<figure aria-label="${plot.title}: ${plot.y.label} against ${plot.x.label}">${svg}
<figcaption>${caption}${button}</figcaption></figure>\n`);
  }
  return markup`${figures.length > 0 && markup`<div class="plots">${figures}</div>`}`;
}
