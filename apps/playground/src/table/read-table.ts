import { complex } from '@divconq/core';
import { parseMatrixMarket } from '@divconq/matrix';
import { decode } from './decode.js';
import { readDelimited } from './delimited.js';
import { isJson, readJson } from './json.js';
import { type Cell, MAX_CELLS, MAX_MEGABYTES, type Table, type TableOptions } from './table.js';

/**
 * Reads a table of numbers as people really save or paste one: CSV, TSV, space-separated text, JSON, GeoJSON points or
 * Matrix Market. Where the file is ambiguous or damaged, the error names the row and the cause.
 */
export function readTable(input: Uint8Array | string, options: TableOptions = {}): Table {
  if (input.length > MAX_MEGABYTES * 2 ** 20)
    throw new Error(`The file is larger than the limit of ${MAX_MEGABYTES} MB.`);
  const decoded = typeof input === 'string' ? input : decode(input);
  // Byte-order marks, zero-width spaces and the end-of-file mark of DOS are not data.
  const text = decoded
    .replaceAll(/[\ufeff\u200b]/g, '')
    .replaceAll('\x1a', '')
    .replaceAll(/\r+\n|\r/g, '\n')
    // Nor is the fence around text that was copied from a chat or a Markdown page.
    .replaceAll(/^```\w*$/gm, '')
    .replaceAll(/[＋－．０-９]/g, (wide) => wide.normalize('NFKC'));
  if (text.includes('\0')) throw new Error('This is not a text file.');
  if (/^\s*%%?MatrixMarket/i.test(text)) return readMatrixMarket(text);
  return isJson(text) ? readJson(text) : readDelimited(text, options);
}

/** The entries of a complex matrix that are not real come as text, such as `1+2i`. */
function readMatrixMarket(text: string): Table {
  const matrix = parseMatrixMarket(text);
  if (matrix.rows * matrix.cols > MAX_CELLS)
    throw new Error(`The matrix has more than ${MAX_CELLS.toLocaleString('en')} entries.`);
  const toCell = (entry: unknown): Cell => {
    const z = complex.from(entry);
    return z.im === 0 ? z.re : complex.format(z);
  };
  const rows = matrix.toArray().map((row) => row.map(toCell));
  if (matrix.rows * matrix.cols === 0) throw new Error('The matrix has no entries.');
  return {
    columns: rows[0].map((_, j) => ({ name: `column ${j + 1}`, numeric: true })),
    rows,
    rowNumbers: rows.map((_, i) => i + 1),
    notes: [],
  };
}
