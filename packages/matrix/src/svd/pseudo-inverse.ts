import { readMatrix, requireField, requireFinite } from '../arguments.js';
import { withProducts } from '../decompositions/delegation.js';
import { checkSize, isFloatRing } from '../decompositions/input.js';
import { scale, setIdentity } from '../decompositions/workspace/entrywise.js';
import { product } from '../decompositions/workspace/products.js';
import { isComplexRing, load, unload } from '../decompositions/workspace/transfer.js';
import type { View } from '../decompositions/workspace/view.js';
import type { Workspace } from '../decompositions/workspace/workspace.js';
import { fitFloats } from '../least-squares/floating.js';
import { adjointOf, fitByNormalEquations } from '../least-squares/normal-equations.js';
import { roundedSkeleton } from '../linear/floats/rank.js';
import { toleranceFor } from '../linear/floats/systems.js';
import { type Job, type LinearOptions, runJob } from '../linear/job.js';
import { type AnyMatrix, identityMatrix, type Matrix } from '../matrix.js';
import { decompose } from './decompose.js';

/** A singular value this far below the largest has lost half of its digits, perhaps only through the units. */
const TRUSTED = 2 ** -26;

export interface PseudoInverseOptions extends Omit<LinearOptions, 'tolerance'> {
  /** For floats: singular values up to this fraction of the largest count as zero. By default, `rank` decides. */
  readonly tolerance?: number;
}

/**
 * The Moore–Penrose pseudo-inverse, in O(m·n·min(m, n)). Floats, of up to 2^26 entries, take the singular value
 * decomposition. Over an exact field it is exact. To fit data, `leastSquares` is faster and more accurate.
 *
 * @example
 * pseudoInverse(Matrix.from([[1, 1], [1, 1]])).toArray(); // [[0.25, 0.25], [0.25, 0.25]]
 * @throws `INVALID_ARGUMENT` for a NaN or an infinity; `UNSUPPORTED_RING` if the ring is not a field; `NO_SOLUTION`
 * where a finite field has no pseudo-inverse of `a`.
 */
export function pseudoInverse<T, A>(a: Matrix<T, A>, options?: PseudoInverseOptions): Matrix<T, A> {
  const caller = 'pseudoInverse';
  const { ring, rows, cols } = readMatrix(caller, 'a', a);
  requireField(caller, ring);
  checkSize(caller, rows, cols);
  requireFinite(caller, 'a', a);
  return runJob(caller, a, options, (job) => {
    // (Aᴴ)⁺ = (A⁺)ᴴ, and a wide matrix has the smaller identity for its right-hand side.
    const isTall = rows > cols;
    const wide = isTall ? adjointOf(a) : a;
    if (isFloatRing(ring)) {
      return withProducts(a, job, (space) => {
        const inverse = invertFloats(space, wide, job);
        return unload(isTall ? inverse.adjoint : inverse, ring);
      });
    }
    const { solution } = fitByNormalEquations(wide, identityMatrix(ring, wide.rows), job);
    return isTall ? adjointOf(solution) : solution;
  }) as Matrix<T, A>;
}

/** V·Σ⁻¹·Uᴴ over the singular values that count. */
function invertFloats(space: Workspace, a: AnyMatrix, job: Job): View {
  const { u, values, v, scale: size } = decompose(load(space, a));
  const countAbove = (ratio: number): number => values.filter((value) => value > ratio * values[0]).length;
  let rank = countAbove(job.tolerance ?? Math.max(TRUSTED, a.cols * toleranceFor(a, job)));
  if (job.tolerance === undefined && rank < values.length) {
    rank = roundedSkeleton(a, job).cols.length;
    // The decomposition cannot see past the units of the rows and columns, but refined least squares can.
    if (rank > countAbove(TRUSTED))
      return fitFloats(a, setIdentity(space.matrix(a.rows, a.rows, isComplexRing(a.ring))), job).solution;
  }
  for (let j = 0; j < rank; j++) scale(v.column(j), 1 / values[j]);
  return scale(product(v.part(0, 0, v.rows, rank), u.part(0, 0, u.rows, rank).adjoint), size);
}
