import { DivconqError } from '@divconq/core';
import { readRightSide, readSquare } from '../arguments.js';
import { toleranceFor } from '../linear/floats/systems.js';
import { type LinearOptions, runJob } from '../linear/job.js';
import type { AnyMatrix, Matrix } from '../matrix.js';
import { TRIANGULAR_LEAF } from '../thresholds.js';
import { reciprocalCondition } from './conditioning.js';
import { withProducts } from './delegation.js';
import { type FloatEntry, makeHermitian, readFloatMatrix } from './input.js';
import { clear, duplicate, scale, scaleColumns } from './workspace/entrywise.js';
import { addProduct, substitute, subtractFromLower } from './workspace/products.js';
import { load, unload } from './workspace/transfer.js';
import type { View } from './workspace/view.js';
import { withWorkspace } from './workspace/workspace.js';
import type { Solver } from './solver.js';

/** A = lower · lowerᴴ. */
export interface CholeskyFactors<T, A> extends Solver<T, A> {
  /** Lower triangular, with a real and positive diagonal. */
  readonly lower: Matrix<T, A>;
}

/**
 * The Cholesky factor of a symmetric or Hermitian positive definite matrix of up to 2^26 entries, in n³/3 operations,
 * nearly all of them in the products to which the options apply. `solve` takes O(n²) for each right-hand side.
 *
 * @example
 * const { lower, solve } = cholesky(Matrix.from([[4, 2], [2, 10]]));
 * lower.toArray(); // [[2, 0], [1, 3]]
 * solve([6, 12]); // [1, 1]
 * @throws `INVALID_ARGUMENT` if the matrix is not positive definite, is asymmetric beyond rounding, or holds a NaN or
 * an infinity; `UNSUPPORTED_RING` unless it is over `float64`, `float32` or `complex`. `solve` throws
 * `NOT_INVERTIBLE` if the matrix is within `tolerance` of a singular one.
 */
export function cholesky<T extends FloatEntry, A>(a: Matrix<T, A>, options?: LinearOptions): CholeskyFactors<T, A> {
  const caller = 'cholesky';
  const { ring } = readFloatMatrix(caller, readSquare(caller, 'a', a));
  return runJob(caller, a, options, (job) => {
    const lower = withProducts(a, job, (space) => {
      const work = makeHermitian(load(space, a), ring);
      factor(work, 0);
      for (let j = 1; j < work.cols; j++) clear(work.part(0, j, j, 1));
      return unload(work, ring);
    });
    return { lower, solve: solverFor(lower, toleranceFor(a, job)) } as CholeskyFactors<T, A>;
  });
}

/**
 * Overwrites the lower triangle of a block, whose first row is `offset` in the whole matrix, with its factor:
 *
 *     L₁₁ = chol(A₁₁),   L₂₁ = A₂₁·L₁₁⁻ᴴ,   L₂₂ = chol(A₂₂ − L₂₁·L₂₁ᴴ).
 */
function factor(a: View, offset: number): void {
  const n = a.rows;
  if (n <= TRIANGULAR_LEAF) return factorByColumns(a, offset);
  const half = n >> 1;
  const [l11, l21, l22] = [a.part(0, 0, half, half), a.part(half, 0, n - half, half), a.part(half, half)];
  factor(l11, offset);
  substitute(l11, 'lower', l21.adjoint);
  subtractFromLower(l22, l21, l21);
  factor(l22, offset + half);
}

function factorByColumns(a: View, offset: number): void {
  for (let j = 0; j < a.cols; j++) {
    const column = addProduct(a.column(j, j), -1, a.part(j, 0, a.rows - j, j), a.part(j, 0, 1, j).adjoint);
    const pivot = column.re(0, 0);
    if (!(pivot > 0)) {
      const order = offset + j + 1;
      const message = `cholesky: a must be positive definite, got one whose leading ${order}×${order} block is not`;
      throw new DivconqError('INVALID_ARGUMENT', message);
    }
    scale(column, 1 / Math.sqrt(pivot)).set(0, 0, Math.sqrt(pivot));
  }
}

function solverFor(lower: AnyMatrix, tolerance: number): (b: unknown) => unknown {
  const caller = 'cholesky.solve';
  const { ring, rows: n } = lower;
  let isRegular: boolean | undefined;
  return (b) => {
    const side = readRightSide(caller, b, ring, n);
    return withWorkspace(caller, (space) => {
      const l = load(space, lower);
      isRegular ??= space.scoped(() => {
        const upper = duplicate(l.adjoint);
        scaleColumns(upper);
        return reciprocalCondition(upper) ** 2 > tolerance;
      });
      if (!isRegular)
        throw new DivconqError(
          'NOT_INVERTIBLE',
          `${caller}: a must be invertible, got a matrix that is singular to within the tolerance`,
        );
      return side.restore(
        unload(substitute(l.adjoint, 'upper', substitute(l, 'lower', load(space, side.matrix))), ring),
      );
    });
  };
}
