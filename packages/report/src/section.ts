/** A table, as text. A column with nothing in it is left out. */
export interface Table {
  caption?: string;
  columns: string[];
  rows: string[][];
}

/** What the terminal and the report show of one subject, usually a case. Both escape all its text. */
export interface Section {
  title: string;
  /** Short statements, set on one line under the title. */
  facts?: string[];
  tables: Table[];
  notes?: string[];
}

export interface Column {
  heading: string;
  cells: string[];
  /** Numbers are set flush right, words flush left. */
  numeric: boolean;
}

export function columnsOf({ columns, rows }: Table): Column[] {
  return columns
    .map((heading, index) => {
      const cells = rows.map((row) => row[index] ?? '');
      return { heading, cells, numeric: cells.some((cell) => /^[-<[ ]*\d[^a-df-z]*$/i.test(cell)) };
    })
    .filter(({ cells }) => cells.some((cell) => cell !== ''));
}
