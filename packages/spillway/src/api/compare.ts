export { type ComparedResults, type Comparison, type PacketRow, toCsv } from '@spillway/report';
export { type CompareOptions, compare } from '../compare.ts';
export { toHtml, toTable } from '../formats.ts';
