import { rationals } from '@divconq/core';
import { formatMatrixMarket, parseMatrixMarket } from '@divconq/matrix';
import { decode } from '../../../table/decode.js';
import { isNumeral } from '../../../table/numerals.js';
import { readTable } from '../../../table/read-table.js';
import { findDelimiter } from '../../../table/split.js';
import { type Cell, quoted, type Table, type TableOptions } from '../../../table/table.js';
import { type Grid, MAX_CELL_LENGTH, MAX_LOADED_SIDE } from './grid.js';

/** A double keeps every decimal of this many digits. */
const SAFE_DIGITS = 15;
/** Stand-ins count up from here. Every numeral as long as they are gets one, so none is mistaken for data. */
const FIRST_STAND_IN = 777e12;
/** Such as `3/4`, `1-2i` or `Infinity`. */
const ELEMENT = /^[-+−]?(?:\d+\/\d+|[\d.]+[-+−][\d.]*[a-z]|[\d.]+[ij]|Infinity|∞)$/;

/**
 * Reads a table and keeps every cell exact, as text. The table reader gives doubles, so while it finds the rows and
 * columns, a short number stands in for each cell that a double cannot hold.
 */
export function readExactTable(input: Uint8Array | string, options: TableOptions = {}): Table {
  const text = (typeof input === 'string' ? input : decode(input)).replace(/^\ufeff/, '');
  if (/^\s*%%?MatrixMarket/i.test(text)) return readMatrixMarket(text);

  const originals = new Map<Cell, { typed: string; plain: string }>();
  const standIn = (typed: string): string => {
    const plain = ELEMENT.test(typed) ? typed : longNumeral(typed);
    if (plain === undefined) return typed;
    const number = FIRST_STAND_IN + originals.size;
    originals.set(number, { typed, plain });
    // The decimal mark stays, since the reader judges other cells by it.
    return hasDecimalComma(typed) ? `${number},0` : String(number);
  };
  const restore = (message: string): string =>
    message.replace(/777\d{12}(,0)?/g, (found) => originals.get(parseInt(found))?.typed ?? found);

  const cells = commasSeparate(text, options) ? /(?<=")[\d.,+-]+(?=")(?<=\d)|[^\s,;|"[\]{}:]+/g : /[^\s;|"]+/g;
  try {
    const table = readTable(text.replace(cells, standIn), options);
    return {
      ...table,
      rows: table.rows.map((row) => row.map((cell) => originals.get(cell)?.plain ?? exactly(cell, restore))),
      notes: table.notes.map(restore),
    };
  } catch (cause) {
    throw new Error(restore((cause as Error).message), { cause });
  }
}

function commasSeparate(text: string, { decimal }: TableOptions): boolean {
  if (/^\s*[[{]/.test(text)) return true;
  const withoutElements = text.replace(/[^\s,;|"]+/g, (cell) => (ELEMENT.test(cell) ? '1' : cell));
  return findDelimiter(withoutElements.replaceAll(/\r\n?/g, '\n'), decimal) === ',';
}

const hasDecimalComma = (numeral: string): boolean => /^[^,]*,[^,.]*$/.test(numeral);

/** The numeral with a point and no grouping, if it has too many digits or too large an exponent for a double. */
function longNumeral(text: string): string | undefined {
  if (text.length < 5 || !isNumeral(text)) return undefined;
  // NumPy writes 1 as 1.000000000000000000e+00.
  const parts = text.replace(/(\.\d+?)0+(?=e)/i, '$1').split(/e/i);
  const [digits, exponent = ''] = parts.map((part) => part.replaceAll(/\D/g, ''));
  if (digits.length < SAFE_DIGITS && exponent.length < 3 && Number(exponent) + digits.length < SAFE_DIGITS)
    return undefined;
  const groupedByPoints = hasDecimalComma(text) || /\..*\./.test(text);
  return (groupedByPoints ? text.replaceAll('.', '').replace(',', '.') : text).replaceAll(/[,'’]/g, '');
}

function exactly(cell: Cell, restore: (text: string) => string): Cell {
  if (typeof cell !== 'number') return cell === null ? cell : restore(cell);
  if (cell.toExponential().replace(/e.*|\D/g, '').length > SAFE_DIGITS)
    throw new Error(`The number near ${cell} is too long to be read with spaces in it. Take them out.`);
  return String(cell);
}

function readMatrixMarket(text: string): Table {
  const table = readTable(text);
  const [rows, cols] = [table.rows.length, table.columns.length];
  requireSize(rows, cols);
  if (/^.*\bcomplex\b/i.test(text.trimStart()))
    return { ...table, notes: ['Complex entries are read in double precision.'] };
  const decimals = formatMatrixMarket(parseMatrixMarket(text, { ring: rationals }), { format: 'array' })
    .trimEnd()
    .split('\n')
    .slice(-rows * cols);
  return { ...table, rows: table.rows.map((row, i) => row.map((_, j) => decimals[j * rows + i])) };
}

function requireSize(rows: number, cols: number): void {
  if (Math.max(rows, cols) > MAX_LOADED_SIDE)
    throw new Error(`The matrix is ${rows} × ${cols}; the limit is ${MAX_LOADED_SIDE} rows and columns.`);
}

/** The chosen columns of a table, as a matrix. */
export function gridIn({ columns, rows, rowNumbers }: Table, chosen: readonly number[]): Grid {
  if (chosen.length === 0) throw new Error('Choose at least one column.');
  requireSize(rows.length, chosen.length);
  return rows.map((row, i) =>
    chosen.map((j) => {
      const text = String(row[j] ?? '');
      if (text !== '' && text.length <= MAX_CELL_LENGTH) return text;
      const problem = text === '' ? 'the cell is empty' : `${quoted(text)} has over ${MAX_CELL_LENGTH} characters`;
      throw new Error(`Row ${rowNumbers[i]}, ${columns[j].name}: ${problem}.`);
    }),
  );
}
