export type { SizeResults, SizeRow } from '@spillway/report';
export type { FitResults } from '@spillway/traces';
export { fit } from '../fit.ts';
export type { FitOptions } from '../fitting/options.ts';
export { size } from '../size.ts';
export type { SizeOptions } from '../sizing/options.ts';
