import { columnsOf, type Section, type Table } from '../section.ts';
import { type Markup, markup } from './markup.ts';

function tableMarkup(table: Table): Markup {
  const columns = columnsOf(table);
  const alignment = columns.map(({ numeric }) => !numeric && markup` class="words"`);
  const head = columns.map(({ heading }, i) => markup`<th${alignment[i]}>${heading}</th>`);
  const body = table.rows.map(
    (_, line) =>
      markup`<tr>${columns.map(({ cells }, i) => markup`<td${alignment[i]}>${cells[line]}</td>`)}</tr>\n`,
  );
  const caption = table.caption && markup`<caption>${table.caption}</caption>`;
  return markup`<div class="table"><table>${caption}<thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
}

export function tablesMarkup({ tables, notes = [] }: Section): Markup {
  return markup`${tables.length > 0 && markup`<div class="tables">${tables.map(tableMarkup)}</div>`}
${notes.map((note) => markup`<p class="note">${note}</p>`)}`;
}
