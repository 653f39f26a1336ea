import Papa from 'papaparse';
import { isNumeral, isPlaceholder, type Mark } from './numerals.js';
import { quoted } from './table.js';

/** A row that is not empty: its trimmed cells, without empty ones at the end, and the line on which it starts. */
export interface Line {
  readonly cells: string[];
  readonly number: number;
}

const SPACES = ' ';
/** In order of preference. A file with no semicolon, split by it, is one column. */
const DELIMITERS = [',', '\t', ';', '|', SPACES];
const SAMPLE_LENGTH = 50_000;

export const isComment = ({ cells }: Line): boolean =>
  /^(#|%|\/\/)/.test(cells[0]) && !isPlaceholder(cells[0]) && !cells.slice(1).some(isNumeral);
export const hasNumber = ({ cells }: Line): boolean => cells.some(isNumeral);

export function splitLines(text: string, delimiter: string, strict = true): Line[] {
  const source = delimiter === SPACES ? text.replaceAll(/[ \t\u00a0]+/g, ' ').replaceAll(/^ | $/gm, '') : text;
  // Papa takes a quote only at the very start of a cell.
  const tidy =
    delimiter === ',' || delimiter === ';' ? source.replaceAll(new RegExp(`(^|${delimiter}) +"`, 'gm'), '$1"') : source;
  const { data, errors } = Papa.parse<string[]>(tidy, { delimiter, newline: '\n' });
  let number = 1;
  const lines = data.map((raw) => {
    const line = { cells: raw.map((cell) => cell.trim()), number };
    number += raw.reduce((count, cell) => count + (cell.includes('\n') ? cell.split('\n').length - 1 : 0), 1);
    while (line.cells.at(-1) === '') line.cells.pop();
    return line;
  });
  if (strict && errors.length > 0)
    throw new Error(`Row ${lines[errors[0].row ?? 0].number}: a quoted cell is not closed properly.`);
  return lines.filter(({ cells }) => cells.length > 0);
}

/** The most common number of cells; the larger on a tie. */
export function usualWidth(lines: readonly Line[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of lines) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort(([a, timesA], [b, timesB]) => timesB - timesA || b - a)[0]?.[0] ?? 0;
}

/** The delimiter under which most of the file's digits stand in cells that are numbers. */
export function findDelimiter(text: string, decimal?: Mark): string {
  const sample = text.slice(
    0,
    text.length > SAMPLE_LENGTH ? text.lastIndexOf('\n', SAMPLE_LENGTH) + 1 || SAMPLE_LENGTH : undefined,
  );
  // A stray word in one cell must not make spaces the delimiter of a file whose other rows have none.
  const withDigits = sample.split('\n').filter((line) => /\d/.test(line) && !/^\s*(#|%|\/\/)/.test(line));
  const spaced = withDigits.filter((line) => /[ \u00a0]/.test(line.trim())).length;
  const candidates = DELIMITERS.filter((delimiter) => delimiter !== SPACES || 2 * spaced >= withDigits.length);
  const readings = candidates.map((delimiter) => {
    const lines = splitLines(sample, delimiter, false).filter((line) => !isComment(line));
    const width = usualWidth(lines.filter(hasNumber));
    const numerals = lines.flatMap(({ cells }) => cells.filter(isNumeral));
    const digits = numerals.join('').replaceAll(/\D/g, '').length;
    // Spaces split any sentence, and so find numbers in dates and names: they count only in rows of equal length.
    const evenness =
      delimiter === SPACES ? lines.filter(({ cells }) => cells.length === width).length / (lines.length || 1) : 1;
    return { delimiter, lines, width, digits: evenness > 0.5 || digits === 0 ? digits : digits / 2 };
  });
  const most = Math.max(...readings.map(({ digits }) => digits));
  const tied = readings.filter(({ digits }) => digits === most);
  const best = tied.find(({ width }) => width > 1) ?? tied[0];
  const [first] = tied;
  const couldBeOneColumn =
    first.delimiter === ',' && tied.some(({ delimiter, width }) => delimiter === ';' && width === 1);
  return couldBeOneColumn && commasAreDecimal(first.lines, decimal) ? ';' : best.delimiter;
}

/** Rows such as `1,5` are two columns of integers, or one of fractions. */
function commasAreDecimal(lines: readonly Line[], decimal?: Mark): boolean {
  const header = lines[lines.findIndex(hasNumber) - 1];
  const rows = lines.filter(hasNumber);
  const pairs = rows.filter(({ cells }) => cells.length === 2);
  if (pairs.length === 0 || (header && header.cells.length > 1)) return false;
  if (decimal) return decimal === ',';
  if (!header && pairs.length === rows.length) return false;
  if (header && pairs.length < rows.length) return true;
  throw new Error(
    `${quoted(pairs[0].cells.join(','))} in row ${pairs[0].number} could be one number or two. Choose the decimal mark.`,
  );
}
