import { readNumeral } from './numerals.js';
import { type Cell, cellCount, MAX_CELLS, type Table, tableOf } from './table.js';

type Json = Record<string, unknown>;

const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isJson = (text: string): boolean =>
  /^\s*(\[\s*[-\d[\]{"]|\{\s*["}])/.test(text.slice(0, 10_000).replaceAll(/^[ \t]*\/\/.*/gm, ''));

/** An array of numbers, of arrays or of objects; an object of columns, or around one such array; JSON Lines; GeoJSON points. */
export function readJson(text: string): Table {
  const value = parse(text);
  if (Array.isArray(value)) return fromRows(value);
  const object = value as Json;
  if (
    typeof object.type === 'string' &&
    ('features' in object || 'geometry' in object || 'coordinates' in object || 'geometries' in object)
  )
    return fromGeoJson(object);

  const arrays = Object.entries(object).filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const nested = arrays.filter(([, items]) => typeof items[0] === 'object');
  if (nested.length === 1) return { ...fromRows(nested[0][1]), notes: [`The rows were read from “${nested[0][0]}”.`] };
  if (arrays.length === 0 || nested.length > 1)
    throw new Error('The JSON must hold one array of rows, or an array for each column.');
  const length = Math.max(...arrays.map(([, items]) => items.length));
  return tableOf(
    arrays.map(([name]) => name),
    Array.from({ length }, (_, i) => arrays.map(([, items]) => toCell(items[i]))),
  );
}

/** Strings come first in the pattern, so that nothing inside one is taken for a comment or a value. */
const LIBERTIES = /("[^"\\\n]*(?:\\.[^"\\\n]*)*")|(\bNaN\b|-?\bInfinity\b)|\/\/.*|,(?=\s*[\]}])/g;

/** Forgives what people and Python write: comments, a comma after the last item, NaN and Infinity. */
const tidy = (text: string): string =>
  text.replaceAll(LIBERTIES, (_, string?: string, word?: string) => string ?? (word ? `"${word}"` : ''));

function parse(source: string): unknown {
  try {
    return JSON.parse(source);
  } catch {
    return parseLoosely(tidy(source));
  }
}

function parseLoosely(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    try {
      return text.split('\n').flatMap((line) => (line.trim() ? [JSON.parse(line.replace(/,\s*$/, ''))] : []));
    } catch {
      const { message } = cause as Error;
      const position = /position (\d+)/.exec(message)?.[1];
      const row = position ? `Row ${text.slice(0, Number(position)).split('\n').length}: the` : 'The';
      throw new Error(`${row} JSON is not valid (${message.replaceAll(/\s+/g, ' ')}).`, { cause });
    }
  }
}

function toCell(value: unknown): Cell {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  if (value === null || value === undefined || value === '') return null;
  // A numeral with a comma is left as text, since nothing here says what the comma means.
  if (typeof value === 'string') return value.includes(',') ? value : (readNumeral(value.trim(), '.') ?? value);
  return typeof value === 'object' ? 'a nested value' : String(value);
}

function fromRows(items: unknown[]): Table {
  const [first] = items;
  const odd = items.findIndex(
    (item) => Array.isArray(item) !== Array.isArray(first) || isObject(item) !== isObject(first),
  );
  if (odd >= 0) throw new Error(`Row ${odd + 1} is not of the same kind as row 1.`);
  if (isObject(first)) {
    const names = [...new Set(items.flatMap((item) => Object.keys(item as Json)))];
    if (names.length * items.length > MAX_CELLS)
      throw new Error(`The table has more than ${MAX_CELLS.toLocaleString('en')} cells.`);
    return tableOf(
      names,
      (items as Json[]).map((item) => names.map((name) => toCell(Object.hasOwn(item, name) ? item[name] : null))),
    );
  }
  const rows = items.map((item) => (Array.isArray(item) ? item : [item]).map(toCell));
  const uneven = rows.findIndex((row) => row.length !== rows[0].length);
  if (uneven >= 0)
    throw new Error(`Row ${uneven + 1} has ${cellCount(rows[uneven].length)}, but row 1 has ${rows[0].length}.`);
  const named = rows.length > 1 && rows[0].every((cell) => typeof cell === 'string');
  const body = rows.slice(Number(named));
  return tableOf(
    (rows[0] ?? []).map((cell) => (named ? String(cell) : '')),
    body,
    body.map((_, i) => i + 1 + Number(named)),
  );
}

/** Rows are numbered by feature. */
function fromGeoJson(root: Json): Table {
  const parts = root.features ?? root.geometries;
  const rows: Cell[][] = [];
  const rowNumbers: number[] = [];
  (Array.isArray(parts) ? parts : [root]).forEach((feature: unknown, i) => {
    const geometry = isObject(feature) && 'geometry' in feature ? feature.geometry : feature;
    const { type, coordinates } = isObject(geometry) ? geometry : ({} as Json);
    const positions = type === 'Point' ? [coordinates] : type === 'MultiPoint' ? coordinates : undefined;
    if (!Array.isArray(positions) || !positions.every(Array.isArray)) {
      throw new Error(
        `Row ${i + 1} of the features is ${typeof type === 'string' ? `a ${type.slice(0, 30)}` : 'empty'}; only Point and MultiPoint can be read.`,
      );
    }
    for (const [x, y] of positions) {
      rows.push([toCell(x), toCell(y)]);
      rowNumbers.push(i + 1);
    }
  });
  return tableOf(['x', 'y'], rows, rowNumbers);
}
