import { isNumeral, isPlaceholder } from './numerals.js';
import { hasNumber, isComment, type Line, usualWidth } from './split.js';

const UNIT = /^([-–%]?|°\w?|\[.*\]|\(.*\)|[kcmµ]?[mgs]|k?Hz|px|deg)$/;
const TOTAL = /^(grand total|totale?|sum|summe|somme|gesamt|mean|average):?$/i;

export interface Parts {
  readonly titles: Line[];
  readonly header?: Line;
  readonly units?: Line;
  readonly body: Line[];
}

/** The title, the header and the data. A row with a number in a column of numbers is data, unless a header follows it. */
export function findParts(all: readonly Line[], hasHeader?: boolean): Parts {
  const lines = all.filter((line) => !isComment(line));
  const withNumbers = lines.filter(hasNumber);
  const width = usualWidth(withNumbers);
  const sample = withNumbers.slice(-200);
  const numeric = Array.from({ length: width }, (_, j) => j).filter(
    (j) => 2 * sample.filter(({ cells }) => isNumeral(cells[j] ?? '')).length > sample.length,
  );
  const isData = ({ cells }: Line): boolean => numeric.every((j) => isNumeral(cells[j] ?? ''));
  // A row of placeholders is data that cannot be read, so it stays, and is reported.
  const isText = ({ cells }: Line): boolean =>
    !numeric.some((j) => isNumeral(cells[j] ?? '')) && !numeric.every((j) => isPlaceholder(cells[j] ?? ''));

  const firstFull = lines.findIndex((line) => hasNumber(line) && isData(line));
  if (firstFull < 0) return { titles: [], body: withNumbers.length ? lines : [] };
  const start = lines.slice(0, firstFull).findLastIndex(isText) + 1;
  const [twoAbove, above] = [lines[start - 2], lines[start - 1]];
  const body = lines.slice(start);

  if (twoAbove?.cells.length === width && isText(twoAbove) && numeric.every((j) => UNIT.test(above.cells[j] ?? '')))
    return { titles: lines.slice(0, start - 2), header: twoAbove, units: above, body };
  if (hasHeader && !(above && above.cells.length >= width))
    return { titles: lines.slice(0, start), header: body[0], body: body.slice(1) };
  const namesColumns = above !== undefined && hasHeader !== false && (above.cells.length > 1 || width === 1);
  return { titles: lines.slice(0, namesColumns ? start - 1 : start), header: namesColumns ? above : undefined, body };
}

/** Sets apart the last rows if they are labelled as sums or means, in a column of labels. */
export function withoutTotals(lines: Line[]): { body: Line[]; totals: Line[] } {
  const isTotal = ({ cells }: Line): boolean =>
    cells.some((cell, j) => TOTAL.test(cell) && !isNumeral(lines[0].cells[j] ?? ''));
  const end = lines.findLastIndex((line) => !isTotal(line)) + 1 || lines.length;
  return { body: lines.slice(0, end), totals: lines.slice(end) };
}
