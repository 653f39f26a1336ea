import type { TableOptions } from '../../../table/table.js';
import { blame, toJobError } from '../../../work/job.js';
import type { Grid } from './grid.js';
import { gridIn, readExactTable } from './read-grid.js';

export interface Loaded {
  readonly grid?: Grid;
  /** Why the chosen columns make no matrix. */
  readonly problem?: string;
  readonly names: readonly string[];
  readonly chosen: readonly number[];
  readonly notes: readonly string[];
}

/** Reads a file or pasted text as a matrix. Unless `columns` are chosen, it takes those that hold numbers. */
export async function load({
  source,
  columns,
  ...options
}: TableOptions & { source: Blob | string; columns?: readonly number[] }): Promise<Loaded> {
  const input = typeof source === 'string' ? source : new Uint8Array(await source.arrayBuffer());
  const table = blame('table', () => readExactTable(input, options));
  const names = table.columns.map(({ name }) => name);
  const chosen = columns ?? table.columns.flatMap(({ numeric }, j) => (numeric ? [j] : []));
  const leftOut = names.filter((_, j) => !chosen.includes(j));
  const notes = [...table.notes, ...(leftOut.length > 0 ? [`Left out: ${leftOut.join(', ').slice(0, 200)}.`] : [])];
  try {
    return { names, chosen, notes, grid: gridIn(table, chosen) };
  } catch (error) {
    return { names, chosen, notes, problem: toJobError(error).message };
  }
}
