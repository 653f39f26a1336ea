import { DivconqError } from '@divconq/core';
import { readChoice, readOptions } from '@divconq/core/internal';
import { readRightSide, shapeOf } from '../arguments.js';
import { fitFloats } from '../least-squares/floating.js';
import { toleranceFor } from '../linear/floats/systems.js';
import { type Job, type LinearOptions, runJob } from '../linear/job.js';
import { type AnyMatrix, copyOf, type Matrix } from '../matrix.js';
import { isClearlyRegular, unscale } from './conditioning.js';
import { withProducts } from './delegation.js';
import { applyReflectors } from './householder/reflectors.js';
import { triangularise } from './householder/triangularise.js';
import { checkSize, type FloatEntry, readFloatMatrix } from './input.js';
import { safeScale } from '../powers-of-two.js';
import type { Solver } from './solver.js';
import { scale, scaleColumns, setIdentity } from './workspace/entrywise.js';
import { product, substitute } from './workspace/products.js';
import { load, unload } from './workspace/transfer.js';
import { withWorkspace } from './workspace/workspace.js';

export interface QrOptions extends LinearOptions {
  /** For an m × n matrix, `'thin'` (the default) gives q min(m, n) columns, and `'full'` gives it m. */
  readonly mode?: 'thin' | 'full';
}

/** A = q · r. */
export interface QrFactors<T, A> extends Solver<T, A> {
  /** With orthonormal columns. */
  readonly q: Matrix<T, A>;
  /** Upper triangular, with a diagonal that is real and not negative. */
  readonly r: Matrix<T, A>;
}

/**
 * The QR factorisation of a real or complex matrix of any shape and up to 2^26 entries, by recursive Householder
 * reflections in O(m·n·min(m, n)). The options apply to its products. `solve` gives the least-squares solution of a
 * tall system and the least-norm solution of a wide one.
 *
 * @example
 * const { q, r, solve } = qr(Matrix.from([[3, 0], [4, 5]]));
 * r.toArray(); // [[5, 4], [0, 3]]
 * @throws `INVALID_ARGUMENT` for a NaN or an infinity; `UNSUPPORTED_RING` unless the matrix is over `float64`,
 * `float32` or `complex`. `solve` throws `NOT_INVERTIBLE` unless it has full rank.
 */
export function qr<T extends FloatEntry, A>(a: Matrix<T, A>, options?: QrOptions): QrFactors<T, A> {
  const caller = 'qr';
  const { ring, rows, cols } = readFloatMatrix(caller, a);
  const mode = readChoice(caller, 'mode', readOptions(caller, options).mode, ['thin', 'full']);
  const inner = mode === 'full' ? rows : Math.min(rows, cols);
  checkSize(caller, rows, inner);

  return runJob(caller, a, options, (job) => {
    const { q, r } = withProducts(a, job, (space) => {
      const work = load(space, a);
      const scales = scaleColumns(work, safeScale);
      const { reflectors, phases } = triangularise(work);
      scales.forEach((factor, j) => scale(work.column(j), 1 / factor));
      const unitary = setIdentity(work.blank(rows, inner));
      phases.forEach(({ re, im }, i) => unitary.set(i, i, re, im));
      return { q: unload(applyReflectors(reflectors, unitary, true), ring), r: unload(work.part(0, 0, inner), ring) };
    });
    const solve = solverFor(copyOf(a), q, r, { caller: 'qr.solve', tolerance: job.tolerance });
    return { q, r, solve } as QrFactors<T, A>;
  });
}

/** x = R⁻¹·Qᴴ·b. A wide or nearly singular system goes back to A, whose rank can be judged apart from its units. */
function solverFor(a: AnyMatrix, q: AnyMatrix, r: AnyMatrix, job: Job): (b: unknown) => unknown {
  const { caller } = job;
  const { ring, rows, cols } = a;
  const tolerance = toleranceFor(a, job);
  let isRegular = rows < cols ? false : undefined;
  return (b) => {
    const side = readRightSide(caller, b, ring, rows);
    return withWorkspace(caller, (space) => {
      const right = load(space, side.matrix);
      if (isRegular !== false) {
        const upper = load(space, r).part(0, 0, cols);
        const columnScales = scaleColumns(upper);
        if ((isRegular ??= isClearlyRegular(upper, tolerance))) {
          const sideScales = scaleColumns(right, safeScale);
          const x = substitute(upper, 'upper', product(load(space, q).part(0, 0, rows, cols).adjoint, right));
          return side.restore(unload(unscale(x, columnScales, sideScales), ring));
        }
      }
      const { solution, rank } = fitFloats(a, right, job);
      if (rank === Math.min(rows, cols)) return side.restore(unload(solution, ring));
      const message = `${caller}: a must have full rank, got a ${shapeOf(a)} matrix of rank ${rank}; use leastSquares`;
      throw new DivconqError('NOT_INVERTIBLE', message);
    });
  };
}
