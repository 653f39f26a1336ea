import { DivconqError, type Rational, rationals } from '@divconq/core';
import { invalidArgument, readArrayLike, readElement, readSize } from '@divconq/core/internal';

export const CALLER = 'bilinearAlgorithm';
/** With these limits, checking a dense scheme is still a matter of seconds. */
const MAX_SIDE = 16;
const MAX_PRODUCTS = 4096;

export type Shape = readonly [m: number, k: number, n: number];

/** A coefficient that is not zero, and the number of the block that it applies to. */
export interface Term {
  readonly block: number;
  readonly coefficient: Rational;
}

/** For each product, its terms in A, in B and in C. */
export type Terms = Record<'u' | 'v' | 'w', Term[][]>;

export function readShape(value: unknown): Shape {
  const sides = readArrayLike(CALLER, 'shape', value, Infinity);
  if (sides.length !== 3) throw invalidArgument(CALLER, 'shape', '[m, k, n]', value);
  const [m, k, n] = [0, 1, 2].map((i) => readSize(CALLER, `shape[${i}]`, sides[i], 1, MAX_SIDE));
  if (m * k * n === 1) throw invalidArgument(CALLER, 'some side of shape', 'at least 2', 1);
  return [m, k, n];
}

export function readTables([m, k, n]: Shape, tables: Record<keyof Terms, unknown>): Terms {
  const u = readTable('u', tables.u, m * k);
  return { u, v: readTable('v', tables.v, k * n, u.length), w: readTable('w', tables.w, m * n, u.length) };
}

/** A table has a row for each product or, as many published ones do, a row for each block. */
function readTable(name: string, value: unknown, blocks: number, products?: number): Term[][] {
  const rows = Array.from(readArrayLike(CALLER, name, value, MAX_PRODUCTS), (row, i) => {
    const cells = Array.from(readArrayLike(CALLER, `${name}[${i}]`, row, MAX_PRODUCTS)).flat();
    return cells.map((cell, j) => readCoefficient(`${name}[${i}][${j}]`, cell));
  });
  const is = (height: number, width: number): boolean =>
    rows.length === height && rows.every((row) => row.length === width);
  const byProduct = is(products ?? rows.length, blocks);
  if (!byProduct && !is(blocks, products ?? rows[0]?.length)) {
    const expected = `${products === undefined ? '' : `${products} `}rows of ${blocks} coefficients, one row for each product`;
    const lengths = [...new Set(rows.map((row) => row.length))].slice(0, 3).join(' or ');
    throw new DivconqError(
      'SHAPE_MISMATCH',
      `${CALLER}: ${name} must have ${expected}, got ${rows.length} rows of ${lengths}`,
    );
  }
  return (byProduct ? rows : rows[0].map((_, r) => rows.map((row) => row[r]))).map((row) =>
    row.map((coefficient, block) => ({ block, coefficient })).filter(({ coefficient }) => coefficient.num !== 0n),
  );
}

function readCoefficient(argument: string, value: unknown): Rational {
  const isDecimal = typeof value === 'number' && Math.abs(value) < 2 ** 53 && !Number.isInteger(value);
  return isDecimal ? rationals.parse(String(value)) : readElement(CALLER, argument, value, rationals);
}
