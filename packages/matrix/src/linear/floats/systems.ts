// Square systems over a field that rounds.
import { type Complex, DivconqError, float64 } from '@divconq/core';
import { requireFinite } from '../../arguments.js';
import { copyBlock } from '../../block.js';
import { entryAt, submatrix, tabulate } from '../../entrywise.js';
import { inverseOf, range } from '../../indices.js';
import { type AnyMatrix, copyOf, type Matrix, MAX_ENTRIES, zeroMatrix } from '../../matrix.js';
import { widen } from '../../product/kernels/floats.js';
import { isLeftToUs } from '../../product/problem.js';
import { SMALL_ORDER } from '../../thresholds.js';
import { factorInPlace, load, solveFactored } from '../algorithms/recursive-lu.js';
import type { Echelon } from '../echelon.js';
import type { Job } from '../job.js';
import { isBuiltIn, openWorkspace } from '../kernels/open.js';
import { solveSmall } from '../kernels/small.js';
import { findWeakness } from './condition.js';
import { hasGrown, pivotCompletely } from './pivoting.js';
import type { RoundingField } from './scalars.js';
import { areAlike, leastOf, loadScaled, scaleInto, scalingsOf } from './scaling.js';

/** Single precision is eliminated in doubles, which is hardly slower and leaves the data's rounding the only error. */
export const inWorkingPrecision = (a: AnyMatrix, job: Job): AnyMatrix =>
  a.ring.storage === 'float32' && isBuiltIn(a.ring, job) ? widen(a as Matrix) : a;

/** A copy over the original ring. */
export function inPrecisionOf({ ring }: AnyMatrix, result: AnyMatrix): AnyMatrix {
  const copy = zeroMatrix(ring, result.rows, result.cols);
  copyBlock(copy, result);
  return copy;
}

/** The caller's tolerance, or else the rounding of the data or of the elimination, whichever is greater. */
export function toleranceFor(a: AnyMatrix, job: Job): number {
  const { epsilon = Number.EPSILON, storage } = a.ring;
  const working = storage === 'float32' && isBuiltIn(a.ring, job) ? Number.EPSILON : epsilon;
  return job.tolerance ?? Math.max(epsilon, 2 * Math.sqrt(Math.max(a.rows, a.cols)) * working);
}

/** A⁻¹·B, or `undefined` if A is singular to within the tolerance under every scaling. */
export function solveRounded(a: AnyMatrix, b: AnyMatrix, job: Job): AnyMatrix | undefined {
  const tolerance = toleranceFor(a, job);
  const fitsAsReal = 4 * a.rows * Math.max(a.cols, b.cols) <= MAX_ENTRIES;
  if (a.ring.storage === 'complex' && isBuiltIn(a.ring, job) && fitsAsReal) {
    requireFinite(job.caller, 'a', a);
    const x = solveScaled(asReal(a, 2), asReal(b, 1), tolerance, job) as Matrix | undefined;
    return (
      x && tabulate(a.ring, b.rows, b.cols, (i, j) => ({ re: entryAt(x, 2 * i, j), im: entryAt(x, 2 * i + 1, j) }))
    );
  }
  const x = solveScaled(inWorkingPrecision(a, job), inWorkingPrecision(b, job), tolerance, job);
  return x && x.ring !== a.ring ? inPrecisionOf(a, x) : x;
}

