import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holds } from '../../../test/support/statistics.ts';
import { compareRows, toCsv } from '../src/index.ts';
import { resultsOf, simulated, solved, summary, withoutHits } from './results.ts';

const recordsOf = (results) => parse(toCsv(results), { columns: true });
const nameReadBack = (name) =>
  recordsOf(resultsOf([solved('decay', 1, 1)], { cases: [summary({ name })] }))[0].name;

test('writes a line a row, with every digit and the settings of its case', () => {
  const cases = [summary({ settings: { 'queue.capacity': 8 } })];
  expect(toCsv(resultsOf([withoutHits('loss', 2, 1 / 3)], { cases }))).toBe(
    'case,name,file,sweep.queue.capacity,load,measure,level,method,estimate,stdError,low,high,samples,status,gain,note\r\n' +
      '0,Link,,8,0.375,loss,2,importance,0,0,0,0.3333333333333333,1000,no-hits,,\r\n',
  );
});

test('text survives a CSV reader', () => {
  const texts = fc.string({ unit: fc.constantFrom('"', ',', ';', '\n', ' ', 'é', 'a') });
  holds(fc.property(texts, (name) => nameReadBack(name) === name));
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', '  =1', '\n=1'])('%j is no formula to a spreadsheet', (name) => {
  expect(nameReadBack(name)).toBe(`'${name}`);
});

test('control characters are spelt out', () => {
  expect(nameReadBack('\t=1\x1b[2J')).toBe('\\u0009=1\\u001b[2J');
});

test('a difference follows the rows, and stays a negative number', () => {
  const differences = [simulated('loss', 1, -0.5, { baseline: 3 })];
  expect(recordsOf(resultsOf([simulated('loss', 1, 0.5)], { differences }))).toMatchObject([
    { estimate: '0.5', baseline: '' },
    { estimate: '-0.5', baseline: '3' },
  ]);
});

test('an approximation carries its ratios to p and to the CLR', () => {
  const rows = [simulated('overflow', 1, 0.5), simulated('loss', 1, 0.125, { status: 'unreliable' })];
  const formula = [solved('decay', 1, 0.25)];
  const results = resultsOf([...rows, ...formula], {
    command: 'compare',
    comparisons: compareRows(rows, formula),
  });
  expect(recordsOf(results)[2]).toMatchObject({
    ratio: '0.5',
    withinFactorOfTwo: 'true',
    lossRatio: '2',
    lossRatioStatus: 'unreliable',
    lossWithinFactorOfTwo: 'false',
  });
});
