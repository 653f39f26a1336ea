import { type AnySemiring, type Complex, DivconqError, type Semiring } from '@divconq/core';
import { type AnyMatrix, type Matrix, zeroMatrix } from '../../matrix.js';
import type { View } from './view.js';
import type { Workspace } from './workspace.js';

/** Rows are copied a few at a time, so that both the row-major and the column-major side use whole cache lines. */
const STRIP = 16;

export const isComplexRing = (ring: AnySemiring): boolean => ring.storage === 'complex';

/** Copies a real or complex matrix into a view of the same shape. */
export function loadInto(target: View, matrix: AnyMatrix): View {
  const { data } = target.space;
  const { rows, cols, offset, stride } = matrix;
  const { down, plane, sign } = target;
  const boxed = isComplexRing(matrix.ring);
  for (let top = 0; top < rows; top += STRIP) {
    const height = Math.min(STRIP, rows - top);
    for (let j = 0; j < cols; j++) {
      for (
        let i = 0, to = target.index(top, j), from = offset + top * stride + j;
        i < height;
        i++, to += down, from += stride
      ) {
        if (boxed) {
          const { re, im } = (matrix.data as Complex[])[from];
          data[to] = re;
          data[to + plane] = sign * im;
        } else data[to] = (matrix.data as Float64Array)[from];
      }
    }
  }
  return target;
}

/** A copy of a real or complex matrix in the workspace. */
export function load(space: Workspace, matrix: AnyMatrix): View {
  return loadInto(space.matrix(matrix.rows, matrix.cols, isComplexRing(matrix.ring)), matrix);
}

/** A copy of a view as a `Matrix`. It has no negative zeros, and an overflow is refused. */
export function unload<T, A>(source: View, ring: Semiring<T, A>): Matrix<T, A> {
  const { rows, cols, down, space } = source;
  const matrix: AnyMatrix = zeroMatrix(ring, rows, cols, space.caller);
  let poison = 0;
  if (isComplexRing(ring)) {
    const entries = matrix.data as Complex[];
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j < cols; j++) {
        const entry = (entries[i * cols + j] = { re: source.re(i, j) + 0, im: source.im(i, j) + 0 });
        poison += entry.re * 0 + entry.im * 0;
      }
    }
  } else {
    const entries = matrix.data as Float64Array;
    for (let top = 0; top < rows; top += STRIP) {
      const end = Math.min(top + STRIP, rows) * cols;
      for (let j = 0; j < cols; j++) {
        for (let to = top * cols + j, from = source.index(top, j); to < end; to += cols, from += down) {
          entries[to] = space.data[from] + 0;
          poison += entries[to] * 0;
        }
      }
    }
  }
  if (poison !== 0) throw overflow(space.caller, ring);
  return matrix as Matrix<T, A>;
}

/** Eigenvalues or singular values, with the scale of the working copy undone, in the precision of the ring. */
export function unloadValues(
  caller: string,
  values: Float64Array,
  scale: number,
  ring: AnySemiring,
): Float64Array | Float32Array {
  const unscaled = values.map((value) => value / scale + 0);
  const rounded = ring.storage === 'float32' ? new Float32Array(unscaled) : unscaled;
  if (rounded.includes(Infinity) || rounded.includes(-Infinity)) throw overflow(caller, ring);
  return rounded;
}

function overflow(caller: string, ring: AnySemiring): DivconqError {
  return new DivconqError(
    'LIMIT_EXCEEDED',
    `${caller}: the result is too large for ${ring.name}; scale the input down`,
  );
}
