import { type AnySemiring, float64, rationals } from '@divconq/core';
import { type AnyMatrix, Matrix, matrixProduct } from '@divconq/matrix';
import Papa from 'papaparse';
import { blame, fault, toJobError, type Tools } from '../../../work/job.js';
import type { Entry } from '../../../work/registry.js';
import { briefText, fullText, readElement, scaleOf, sourceText } from '../../../rings/elements.js';
import { entryOf, literal, openingOf, parserSource } from '../../../rings/program.js';
import { type Grid, isTypable, MAX_TYPED_SIDE } from './grid.js';

/** The ring that a job works in, and a remark if that is wider than the one chosen. */
export interface Setting {
  readonly chosen: AnySemiring;
  readonly ring: AnySemiring;
  readonly entry: Entry;
  readonly remark?: string;
}

/** Where a job must divide, integers become fractions. Where it needs floating point, both become floats. */
export function settingOf(name: string, tools: Tools, need?: 'division' | 'floating point'): Setting {
  const chosen = blame('ring', () => tools.ring(name));
  const { storage } = chosen;
  const widened = (ring: AnySemiring): Setting => ({
    chosen,
    ring,
    entry: { name: ring.name },
    remark: `This needs ${need}, so the ${name} are taken as ${ring.name}.`,
  });
  if (need === 'floating point' && (storage === 'integer' || storage === 'rational')) return widened(float64);
  if (need === 'division' && storage === 'integer') return widened(rationals);
  return { chosen, ring: chosen, entry: entryOf(tools.menu(matrixProduct).rings, name) };
}

/** A cell that cannot be read is blamed on the field `<slot>:<row>:<column>`. */
export function readMatrix({ chosen, ring }: Setting, slot: string, grid: Grid): AnyMatrix {
  const read = (text: string, i: number, j: number): unknown => {
    try {
      const element = readElement(chosen, text);
      return ring === chosen ? element : readElement(ring, text);
    } catch (cause) {
      throw fault(`${slot}:${i}:${j}`, `Row ${i + 1}, column ${j + 1}: ${toJobError(cause).message}`);
    }
  };
  const entries = grid.flatMap((row, i) => row.map((text, j) => read(text, i, j)));
  return Matrix.fromFlat(entries, grid.length, grid[0].length, { ring });
}

/** A matrix for the page. Only its top left corner is cells, since many strings are slow to cross a thread. */
export interface Shown {
  readonly rows: number;
  readonly cols: number;
  /** The corner, for reading. */
  readonly brief: Grid;
  /** The corner, with every digit. */
  readonly full: Grid;
  /** The whole matrix, for saving. */
  readonly csv: string;
}

/** A ring from the lab may write anything, so only what is plainly a number may begin with a sign. */
const FORMULA = /^(?![\d.+/ei-]+$)[=+\-@\t\r]/;

/** With `tidy`, floats that are only rounding error beside the largest entry read as 0. */
export function shown(matrix: AnyMatrix, { tidy = false } = {}): Shown {
  const { ring } = matrix;
  const rows = matrix.toArray();
  const scale = tidy ? scaleOf(ring, rows.flat()) : 0;
  const corner = rows.slice(0, MAX_TYPED_SIDE).map((row) => row.slice(0, MAX_TYPED_SIDE));
  const inFull = (entries: unknown[][]): Grid => entries.map((row) => row.map((entry) => fullText(ring, entry)));
  return {
    rows: matrix.rows,
    cols: matrix.cols,
    brief: corner.map((row) => row.map((entry) => briefText(ring, entry, scale))),
    full: inFull(corner),
    csv: Papa.unparse(inFull(rows), { escapeFormulae: FORMULA }),
  };
}

/** A value, or the library's reason for giving none. */
export type Outcome<T> = { readonly value: T; readonly reason?: undefined } | { value?: undefined; reason: string };

export function attempt<T>(compute: () => T): Outcome<T> {
  try {
    return { value: compute() };
  } catch (error) {
    return { reason: toJobError(error).message };
  }
}

/** A program, and the JSON files from which it reads data that is too large to stand in it. */
export interface Program {
  readonly code: string;
  readonly files: Record<string, string>;
}

/** A program that defines these matrices by name, and goes on with `body`. */
export function programOf(
  { ring, entry }: Setting,
  operands: Record<string, Grid>,
  body: { readonly matrix: string[]; readonly core?: string[]; readonly algorithm?: Entry; readonly lines: string[] },
): Program {
  const files: Program['files'] = {};
  const definitions = Object.entries(operands).map(([name, grid]) => {
    const texts = grid.map((row) => row.map((text) => sourceText(ring, readElement(ring, text), text)));
    if (!isTypable(grid)) {
      files[`${name}.json`] = JSON.stringify(texts);
      return `const ${name} = read(JSON.parse(readFileSync('${name}.json', 'utf8')));`;
    }
    const rows = texts.map((row) => `[${row.map(literal).join(', ')}]`);
    return `const ${name} = read([${grid[0].length === 1 ? rows.join(', ') : `\n  ${rows.join(',\n  ')},\n`}]);`;
  });
  const lines = [
    ...(Object.keys(files).length > 0 ? ["import { readFileSync } from 'node:fs';"] : []),
    openingOf(entry, { core: body.core ?? [], matrix: ['Matrix', ...body.matrix] }, body.algorithm),
    `const read = (rows) => Matrix.from(rows.map((row) => row.map(${parserSource(ring)})), { ring });`,
    ...definitions,
    '',
    ...body.lines,
  ];
  return { code: lines.join('\n'), files };
}
