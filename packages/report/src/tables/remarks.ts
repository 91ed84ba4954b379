import type { Row, Status } from '@spillway/core';

const MEANINGS: Partial<Record<Status, string>> = {
  'out-of-time': 'the time ran out before the precision was reached; allow more with --max-time',
  interrupted: 'the run was stopped before the precision was reached',
  'no-hits': 'no sample met the event, so there is at most an upper bound',
  unreliable: 'the interval cannot be trusted',
};

/** Collects what must be said of the rows of one section: a mark in the table, a footnote below it. */
export class Remarks {
  private readonly numbers = new Map<string, number>();

  /** The text for a status column. It is empty for an answer that needs no comment. */
  mark({ status, note }: Pick<Row, 'status' | 'note'>): string {
    const meaning = status && MEANINGS[status];
    const text = [meaning, note].filter(Boolean).join(': ');
    if (!text) return '';
    if (!this.numbers.has(text)) this.numbers.set(text, this.numbers.size + 1);
    return `${meaning || status === 'exact' ? `${status} ` : ''}(${this.numbers.get(text)})`;
  }

  footnotes(): string[] {
    return [...this.numbers].map(([text, number]) => `(${number}) ${text}`);
  }
}
