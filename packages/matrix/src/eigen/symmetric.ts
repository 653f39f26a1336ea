import type { OperationOptions } from '@divconq/core';
import { readOptions } from '@divconq/core/internal';
import { readSquare } from '../arguments.js';
import { transformBack, tridiagonalise } from '../decompositions/householder/reductions.js';
import {
  type FloatEntry,
  makeHermitian,
  readFloatMatrix,
  readVectorsOption,
  type RealArray,
} from '../decompositions/input.js';
import { checkOptions } from '../decompositions/secular/contract.js';
import { makeSafe } from '../decompositions/workspace/entrywise.js';
import { load, unload, unloadValues } from '../decompositions/workspace/transfer.js';
import { withWorkspace } from '../decompositions/workspace/workspace.js';
import { type AnyMatrix, type Matrix, zeroMatrix } from '../matrix.js';
import { isLeftToUs } from '../product/problem.js';
import { SMALL_ORDER } from '../thresholds.js';
import { smallEigenpairs } from './small.js';
import { iterateQl } from './tridiagonal/algorithms/ql.js';
import { tridiagonalEigen } from './tridiagonal/operation.js';
import type { TridiagonalProblem, TridiagonalSpectrum } from './tridiagonal/problem.js';

/** `algorithm`, `cutoff` and `trace` apply to the tridiagonal problem. */
export interface EigenSymmetricOptions extends OperationOptions<
  TridiagonalProblem,
  TridiagonalSpectrum,
  'cuppen' | 'ql'
> {
  /** False for the values alone, which QL iteration then finds with no recursion. */
  readonly vectors?: boolean;
}

/** A = vectors · diag(values) · vectorsᴴ. */
export interface SymmetricEigenpairs<T, A> {
  /** In ascending order. */
  readonly values: RealArray<A>;
  /** Orthonormal, in columns. */
  readonly vectors: Matrix<T, A>;
}

/**
 * The eigenvalues and eigenvectors of a symmetric or Hermitian matrix of up to 2^26 entries, in O(n³): Householder
 * reduction to tridiagonal form, then Cuppen's divide and conquer. Each value is right to a few roundings of the
 * largest, and the vectors stay orthogonal however closely the values cluster.
 *
 * @example
 * eigenSymmetric(Matrix.from([[2, 1], [1, 2]])).values; // [1, 3]
 * @throws `INVALID_ARGUMENT` for a NaN, an infinity, or an asymmetry beyond rounding; `SHAPE_MISMATCH` unless the
 * matrix is square; `UNSUPPORTED_RING` unless it is over `float64`, `float32` or `complex`.
 */
export function eigenSymmetric<T extends FloatEntry, A>(
  a: Matrix<T, A>,
  options?: EigenSymmetricOptions & { readonly vectors?: true },
): SymmetricEigenpairs<T, A>;
export function eigenSymmetric<T extends FloatEntry, A>(
  a: Matrix<T, A>,
  options: EigenSymmetricOptions,
): { readonly values: RealArray<A>; readonly vectors?: Matrix<T, A> };
export function eigenSymmetric(
  a: AnyMatrix,
  options?: EigenSymmetricOptions,
): { values: ArrayLike<number>; vectors?: AnyMatrix } {
  const caller = 'eigenSymmetric';
  const { ring, rows: n } = readFloatMatrix(caller, readSquare(caller, 'a', a));
  const given = readOptions(caller, options);
  const wantsVectors = readVectorsOption(caller, given.vectors);
  if (n === 0 || !wantsVectors) checkOptions(caller, tridiagonalEigen, options);
  if (n === 0)
    return {
      values: unloadValues(caller, new Float64Array(), 1, ring),
      ...(wantsVectors && { vectors: zeroMatrix(ring, 0, 0) }),
    };

  const isSmall = n <= SMALL_ORDER.eigenSymmetric && ring.storage === 'float64' && isLeftToUs(ring, given);
  const quick = isSmall && wantsVectors ? smallEigenpairs(a as Matrix) : undefined;
  if (quick) return quick;

  return withWorkspace(caller, (space) => {
    const work = makeHermitian(load(space, a), ring);
    const scale = makeSafe(work);
    const { tridiagonal, q } = tridiagonalise(work);
    if (!wantsVectors) return { values: unloadValues(caller, iterateQl(tridiagonal).sort(), scale, ring) };
    const { values, vectors } = tridiagonalEigen.solve(tridiagonal, options, caller);
    return { values: unloadValues(caller, values, scale, ring), vectors: unload(transformBack(q, vectors, n), ring) };
  });
}
