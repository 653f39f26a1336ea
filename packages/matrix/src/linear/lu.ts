import type { AnyField, Complex, ComplexArray, ComplexArrayLike } from '@divconq/core';
import { readMatrix, readRightSide, readSquare, requireField, requireFinite } from '../arguments.js';
import { copyBlock } from '../block.js';
import { type AnyMatrix, copyOf, type Matrix, view, zeroMatrix } from '../matrix.js';
import type { RationalMatrix } from '../whole-numbers.js';
import type { Echelon } from './echelon.js';
import { factor, solveExactly } from './exact/fields.js';
import { clearsFractions, factorRationals } from './exact/rationals.js';
import { rounds } from './floats/scalars.js';
import { factorRounded, inWorkingPrecision, refuseOverflow, reusableSolver } from './floats/systems.js';
import { type Job, type LinearOptions, runJob } from './job.js';
import { acceptSolution, solveSystem } from './solve.js';

/** The factors of an m × n matrix A: row i of `lower` · `upper` is row `permutation[i]` of A. */
export interface LuFactors<T, A> {
  /** m × min(m, n), with ones on its diagonal and zeros above. */
  readonly lower: Matrix<T, A>;
  /** min(m, n) × n, in row echelon form. */
  readonly upper: Matrix<T, A>;
  readonly permutation: Uint32Array;
  /** As `solve(A, b)`, but with the factors at hand. */
  solve(b: Matrix<T, A>): Matrix<T, A>;
  solve(b: ArrayLike<T | number | bigint>): A;
  solve(this: LuFactors<Complex, Complex[]>, b: ComplexArrayLike): ComplexArray;
}

type Solver = (b: AnyMatrix) => AnyMatrix | undefined;

/**
 * Recursive LU with row pivoting, for a matrix of any shape and rank over a field. A field that rounds pivots on the
 * largest entry, and an exact one on the first that is not zero. It takes O(m·n·min(m, n)) operations, or as few as
 * the product that `algorithm` names.
 *
 * @example
 * const { lower, upper, permutation, solve } = lu(Matrix.from([[1, 2], [2, 2]]));
 * solve([5, 6]); // Float64Array [1, 2]
 * @throws `INVALID_ARGUMENT` for a NaN or an infinity; `UNSUPPORTED_RING` if the ring is not a field.
 */
export function lu<T, A>(a: Matrix<T, A>, options?: LinearOptions): LuFactors<T, A> {
  requireField('lu', readMatrix('lu', 'a', a).ring);
  requireFinite('lu', 'a', a);
  return runJob('lu', a, options, (job) => {
    const later: Job = { ...job, caller: 'lu.solve', trace: undefined };
    const { echelon, solver } = factorWithSolver(copyOf(a), job, later);
    return {
      ...unpack(echelon, a.ring as AnyField),
      permutation: Uint32Array.from(echelon.permutation),
      solve(b: unknown) {
        const { matrix, restore } = readRightSide(later.caller, b, a.ring, readSquare(later.caller, 'a', a).rows);
        return restore(acceptSolution(solver(matrix), a, later) as Matrix<T, A>);
      },
    } as LuFactors<T, A>;
  });
}

function factorWithSolver(a: AnyMatrix, job: Job, later: Job): { echelon: Echelon; solver: Solver } {
  if (rounds(a.ring)) {
    const echelon = factorRounded(inWorkingPrecision(a, job), job);
    let solver: Solver | undefined;
    return { echelon, solver: (b) => (solver ??= reusableSolver(a, echelon, later))(b) };
  }
  // Substituting with long fractions would cost more than solving afresh over the integers.
  if (clearsFractions(a.ring, job))
    return { echelon: factorRationals(a as RationalMatrix), solver: (b) => solveSystem(a, b, later) };
  const echelon = factor(a, job);
  return { echelon, solver: (b) => solveExactly(echelon, b, later) };
}

function unpack({ packed }: Echelon, field: AnyField): { lower: AnyMatrix; upper: AnyMatrix } {
  const { rows, cols } = packed;
  const order = Math.min(rows, cols);
  const [lower, upper] = [zeroMatrix(field, rows, order), zeroMatrix(field, order, cols)];
  for (let i = 0; i < rows; i++) {
    const split = Math.min(i, order);
    copyBlock(view(lower, i, 0, 1, split), view(packed, i, 0, 1, split));
    if (i >= order) continue;
    lower.data[i * order + i] = field.one;
    copyBlock(view(upper, i, i, 1, cols - i), view(packed, i, i, 1, cols - i));
  }
  return { lower, upper: refuseOverflow('lu', upper) };
}