function solveScaled(
  a: AnyMatrix,
  b: AnyMatrix,
  tolerance: number,
  job: Job,
  reordered = false,
): AnyMatrix | undefined {
  const field = a.ring as RoundingField;
  const n = a.rows;
  const isSmall = n * (n + b.cols) <= SMALL_ORDER.solve ** 2 && field.storage === 'float64' && isLeftToUs(field, job);
  const quick = isSmall ? solveSmall(a as Matrix, b as Matrix, tolerance) : undefined;
  if (quick) return quick;
  for (const { rows, cols, norm } of scalingsOf(a)) {
    if (!(norm < Infinity)) requireFinite(job.caller, 'a', a);
    const workspace = openWorkspace(field, job, [
      [n, n],
      [n, 1],
      [n, b.cols],
    ]);
    const echelon = factorInPlace(workspace, loadScaled(workspace, a, rows, cols));
    if (!reordered && hasGrown(workspace, echelon)) {
      // With the columns in this order, partial pivoting finds the complete pivots.
      const order = pivotCompletely(scaleInto(zeroMatrix(field, n, n), a, rows, cols), 0, job).cols;
      const x = solveScaled(submatrix(a, range(n), order), b, tolerance, job, true);
      return x && submatrix(x, inverseOf(order), range(b.cols));
    }
    if (findWeakness(workspace, echelon, tolerance * norm)) continue;
    const scaled = scaleInto(zeroMatrix(field, n, b.cols), b, rows);
    return scaleInto(scaled, solveFactored(workspace, echelon, scaled), cols);
  }
  return undefined;
}

/**
 * Complex entries as real blocks, so that the system runs on the real kernel. With `width` 2, z becomes the matrix
 * [[re, −im], [im, re]] of multiplication by z; with 1, its first column.
 */
function asReal(matrix: AnyMatrix, width: 1 | 2): Matrix {
  const real = zeroMatrix(float64, 2 * matrix.rows, width * matrix.cols);
  const { data, cols } = real;
  for (let i = 0; i < matrix.rows; i++) {
    for (let j = 0, at = 2 * i * cols; j < matrix.cols; j++, at += width) {
      const { re, im } = entryAt(matrix, i, j) as Complex;
      data[at] = re;
      data[at + cols] = im;
      if (width === 1) continue;
      data[at + 1] = -im;
      data[at + cols + 1] = re;
    }
  }
  return real;
}

/** The factors of A as it stands, outside any workspace. */
export function factorRounded(a: AnyMatrix, job: Job): Echelon {
  const workspace = openWorkspace(a.ring as RoundingField, job, [[a.rows, a.cols]]);
  const echelon = factorInPlace(workspace, load(workspace, a));
  return { ...echelon, packed: copyOf(echelon.packed) };
}

/**
 * Solves with the unscaled factors of A. If its rows are uneven or it looks singular, those are not to be trusted,
 * and it is factored once more, scaled. If those factors have grown, each system is solved afresh.
 */
export function reusableSolver(
  original: AnyMatrix,
  unscaled: Echelon,
  job: Job,
): (b: AnyMatrix) => AnyMatrix | undefined {
  const a = inWorkingPrecision(original, job);
  const workspace = openWorkspace(a.ring as RoundingField, job);
  const tolerance = toleranceFor(original, job);
  const solverFor = (echelon: Echelon, rows: Float64Array, cols: Float64Array) => (b: AnyMatrix) => {
    const scaled = scaleInto(workspace.allocate(b.rows, b.cols), inWorkingPrecision(b, job), rows);
    return inPrecisionOf(original, scaleInto(scaled, solveFactored(workspace, echelon, scaled), cols));
  };
  for (const { rows, cols, norm } of scalingsOf(a)) {
    // Undoing the scaling enlarges the norm by no more than this.
    const size = 1 / leastOf(rows) / leastOf(cols);
    const isSound = areAlike(rows) && !hasGrown(workspace, unscaled, size);
    if (isSound && !findWeakness(workspace, unscaled, tolerance * norm * size)) {
      const ones = rows.map(() => 1);
      return solverFor(unscaled, ones, ones);
    }
    const echelon = factorRounded(loadScaled(workspace, a, rows, cols), job);
    if (hasGrown(workspace, echelon)) return (b) => solveRounded(original, b, job);
    if (!findWeakness(workspace, echelon, tolerance * norm)) return solverFor(echelon, rows, cols);
  }
  return () => undefined;
}

/** Finite data can have a solution that is too large for the type. */
export function refuseOverflow(caller: string, solution: AnyMatrix): AnyMatrix {
  try {
    requireFinite(caller, 'the result', solution);
  } catch (cause) {
    throw new DivconqError(
      'LIMIT_EXCEEDED',
      `${caller}: the result must fit in ${solution.ring.name}, got an overflow`,
      { cause },
    );
  }
  return solution;
}
