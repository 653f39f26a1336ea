import { quoted } from './table.js';

export type Mark = '.' | ',';

const numeral = (mark: Mark, grouping: string): RegExp =>
  new RegExp(
    `^[-+−]?(?:(?:\\d+|[1-9]\\d{0,2}(?:[${grouping} '’\\u00a0\\u202f]\\d{3})+)(?:[${mark}]\\d*)?|[${mark}]\\d+)(?:e[-+−]?\\d+)?$`,
    'i',
  );
const NUMERALS = { '.': numeral('.', ','), ',': numeral(',', '.') };

/** The number that the text is under this decimal mark, which leaves the other mark to group thousands. */
export function readNumeral(text: string, mark: Mark): number | undefined {
  if (!NUMERALS[mark].test(text)) return undefined;
  const plain = text.replaceAll('−', '-').replaceAll(mark === '.' ? /[^\de.+-]/gi : /[^\de,+-]/gi, '');
  const value = Number(plain.replace(',', '.'));
  return Number.isFinite(value) ? value : undefined;
}

export const isNumeral = (text: string): boolean => NUMERALS['.'].test(text) || NUMERALS[','].test(text);

/** What programs and spreadsheets write in place of a number. */
export const isPlaceholder = (text: string): boolean =>
  /^([-+]?(nan|inf|infinity)|n\/?a|null|none|#[\w/]+[!?]|#n\/a)$/i.test(text);

/** A cell that only one mark can read decides; a cell that both read, differently, needs a decision. */
interface Evidence {
  '.'?: number;
  ','?: number;
  doubtful?: number;
}

/**
 * The decimal mark of each column, from its own cells or else from the other columns. `pointIsUsual` says that a bare
 * `1.234` needs no evidence, as in a file that is not separated by semicolons.
 */
export function decimalMarks(rows: readonly string[][], rowNumbers: readonly number[], pointIsUsual: boolean): Mark[] {
  const evidence = rows[0].map((_, j) => {
    const found: Evidence = {};
    rows.forEach(({ [j]: cell }, i) => {
      if (!/[.,]/.test(cell)) return;
      const [point, comma] = [NUMERALS['.'].test(cell), NUMERALS[','].test(cell)];
      if (point !== comma) found[point ? '.' : ','] ??= i;
      else if (
        point &&
        (found.doubtful === undefined || (cell.includes(',') && !rows[found.doubtful][j].includes(',')))
      )
        found.doubtful = i;
    });
    return found;
  });
  const seen = (['.', ','] as const).filter((mark) => evidence.some((found) => found[mark] !== undefined));

  return evidence.map(({ '.': point, ',': comma, doubtful }, j) => {
    const cell = (i: number): string => `${quoted(rows[i][j])} in row ${rowNumbers[i]}`;
    if (point !== undefined && comma !== undefined)
      throw new Error(`${cell(point)} has a decimal point, but ${cell(comma)} has a decimal comma. Use one of them.`);
    if (point !== undefined || comma !== undefined) return point === undefined ? ',' : '.';
    if (seen.length === 1) return seen[0];
    if (doubtful === undefined) return '.';
    if (
      pointIsUsual &&
      seen.length === 0 &&
      !rows[doubtful][j].includes(',') &&
      !looksGrouped(rows.map((row) => row[j]))
    )
      return '.';
    throw new Error(`${cell(doubtful)} could be a fraction or thousands. Choose the decimal mark.`);
  });
}

/** No program writes `2` beside `4.500` for a fraction, but a spreadsheet that groups thousands by points does. */
const looksGrouped = (cells: readonly string[]): boolean =>
  cells.some((cell) => /^[-+−]?[1-9]\d{0,2}$/.test(cell)) && cells.some((cell) => /\.\d\d0$/.test(cell));
