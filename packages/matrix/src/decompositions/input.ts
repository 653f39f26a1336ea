import { type AnySemiring, type Complex, complex, DivconqError, float64 } from '@divconq/core';
import { readChoice } from '@divconq/core/internal';
import { readMatrix, requireFinite, unsupportedRing } from '../arguments.js';
import type { AnyMatrix } from '../matrix.js';
import { EPSILON, hypot } from './scalars.js';
import { largest } from './workspace/entrywise.js';
import type { View } from './workspace/view.js';

/** A decomposition holds several copies of its matrix, and all must fit in the 4 GB of WebAssembly memory. */
const MAX_ENTRIES = 2 ** 26;

/** The entries that the floating-point decompositions take. */
export type FloatEntry = number | Complex;

/** The array for the real values, such as singular values, of a matrix that is stored in an `A`. */
export type RealArray<A> = A extends Float32Array ? Float32Array : Float64Array;

export const isFloatRing = ({ storage }: AnySemiring): boolean =>
  storage === 'float64' || storage === 'float32' || storage === 'complex';

export const epsilonOf = (ring: AnySemiring): number => (ring.storage === 'float32' ? 2 ** -23 : EPSILON);

/** The ring in which the work is done. Single precision is widened, and only the results are rounded. */
export const workingRing = (ring: AnySemiring): AnySemiring => (ring.storage === 'float32' ? float64 : ring);

export function checkSize(caller: string, rows: number, cols: number): void {
  if (Math.max(rows * cols, rows, cols) <= MAX_ENTRIES) return;
  throw new DivconqError(
    'LIMIT_EXCEEDED',
    `${caller}: a matrix must have at most ${MAX_ENTRIES} entries, got ${rows}×${cols}`,
  );
}

/** A real or complex matrix of finite entries. */
export function readFloatMatrix<M extends AnyMatrix>(caller: string, a: M): M {
  const { ring, rows, cols } = readMatrix(caller, 'a', a);
  if (!isFloatRing(ring)) throw unsupportedRing(caller, 'float64, float32 or complex', ring);
  checkSize(caller, rows, cols);
  requireFinite(caller, 'a', a);
  return a;
}

export const readVectorsOption = (caller: string, vectors: unknown): boolean =>
  readChoice(caller, 'vectors', vectors, [true, false]);

/** Refuses a matrix that differs from its adjoint by more than rounding, and makes any other exactly Hermitian. */
export function makeHermitian(a: View, ring: AnySemiring): View {
  const allowed = (64 + 4 * a.rows) * epsilonOf(ring) * largest(a);
  for (let j = 0; j < a.cols; j++) {
    for (let i = j; i < a.rows; i++) {
      const re = a.re(i, j) - a.re(j, i);
      const im = a.im(i, j) + a.im(j, i);
      if (re === 0 && im === 0) continue;
      if (!(hypot(re, im) <= allowed)) throw notHermitian(a, i, j);
      a.set(i, j, a.re(i, j) - re / 2, a.im(i, j) - im / 2);
      a.set(j, i, a.re(i, j), -a.im(i, j));
    }
  }
  return a;
}

function notHermitian(a: View, i: number, j: number): DivconqError {
  const show = (row: number, col: number): string => `${complex.format(a.get(row, col))} at (${row}, ${col})`;
  const found = i === j ? show(i, j) : `${show(j, i)} and ${show(i, j)}`;
  const expected = a.isComplex ? 'Hermitian' : 'symmetric';
  return new DivconqError('INVALID_ARGUMENT', `${a.space.caller}: a must be ${expected}, got ${found}`);
}
