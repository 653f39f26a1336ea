import { decimalMarks, isNumeral, readNumeral } from './numerals.js';
import { findDelimiter, hasNumber, isComment, type Line, splitLines, usualWidth } from './split.js';
import { MAX_CELLS, quoted, type Table, tableOf, type TableOptions } from './table.js';

/** CSV, TSV or space-separated text. */
export function readDelimited(source: string, options: TableOptions): Table {
  // Excel may name the delimiter on a line of its own.
  const declared = /^"?sep=(.)"?\n/i.exec(source);
  const text = declared ? source.slice(declared[0].length - 1) : source;
  const delimiter = declared?.[1] ?? findDelimiter(text, options.decimal);
  const all = splitLines(text, delimiter);
  const { titles, header, body } = findParts(all, options.header);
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
    throw new Error(`Row ${misfit.number} has ${misfit.cells.length} cells, but the table has ${width} columns.`);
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

/** The title, the header and the data. A row with a number in a column of numbers is data, unless a header follows it. */
function findParts(all: readonly Line[], hasHeader?: boolean): { titles: Line[]; header?: Line; body: Line[] } {
  const lines = all.filter((line) => !isComment(line));
  const withNumbers = lines.filter(hasNumber);
  const width = usualWidth(withNumbers);
  const sample = withNumbers.slice(-200);
  const numeric = Array.from({ length: width }, (_, j) => j).filter(
    (j) => 2 * sample.filter(({ cells }) => isNumeral(cells[j] ?? '')).length > sample.length,
  );
  const isData = ({ cells }: Line): boolean => numeric.every((j) => isNumeral(cells[j] ?? ''));
  const isText = ({ cells }: Line): boolean => !numeric.some((j) => isNumeral(cells[j] ?? ''));

  const firstFull = lines.findIndex((line) => hasNumber(line) && isData(line));
  if (firstFull < 0) return { titles: [], body: withNumbers.length ? lines : [] };
  let start = lines.slice(0, firstFull).findLastIndex(isText) + 1;
  // A row of text under a header of the same width may be data that cannot be read, so it stays, and is reported.
  while (
    start > 1 &&
    [1, 2].every((back) => lines[start - back].cells.length === width && width > 1 && isText(lines[start - back]))
  )
    start--;

  const above = lines[start - 1];
  if (hasHeader && !(above && above.cells.length >= width))
    return { titles: lines.slice(0, start), header: lines[start], body: lines.slice(start + 1) };
  const namesColumns = above !== undefined && hasHeader !== false && (above.cells.length > 1 || width === 1);
  return {
    titles: lines.slice(0, namesColumns ? start - 1 : start),
    header: namesColumns ? above : undefined,
    body: lines.slice(start),
  };
}

function noteOn(lines: readonly Line[], kind: string): string[] {
  if (lines.length === 0) return [];
  const more = lines.length > 1 ? `, and so were ${lines.length - 1} more` : '';
  return [`Row ${lines[0].number}, ${quoted(lines[0].cells.join(' '))}, was read as ${kind}${more}.`];
}
