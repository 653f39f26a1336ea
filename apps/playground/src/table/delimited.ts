import { decimalMarks, readNumeral } from './numerals.js';
import { findParts, withoutTotals } from './parts.js';
import { findDelimiter, isComment, type Line, splitLines, usualWidth } from './split.js';
import { cellCount, MAX_CELLS, quoted, type Table, tableOf, type TableOptions } from './table.js';

/** CSV, TSV or space-separated text. */
export function readDelimited(source: string, options: TableOptions): Table {
  // Excel may name the delimiter on a line of its own.
  const declared = /^"?sep=(.)"?\n/i.exec(source);
  const text = declared ? source.slice(declared[0].length - 1) : source;
  const delimiter = declared?.[1] ?? findDelimiter(text, options.decimal);
  const all = splitLines(text, delimiter);
  const { titles, header, units, body: rowsAndTotals } = findParts(all, options.header);
  const { body, totals } = withoutTotals(rowsAndTotals);
  if (body.length === 0)
    throw new Error(
      all.length
        ? `Row ${all[0].number}: ${quoted(all[0].cells.join(' '))} holds no numbers, and no other row does.`
        : 'There are no rows of numbers.',
    );

  const width = Math.max(header?.cells.length ?? 0, usualWidth(body));
  if (width * body.length > MAX_CELLS)
    throw new Error(`The table has more than ${MAX_CELLS.toLocaleString('en')} cells.`);
  // With spaces for delimiters, there is no telling which cell a short row lacks.
  const misfit = body.find(({ cells }) => cells.length > width || (delimiter === ' ' && cells.length < width));
  if (misfit)
    throw new Error(`Row ${misfit.number} has ${cellCount(misfit.cells.length)}, but the table has ${width} columns.`);
  if (header && header.cells.length < width && delimiter === ',' && width === 2 * header.cells.length) {
    throw new Error(
      `Row ${body[0].number} has ${width} cells under ${header.cells.length} names. Decimal commas need quotes, or semicolons between cells.`,
    );
  }

  const used = Array.from({ length: width }, (_, j) => j).filter(
    (j) => header?.cells[j] || body.some(({ cells }) => cells[j]),
  );
  const cells = body.map((line) => used.map((j) => line.cells[j] ?? ''));
  const rowNumbers = body.map(({ number }) => number);
  const marks = options.decimal ? used.map(() => options.decimal!) : decimalMarks(cells, rowNumbers, delimiter !== ';');
  const rows = cells.map((row) => row.map((cell, j) => (cell === '' ? null : (readNumeral(cell, marks[j]) ?? cell))));
  const notes = [
    ...noteOn(titles, 'a title'),
    ...noteOn(units ? [units] : [], 'units'),
    ...noteOn(totals, 'a total'),
    ...noteOn(
      all.filter((line) => isComment(line) && line !== header),
      'a comment',
    ),
  ];
  return tableOf(
    used.map((j) => header?.cells[j] ?? ''),
    rows,
    rowNumbers,
    notes,
  );
}

function noteOn(lines: readonly Line[], kind: string): string[] {
  if (lines.length === 0) return [];
  const more = lines.length > 1 ? `, and so were ${lines.length - 1} more` : '';
  return [`Row ${lines[0].number}, ${quoted(lines[0].cells.join(' ').trim())}, was read as ${kind}${more}.`];
}
