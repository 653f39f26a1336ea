// Prints what the playground reads from a file, as JSON.
import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { readTable } from '../src/table/read-table.js';
import { MAX_MEGABYTES, numbersIn } from '../src/table/table.js';

const USAGE = 'Usage: npm run -s read-table -- FILE [--decimal . | ,] [--header]';

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { decimal: { type: 'string' }, header: { type: 'boolean' } },
  });
  const { decimal, header } = values;
  if (positionals.length !== 1 || (decimal !== undefined && decimal !== '.' && decimal !== ',')) throw new Error(USAGE);
  const path = resolve(process.env.INIT_CWD ?? '.', positionals[0]);
  if (statSync(path).size > MAX_MEGABYTES * 2 ** 20)
    throw new Error(`The file is larger than the limit of ${MAX_MEGABYTES} MB.`);

  const table = readTable(readFileSync(path), { decimal, header });
  console.log(JSON.stringify({ columns: table.columns.map(({ name }) => name), rows: table.rows }));
  for (const note of table.notes) console.error(note);
  // What the page would say if such a column were picked.
  for (const [j, { numeric }] of table.columns.entries()) {
    try {
      if (numeric) numbersIn(table, [j]);
    } catch (error) {
      console.error((error as Error).message);
    }
  }
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
