import type { AnySemiring, Complex, ComplexArrayLike, Semiring } from '@divconq/core';
import { inferRing, invalidArgument, readElement, readElements } from '@divconq/core/internal';
import { readMatrix, readMatrixOver, requireRing, shapeMismatch, shapeOf } from './arguments.js';
import { difference, mapEntries, sum } from './entrywise.js';
import {
  type AnyMatrix,
  entriesOf,
  isMatrix,
  type Matrix,
  readRingOption,
  readSequence,
  wrap,
  zeroMatrix,
} from './matrix.js';
import { matrixProduct } from './product/operation.js';

/** A square of this side is transposed within the first-level cache. */
const TILE = 16;

function readAlike(caller: string, a: AnyMatrix, b: AnyMatrix): void {
  readMatrixOver(caller, 'b', b, readMatrix(caller, 'a', a).ring);
  if (a.rows !== b.rows || a.cols !== b.cols) throw shapeMismatch(caller, 'b', `be ${shapeOf(a)}, like a`, b);
}

/**
 * The sum a + b, in one addition for each entry.
 *
 * @example
 * add(Matrix.from([[1, 2]]), Matrix.from([[3, 4]])).toArray(); // [[4, 6]]
 * @throws `SHAPE_MISMATCH` if the shapes differ.
 */
export function add<T, A>(a: Matrix<T, A>, b: Matrix<T, A>): Matrix<T, A> {
  readAlike('add', a, b);
  return sum(a, b) as Matrix<T, A>;
}

/**
 * The difference a − b, in one subtraction for each entry.
 *
 * @example
 * subtract(Matrix.from([[1, 2]]), Matrix.from([[3, 5]])).toArray(); // [[-2, -3]]
 * @throws `SHAPE_MISMATCH` if the shapes differ; `UNSUPPORTED_RING` over a semiring.
 */
export function subtract<T, A>(a: Matrix<T, A>, b: Matrix<T, A>): Matrix<T, A> {
  readAlike('subtract', a, b);
  requireRing('subtract', a.ring);
  return difference(a, b) as Matrix<T, A>;
}

/**
 * Every entry multiplied by `factor`, which stands on the left.
 *
 * @example
 * scale(Matrix.from([[1, 2]]), 3).toArray(); // [[3, 6]]
 * @throws `INVALID_ARGUMENT` if the factor is not an element of the ring.
 */
export function scale<T, A>(a: Matrix<T, A>, factor: NoInfer<T> | number | bigint): Matrix<T, A> {
  const { ring, rows, cols } = readMatrix('scale', 'a', a);
  const element = readElement('scale', 'factor', factor, ring);
  if (ring.storage !== 'float64' && ring.storage !== 'float32')
    return mapEntries(a, ring, (entry) => ring.mul(element, entry));
  const entries = a.toFlat() as Float64Array;
  for (let at = 0; at < entries.length; at++) entries[at] *= element as number;
  return wrap(ring, rows, cols, entries as A);
}

/**
 * A copy with rows and columns exchanged. Complex entries are not conjugated.
 *
 * @example
 * transpose(Matrix.from([[1, 2]])).toArray(); // [[1], [2]]
 */
export function transpose<T, A>(a: Matrix<T, A>): Matrix<T, A> {
  const { ring, rows, cols, data: from, offset, stride }: AnyMatrix = readMatrix('transpose', 'a', a);
  const result = zeroMatrix(ring, cols, rows);
  const to = result.data;
  for (let i0 = 0; i0 < rows; i0 += TILE) {
    const end = Math.min(i0 + TILE, rows);
    for (let j = 0; j < cols; j++) for (let i = i0; i < end; i++) to[j * rows + i] = from[offset + i * stride + j];
  }
  return result as Matrix<T, A>;
}

/**
 * Σ x[i] · y[i], without conjugation, for two vectors of one length or two matrices of one shape. A matrix with one
 * row or one column counts as a vector.
 *
 * @example
 * dot([1, 2, 3], [4, 5, 6]); // 32
 * @throws `SHAPE_MISMATCH` if the lengths or shapes differ.
 */
export function dot<T, A>(x: Matrix<T, A>, y: Matrix<T, A>): T;
export function dot<T, A>(x: ArrayLike<unknown>, y: ArrayLike<unknown>, options: { readonly ring: Semiring<T, A> }): T;
export function dot(x: ArrayLike<number>, y: ArrayLike<number>): number;
export function dot(x: ArrayLike<bigint>, y: ArrayLike<bigint>): bigint;
export function dot(
  x: ArrayLike<Complex | number> | ComplexArrayLike,
  y: ArrayLike<Complex | number> | ComplexArrayLike,
): Complex;
export function dot(x: unknown, y: unknown, options?: { readonly ring?: AnySemiring }): unknown {
  const matrices = [x, y].filter(isMatrix);
  const left = isMatrix(x) ? entriesOf(x) : readSequence('dot', 'x', x);
  const right = isMatrix(y) ? entriesOf(y) : readSequence('dot', 'y', y);
  const ring = readRingOption('dot', options) ?? matrices[0]?.ring ?? inferRing('dot', 'x and y', [left, right]);
  if (isMatrix(x)) readMatrixOver('dot', 'x', x, ring);
  if (isMatrix(y)) readMatrixOver('dot', 'y', y, ring);
  const { length } = left;
  if (right.length !== length)
    throw invalidArgument('dot', 'the length of y', `${length}`, right.length, 'SHAPE_MISMATCH');
  const oblong = matrices.find(({ rows, cols }) => rows > 1 && cols > 1);
  if (oblong && matrices[1]?.rows !== matrices[0].rows)
    throw shapeMismatch('dot', 'x and y', 'be vectors or have one shape', oblong);
  const a = wrap(ring, 1, length, readElements('dot', 'x', left, ring));
  const b = wrap(ring, length, 1, readElements('dot', 'y', right, ring));
  return matrixProduct.solve({ ring, a, b }).get(0, 0);
}
