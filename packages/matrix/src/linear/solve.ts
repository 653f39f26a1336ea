import { type Complex, type ComplexArray, type ComplexArrayLike, DivconqError } from '@divconq/core';
import { readRightSide, readSquare, requireField } from '../arguments.js';
import { type AnyMatrix, identityMatrix, type Matrix } from '../matrix.js';
import type { RationalMatrix } from '../whole-numbers.js';
import { factor, solveExactly } from './exact/fields.js';
import { clearsFractions, solveRationals } from './exact/rationals.js';
import { rounds } from './floats/scalars.js';
import { refuseOverflow, solveRounded } from './floats/systems.js';
import { type Job, type LinearOptions, runJob } from './job.js';

/**
 * The x with a · x = b, for a square matrix over a field. `b` is a vector or a `Matrix`, and x is of the same kind.
 * It takes 2n³/3 operations, or as few as the product that `algorithm` names.
 *
 * @example
 * solve(Matrix.from([[2, 1], [1, 3]]), [4, 7]); // Float64Array [1, 2]
 * @throws `NOT_INVERTIBLE` if `a` is singular, or for floats within `tolerance` of it; `INVALID_ARGUMENT` for a NaN
 * or an infinity; `SHAPE_MISMATCH`; `UNSUPPORTED_RING` if the ring is not a field.
 */
export function solve<T, A>(a: Matrix<T, A>, b: Matrix<T, A>, options?: LinearOptions): Matrix<T, A>;
export function solve<T, A>(a: Matrix<T, A>, b: ArrayLike<NoInfer<T> | number | bigint>, options?: LinearOptions): A;
export function solve(a: Matrix<Complex>, b: ComplexArrayLike, options?: LinearOptions): ComplexArray;
export function solve(a: AnyMatrix, b: unknown, options?: LinearOptions): unknown {
  requireField('solve', readSquare('solve', 'a', a).ring);
  const { matrix, restore } = readRightSide('solve', b, a.ring, a.rows);
  return restore(runJob('solve', a, options, (job) => solveSystem(a, matrix, job)));
}

/**
 * The inverse of a square matrix over a field, in O(n³) operations, or as few as the product that `algorithm` names.
 * To solve a system, `solve` is faster and more accurate.
 *
 * @example
 * inverse(Matrix.from([[2, 1], [1, 1]])).toArray(); // [[1, -1], [-1, 2]]
 * @throws As `solve` does.
 */
export function inverse<T, A>(a: Matrix<T, A>, options?: LinearOptions): Matrix<T, A> {
  requireField('inverse', readSquare('inverse', 'a', a).ring);
  return runJob('inverse', a, options, (job) => solveSystem(a, identityMatrix(a.ring, a.rows), job)) as Matrix<T, A>;
}

/** A⁻¹·B for checked arguments. */
export function solveSystem(a: AnyMatrix, b: AnyMatrix, job: Job): AnyMatrix {
  if (rounds(a.ring)) return acceptSolution(solveRounded(a, b, job), a, job);
  if (clearsFractions(a.ring, job))
    return acceptSolution(solveRationals(a as RationalMatrix, b as RationalMatrix, job), a, job);
  return acceptSolution(solveExactly(factor(a, job), b, job), a, job);
}

/** The solution, or the error that stands for its absence. */
export function acceptSolution(solution: AnyMatrix | undefined, { ring }: AnyMatrix, { caller }: Job): AnyMatrix {
  if (solution) return refuseOverflow(caller, solution);
  const kind = ring.exact ? 'a singular matrix' : 'a matrix that is singular to within the tolerance';
  throw new DivconqError('NOT_INVERTIBLE', `${caller}: a must be invertible, got ${kind}`);
}
