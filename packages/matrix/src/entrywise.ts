// Entry-by-entry work on matrices that are known to be valid. Number storage has loops of its own, because a shared
// call of `ring.add` turns slow once it has seen several rings.
import type { AnyRing, Modulus, Semiring, Sequence } from '@divconq/core';
import { type AnyMatrix, type Matrix, zeroMatrix } from './matrix.js';

type Sign = 1 | -1;

/** target ← x + y. The target may be x or y. */
export const addInto = (target: AnyMatrix, x: AnyMatrix, y: AnyMatrix): AnyMatrix => combine(target, x, y, 1);
/** target ← x − y. The target may be x or y. */
export const subtractInto = (target: AnyMatrix, x: AnyMatrix, y: AnyMatrix): AnyMatrix => combine(target, x, y, -1);
export const sum = (x: AnyMatrix, y: AnyMatrix): AnyMatrix => addInto(zeroMatrix(x.ring, x.rows, x.cols), x, y);
export const difference = (x: AnyMatrix, y: AnyMatrix): AnyMatrix =>
  subtractInto(zeroMatrix(x.ring, x.rows, x.cols), x, y);

function combine(target: AnyMatrix, x: AnyMatrix, y: AnyMatrix, sign: Sign): AnyMatrix {
  const { ring, rows, cols } = target;
  const { storage, modulus } = ring as AnyRing & Modulus<number>;
  const operation = sign > 0 ? ring.add : (ring as AnyRing).sub;
  const [to, left, right] = [target.data, x.data, y.data] as never[];
  for (let i = 0; i < rows; i++) {
    const t = target.offset + i * target.stride;
    const l = x.offset + i * x.stride;
    const r = y.offset + i * y.stride;
    if (storage === 'float64') combineDoubles(to, t, left, l, right, r, cols, sign);
    else if (storage === 'float32') combineSingles(to, t, left, l, right, r, cols, sign);
    else if (storage === 'word-residue') combineResidues(to, t, left, l, right, r, cols, sign, modulus as number);
    else for (let j = 0; j < cols; j++) target.data[t + j] = operation(x.data[l + j], y.data[r + j]);
  }
  return target;
}

function combineDoubles(
  z: Float64Array,
  t: number,
  x: Float64Array,
  l: number,
  y: Float64Array,
  r: number,
  n: number,
  sign: Sign,
): void {
  for (let j = 0; j < n; j++) z[t + j] = x[l + j] + sign * y[r + j];
}

function combineSingles(
  z: Float32Array,
  t: number,
  x: Float32Array,
  l: number,
  y: Float32Array,
  r: number,
  n: number,
  sign: Sign,
): void {
  for (let j = 0; j < n; j++) z[t + j] = x[l + j] + sign * y[r + j];
}

/** In wrapping 32-bit arithmetic and without branches, which random residues would mispredict. */
function combineResidues(
  z: Uint32Array,
  t: number,
  x: Uint32Array,
  l: number,
  y: Uint32Array,
  r: number,
  n: number,
  sign: Sign,
  modulus: number,
): void {
  const m = modulus | 0;
  if (sign < 0) {
    for (let j = 0; j < n; j++) z[t + j] = (x[l + j] - y[r + j] + (m & -Number(x[l + j] < y[r + j]))) | 0;
    return;
  }
  for (let j = 0; j < n; j++) {
    const room = (m - 1 - y[r + j]) >>> 0;
    z[t + j] = (x[l + j] + y[r + j] - (m & -Number(x[l + j] > room))) | 0;
  }
}

/** The matrix over `ring` whose entry (i, j) is `entry(i, j)`. */
export function tabulate<T, A>(
  ring: Semiring<T, A>,
  rows: number,
  cols: number,
  entry: (i: number, j: number) => T,
): Matrix<T, A> {
  const matrix = zeroMatrix(ring, rows, cols);
  const data: Sequence<T> = matrix.data;
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) data[i * cols + j] = entry(i, j);
  return matrix;
}

/** `matrix.get`, unchecked. */
export const entryAt = <T>(matrix: Matrix<T, unknown>, i: number, j: number): T =>
  matrix.data[matrix.offset + i * matrix.stride + j];

/** The matrix over `ring` of `convert` applied to each entry. */
export function mapEntries<S, T, A>(
  matrix: Matrix<S, unknown>,
  ring: Semiring<T, A>,
  convert: (entry: S, i: number, j: number) => T,
): Matrix<T, A> {
  return tabulate(ring, matrix.rows, matrix.cols, (i, j) => convert(entryAt(matrix, i, j), i, j));
}

/** The entries in these rows and columns, in this order. */
export function submatrix<T, A>(matrix: Matrix<T, A>, rows: ArrayLike<number>, cols: ArrayLike<number>): Matrix<T, A> {
  return tabulate(matrix.ring, rows.length, cols.length, (i, j) => entryAt(matrix, rows[i], cols[j]));
}
