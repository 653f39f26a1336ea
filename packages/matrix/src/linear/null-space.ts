import { type AnyRing, isField } from '@divconq/core';
import { gcd } from '@divconq/core/internal';
import { readMatrix, requireFinite, unsupportedRing } from '../arguments.js';
import { entryAt, submatrix } from '../entrywise.js';
import { type AnyMatrix, checkCapacity, type Matrix, zeroMatrix } from '../matrix.js';
import type { IntegerMatrix, RationalMatrix } from '../whole-numbers.js';
import { type Skeleton, skeletonOf } from './echelon.js';
import { complement } from '../indices.js';
import { factor } from './exact/fields.js';
import { integerCramer, integerSkeleton, isIntegers } from './exact/integers.js';
import { clearRows, clearsFractions } from './exact/rationals.js';
import { roundedDependencies, roundedSkeleton } from './floats/rank.js';
import { rounds } from './floats/scalars.js';
import { refuseOverflow } from './floats/systems.js';
import { type Job, type LinearOptions, runJob } from './job.js';
import { solveSystem } from './solve.js';

/**
 * The rank of a matrix over a field or the integers, in O(m·n·min(m, n)) operations. For floats it is the order of
 * the largest submatrix found that is not singular to within `tolerance`, once rows and columns are scaled.
 *
 * @example
 * rank(Matrix.from([[1, 2, 3], [4, 5, 6], [7, 8, 9]])); // 2
 * @throws `UNSUPPORTED_RING` for any other ring; `INVALID_ARGUMENT` for a NaN or an infinity.
 */
export function rank<T, A>(a: Matrix<T, A>, options?: LinearOptions): number {
  readRanked('rank', a);
  return runJob('rank', a, options, (job) => (a.rows * a.cols === 0 ? 0 : findSkeleton(a, job).cols.length));
}

/**
 * A basis of the x with a · x = 0, as the n − rank columns of a matrix, at about the cost of `rank`. Each has a 1 where
 * the others have 0. Over the integers it is a basis of the rational null space, in whole vectors with no common factor.
 *
 * @example
 * nullSpace(Matrix.from([[1n, 2n], [2n, 4n]])).toArray(); // [[-2n], [1n]]
 * @throws As `rank` does.
 */
export function nullSpace<T, A>(a: Matrix<T, A>, options?: LinearOptions): Matrix<T, A> {
  readRanked('nullSpace', a);
  checkCapacity('nullSpace', a.ring, a.cols, a.cols - a.rows);
  return runJob('nullSpace', a, options, (job) => {
    if (rounds(a.ring)) {
      const { cols, combinations } = roundedDependencies(a, job);
      return refuseOverflow(job.caller, basisFrom(cols, combinations));
    }
    const { rows, cols } = findSkeleton(a, job);
    const free = complement(cols, a.cols);
    if (free.length === 0) return zeroMatrix(a.ring, a.cols, 0);
    const [inner, others]: AnyMatrix[] = [submatrix(a, rows, cols), submatrix(a, rows, free)];
    if (!isIntegers(a.ring)) return basisFrom(cols, solveSystem(inner, others, job));
    const { determinant, numerators } = integerCramer(inner as IntegerMatrix, others as IntegerMatrix, job)!;
    return cancelColumns(basisFrom(cols, numerators, determinant) as IntegerMatrix, determinant < 0n ? -1n : 1n);
  }) as Matrix<T, A>;
}

function readRanked(caller: string, a: AnyMatrix): void {
  const { ring } = readMatrix(caller, 'a', a);
  if (!isIntegers(ring) && !isField(ring))
    throw unsupportedRing(caller, 'the integers or a field, such as primeField(p)', ring);
  requireFinite(caller, 'a', a);
}

function findSkeleton(a: AnyMatrix, job: Job): Skeleton {
  if (rounds(a.ring)) return roundedSkeleton(a, job);
  if (clearsFractions(a.ring, job)) return integerSkeleton(clearRows(a as RationalMatrix).whole, job);
  return isIntegers(a.ring) ? integerSkeleton(a as IntegerMatrix, job) : skeletonOf(factor(a, job));
}

/** `unit` times each free column is a combination of the skeleton's columns, so their difference is zero. */
function basisFrom(cols: number[], combinations: AnyMatrix, unit = combinations.ring.one): AnyMatrix {
  const ring = combinations.ring as AnyRing;
  const nullity = combinations.cols;
  const basis = zeroMatrix(ring, cols.length + nullity, nullity);
  complement(cols, basis.rows).forEach((free, j) => {
    basis.data[free * nullity + j] = unit;
    cols.forEach((col, i) => (basis.data[col * nullity + j] = ring.sub(ring.zero, entryAt(combinations, i, j))));
  });
  return basis;
}

function cancelColumns(basis: IntegerMatrix, sign: bigint): IntegerMatrix {
  const { data, cols } = basis;
  for (let j = 0; j < cols; j++) {
    let common = 0n;
    for (let at = j; at < data.length && common !== 1n; at += cols) common = gcd(data[at], common);
    for (let at = j; at < data.length; at += cols) data[at] /= sign * common;
  }
  return basis;
}
