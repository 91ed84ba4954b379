export { fitSections } from './fit-sections.ts';
export { type SizeResults, type SizeRow, sizeSections } from './size-sections.ts';
