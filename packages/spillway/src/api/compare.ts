export { toCsv } from '@spillway/report';
export { toHtml, toTable } from '../formats.ts';
