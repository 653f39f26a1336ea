import type { Complex, ComplexArray, ComplexArrayLike } from '@divconq/core';
import { readMatrix, readRightSide, requireField, requireFinite } from '../arguments.js';
import { withProducts } from '../decompositions/delegation.js';
import { checkSize, isFloatRing } from '../decompositions/input.js';
import { norm } from '../decompositions/workspace/entrywise.js';
import { load, unload } from '../decompositions/workspace/transfer.js';
import { type Job, type LinearOptions, runJob } from '../linear/job.js';
import type { AnyMatrix, Matrix } from '../matrix.js';
import { fitFloats } from './floating.js';
import { euclideanNorm, fitByNormalEquations } from './normal-equations.js';

/** A least-squares fit. `X` is the kind of the right-hand side: a vector or a `Matrix`. */
export interface LeastSquaresFit<X> {
  readonly solution: X;
  /** b − a · solution, as it is before the solution is rounded. */
  readonly residual: X;
  /** Its Euclidean norm, over all columns together. */
  readonly residualNorm: number;
  readonly rank: number;
}

/**
 * The x that minimises ‖a·x − b‖, and the shortest such x where the rank falls short, in O(m·n·min(m, n)). `b` is a
 * vector or a `Matrix`. Floats, of up to 2^26 entries, take Householder QR and are refined in doubled precision, which
 * gives all the digits that the data determine. Over an exact field the result is exact. The rank is that of `rank`.
 *
 * @example
 * const { solution, rank } = leastSquares(Matrix.from([[1, 0], [1, 1], [1, 2]]), [1, 2, 6]); // [0.5, 2.5] and 2
 * @throws `SHAPE_MISMATCH` unless `b` has `a.rows` rows; `INVALID_ARGUMENT` for a NaN or an infinity;
 * `UNSUPPORTED_RING` if the ring is not a field; `NO_SOLUTION` where a finite field has no pseudo-inverse of `a`.
 */
export function leastSquares<T, A>(
  a: Matrix<T, A>,
  b: Matrix<T, A>,
  options?: LinearOptions,
): LeastSquaresFit<Matrix<T, A>>;
export function leastSquares<T, A>(
  a: Matrix<T, A>,
  b: ArrayLike<NoInfer<T> | number | bigint>,
  options?: LinearOptions,
): LeastSquaresFit<A>;
export function leastSquares(
  a: Matrix<Complex>,
  b: ComplexArrayLike,
  options?: LinearOptions,
): LeastSquaresFit<ComplexArray>;
export function leastSquares(a: AnyMatrix, b: unknown, options?: LinearOptions): LeastSquaresFit<unknown> {
  const caller = 'leastSquares';
  const { ring, rows, cols } = readMatrix(caller, 'a', a);
  requireField(caller, ring);
  checkSize(caller, rows, cols);
  requireFinite(caller, 'a', a);
  const { matrix, restore } = readRightSide(caller, b, ring, rows);
  checkSize(caller, Math.max(rows, cols), matrix.cols);
  const { solution, residual, residualNorm, rank } = runJob(caller, a, options, (job) => fit(a, matrix, job));
  return { solution: restore(solution), residual: restore(residual), residualNorm, rank };
}

function fit(a: AnyMatrix, b: AnyMatrix, job: Job): LeastSquaresFit<AnyMatrix> {
  if (!isFloatRing(a.ring)) {
    const result = fitByNormalEquations(a, b, job);
    return { ...result, residualNorm: euclideanNorm(result.residual) };
  }
  return withProducts(a, job, (space) => {
    const { solution, residual, rank } = fitFloats(a, load(space, b), job);
    return {
      solution: unload(solution, a.ring),
      residual: unload(residual, a.ring),
      residualNorm: norm(residual),
      rank,
    };
  });
}
