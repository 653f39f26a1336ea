import { blame } from '../work/job.js';
import { readTable } from './read-table.js';
import type { Table, TableOptions } from './table.js';

/** Reads a file or pasted text. Its `id` comes back too, so that the page knows whose table this is. */
export async function read({
  source,
  id,
  ...options
}: TableOptions & { source: Blob | string; id: number }): Promise<{ id: number; table: Table }> {
  const input = typeof source === 'string' ? source : new Uint8Array(await source.arrayBuffer());
  return { id, table: blame('table', () => readTable(input, options)) };
}
