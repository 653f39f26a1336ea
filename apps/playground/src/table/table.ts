/** A number, text that is not one, or `null` for an empty cell. */
export type Cell = number | string | null;

export interface Table {
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell[])[];
  /** Where each row stands in the file, counted from 1, for messages. */
  readonly rowNumbers: readonly number[];
  /** What was read as something other than data, so that nothing is dropped in silence. */
  readonly notes: readonly string[];
}

export interface Column {
  readonly name: string;
  /** Whether most of its cells are numbers. */
  readonly numeric: boolean;
}

export interface TableOptions {
  /** Settles a file in which `1,234` could be either. */
  readonly decimal?: '.' | ',';
  /** Settles whether the first row holds names, for a header such as `2023, 2024`. */
  readonly header?: boolean;
}

export const MAX_MEGABYTES = 20;
export const MAX_CELLS = 4_000_000;

export const quoted = (text: string): string => `“${text.length > 30 ? `${text.slice(0, 30)}…` : text}”`;

export const cellCount = (count: number): string => `${count} cell${count === 1 ? '' : 's'}`;

export function tableOf(
  names: readonly string[],
  rows: Cell[][],
  rowNumbers = rows.map((_, i) => i + 1),
  notes: string[] = [],
): Table {
  const columns = names.map((name, j) => {
    const numbers = rows.reduce((count, row) => count + Number(typeof row[j] === 'number'), 0);
    const texts = rows.reduce((count, row) => count + Number(typeof row[j] === 'string'), 0);
    return { name: name || `column ${j + 1}`, numeric: numbers > 0 && numbers >= texts };
  });
  if (!columns.some(({ numeric }) => numeric))
    throw new Error(rows.length ? `Row ${rowNumbers[0]}: no column holds numbers.` : 'There are no rows of numbers.');
  return { columns, rows, rowNumbers, notes };
}

/** The chosen columns of every row. A cell that is not a number is an error that names its row. */
export function numbersIn({ columns, rows, rowNumbers }: Table, chosen: readonly number[]): number[][] {
  return rows.map((row, i) =>
    chosen.map((j) => {
      const cell = row[j];
      if (typeof cell === 'number') return cell;
      throw new Error(
        `Row ${rowNumbers[i]}, ${columns[j].name}: ${cell === null ? 'the cell is empty' : `${quoted(cell)} is not a number`}.`,
      );
    }),
  );
}
