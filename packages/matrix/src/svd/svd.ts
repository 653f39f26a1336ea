import { readOptions } from '@divconq/core/internal';
import { shapeMismatch } from '../arguments.js';
import { type FloatEntry, readFloatMatrix, readVectorsOption, type RealArray } from '../decompositions/input.js';
import { checkOptions } from '../decompositions/secular/contract.js';
import { load, unload, unloadValues } from '../decompositions/workspace/transfer.js';
import { withWorkspace } from '../decompositions/workspace/workspace.js';
import type { AnyMatrix, Matrix } from '../matrix.js';
import { bidiagonalSvd } from './bidiagonal/operation.js';
import type { BidiagonalOptions } from './bidiagonal/problem.js';
import { decompose, singularValues } from './decompose.js';

/** `algorithm`, `cutoff` and `trace` apply to the bidiagonal problem. */
export interface SvdOptions extends BidiagonalOptions {
  /** False for the values alone, which QR iteration then finds with no recursion. */
  readonly vectors?: boolean;
}

/** A = u · diag(values) · vᴴ, where A is m × n and k is the lesser of the two. */
export interface SingularValueDecomposition<T, A> {
  /** m × k, with orthonormal columns. */
  readonly u: Matrix<T, A>;
  /** The k singular values, in descending order. */
  readonly values: RealArray<A>;
  /** n × k, with orthonormal columns. */
  readonly v: Matrix<T, A>;
}

/**
 * The thin singular value decomposition of a real or complex matrix of up to 2^26 entries, in O(m·n·min(m, n)):
 * Householder reduction to bidiagonal form, then Gu and Eisenstat's divide and conquer. Each value is right to a few
 * roundings of the largest.
 *
 * @example
 * svd(Matrix.from([[0, 2], [-3, 0]])).values; // [3, 2]
 * @throws `INVALID_ARGUMENT` for a NaN or an infinity; `UNSUPPORTED_RING` unless the matrix is over `float64`,
 * `float32` or `complex`.
 */
export function svd<T extends FloatEntry, A>(
  a: Matrix<T, A>,
  options?: SvdOptions & { readonly vectors?: true },
): SingularValueDecomposition<T, A>;
export function svd<T extends FloatEntry, A>(
  a: Matrix<T, A>,
  options: SvdOptions,
): { readonly u?: Matrix<T, A>; readonly values: RealArray<A>; readonly v?: Matrix<T, A> };
export function svd(a: AnyMatrix, options?: SvdOptions): { u?: AnyMatrix; values: ArrayLike<number>; v?: AnyMatrix } {
  const caller = 'svd';
  const { ring, rows, cols } = readFloatMatrix(caller, a);
  const wantsVectors = readVectorsOption(caller, readOptions(caller, options).vectors);
  if (rows * cols === 0 || !wantsVectors) checkOptions(caller, bidiagonalSvd, options);

  return withWorkspace(caller, (space) => {
    if (!wantsVectors) {
      const { values, scale } = singularValues(load(space, a));
      return { values: unloadValues(caller, values, scale, ring) };
    }
    const { u, values, scale, v } = decompose(load(space, a), options);
    return { u: unload(u, ring), values: unloadValues(caller, values, scale, ring), v: unload(v, ring) };
  });
}

/**
 * The condition number in the 2-norm: the largest singular value over the least, in O(m·n·min(m, n)). A singular
 * matrix gives `Infinity` or, after rounding, about 10^16 or more.
 *
 * @example
 * conditionNumber(Matrix.from([[1, 0], [0, 0.25]])); // 4
 * @throws As `svd` does, and `SHAPE_MISMATCH` for a matrix with no entries.
 */
export function conditionNumber<T extends FloatEntry, A>(a: Matrix<T, A>): number {
  const caller = 'conditionNumber';
  const { rows, cols } = readFloatMatrix(caller, a);
  if (rows * cols === 0) throw shapeMismatch(caller, 'a', 'have a row and a column', a);
  const { values } = withWorkspace(caller, (space) => singularValues(load(space, a)));
  return values[0] === 0 ? Infinity : values[0] / values[values.length - 1];
}
