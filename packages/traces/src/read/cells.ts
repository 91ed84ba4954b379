/** What separates cells. A space stands for any run of spaces and tabs. */
export type Delimiter = '\t' | ';' | '|' | ',' | ' ';

const QUOTE = 34;
const EMPTY = /^[\s,;|"\p{Cc}]*$/u;
const COMMENT = /^\s*(?:"?#|%|\/\/)/;
const SPREADSHEET_ERROR = /^\s*"?#(?:N\/A|[A-Z/0]+[!?])/;

function isBlank(code: number): boolean {
  return code === 32 || code === 9;
}

/** Where the quote that opens at `start` closes, or −1. Two quotes in a row stand for one. */
function closingQuote(line: string, start: number): number {
  let end = line.indexOf('"', start + 1);
  while (end >= 0 && line.charCodeAt(end + 1) === QUOTE) end = line.indexOf('"', end + 2);
  return end;
}

function cellEnd(line: string, from: number, delimiter: Delimiter): number {
  if (delimiter !== ' ') {
    const end = line.indexOf(delimiter, from);
    return end < 0 ? line.length : end;
  }
  let end = from;
  while (end < line.length && !isBlank(line.charCodeAt(end))) end++;
  return end;
}

/**
 * The first `most` cells of a line, unquoted and trimmed. Stopping at the last cell that matters is what
 * makes this several times faster than csv-parse on wide exports. It also splits at runs of blanks, as in
 * padded tables, which csv-parse cannot. A test holds the two to the same cells on quoted CSV.
 */
export function splitCells(line: string, delimiter: Delimiter, most = Infinity): string[] {
  const cells: string[] = [];
  for (let start = 0; start <= line.length && cells.length < most; ) {
    if (delimiter === ' ') {
      while (isBlank(line.charCodeAt(start))) start++;
      if (start >= line.length) break;
    } else {
      while (line.charCodeAt(start) === 32) start++;
    }
    const close = line.charCodeAt(start) === QUOTE ? closingQuote(line, start) : -1;
    const end = cellEnd(line, close < 0 ? start : close + 1, delimiter);
    const quoted = close >= 0 && (end === close + 1 || line.slice(close + 1, end).trim() === '');
    cells.push((quoted ? line.slice(start + 1, close) : line.slice(start, end)).trim());
    start = end + 1;
  }
  return cells;
}

/** Whether a line ends inside a quoted cell, which then goes on in the next line. */
export function endsInsideQuotes(line: string): boolean {
  // A last quote that is neither doubled nor the start of a cell closes one.
  if (line.charCodeAt(line.length - 1) === QUOTE && !',;\t|"'.includes(line[line.length - 2] ?? ','))
    return false;
  for (let open = line.indexOf('"'); open >= 0; ) {
    const startsCell = open === 0 || ',;\t|'.includes(line[open - 1]);
    const close = closingQuote(line, open);
    if (close < 0) return startsCell;
    open = line.indexOf('"', (startsCell ? close : open) + 1);
  }
  return false;
}

/** Whether a line holds no data: it is a comment, or has nothing but separators. */
export function isVoid(line: string): boolean {
  const first = line.charCodeAt(line.charCodeAt(0) === QUOTE ? 1 : 0);
  if (first >= 48 && first <= 57) return false;
  return EMPTY.test(line) || (COMMENT.test(line) && !SPREADSHEET_ERROR.test(line));
}
