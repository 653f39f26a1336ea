// The numerical rank: the order of the largest submatrix found that is not singular to within the tolerance.
import { submatrix } from '../../entrywise.js';
import { type AnyMatrix, view, zeroMatrix } from '../../matrix.js';
import { factorInPlace, load, solveFactored } from '../algorithms/recursive-lu.js';
import { type Skeleton, skeletonOf } from '../echelon.js';
import { complement, range } from '../../indices.js';
import type { Job } from '../job.js';
import { openWorkspace } from '../kernels/open.js';
import { findWeakness, type Weakness } from './condition.js';
import { pivotCompletely } from './pivoting.js';
import { type RoundingField, scalerIn } from './scalars.js';
import { scaleInto, scalingsOf } from './scaling.js';
import { inPrecisionOf, inWorkingPrecision, toleranceFor } from './systems.js';

interface ScaledSkeleton extends Skeleton {
  readonly scaled: AnyMatrix;
  readonly colFactors: Float64Array;
}

export function roundedSkeleton(original: AnyMatrix, job: Job): ScaledSkeleton {
  const a = inWorkingPrecision(original, job);
  let best: ScaledSkeleton | undefined;
  for (const { rows, cols, norm } of scalingsOf(a)) {
    const scaled = scaleInto(zeroMatrix(a.ring, a.rows, a.cols), a, rows, cols);
    const skeleton = findSkeleton(scaled, toleranceFor(original, job) * norm, job);
    if (!best || skeleton.cols.length > best.cols.length) best = { ...skeleton, scaled, colFactors: cols };
    if (best.cols.length === Math.min(a.rows, a.cols)) break;
  }
  return best!;
}

/** The columns outside the skeleton, as combinations of those within it. */
export function roundedDependencies(a: AnyMatrix, job: Job): { cols: number[]; combinations: AnyMatrix } {
  const { rows, cols, scaled, colFactors } = roundedSkeleton(a, job);
  const free = complement(cols, a.cols);
  const field = scaled.ring as RoundingField;
  if (free.length === 0) return { cols, combinations: zeroMatrix(a.ring, cols.length, 0) };
  const workspace = openWorkspace(field, job);
  const x = solveFactored(
    workspace,
    factorInPlace(workspace, submatrix(scaled, rows, cols)),
    submatrix(scaled, rows, free),
  );
  const times = scalerIn(field);
  for (let i = 0, at = 0; i < cols.length; i++) {
    for (let j = 0; j < free.length; j++, at++)
      x.data[at] = times(times(x.data[at], colFactors[cols[i]]), 1 / colFactors[free[j]]);
  }
  return { cols, combinations: inPrecisionOf(a, x) };
}

/** Partial pivoting can prove that the rank is full, and is fast. Anything less needs complete pivoting. */
function findSkeleton(a: AnyMatrix, distance: number, job: Job): Skeleton {
  const order = Math.min(a.rows, a.cols);
  const workspace = openWorkspace(a.ring as RoundingField, job, [
    [a.rows, order],
    [order, 1],
  ]);
  const echelon = factorInPlace(workspace, load(workspace, view(a, 0, 0, a.rows, order)));
  const leading = { packed: view(echelon.packed, 0, 0, order, order), permutation: range(order) };
  if (echelon.pivots.length === order && !findWeakness(workspace, { ...echelon, ...leading }, distance))
    return skeletonOf(echelon);

  const { rows, cols, sizes } = pivotCompletely(a, distance, job);
  const weaknessOf = (count: number): Weakness | undefined => {
    const inner = openWorkspace(a.ring as RoundingField, job, [
      [count, count],
      [count, 1],
    ]);
    return findWeakness(
      inner,
      factorInPlace(inner, load(inner, submatrix(a, rows.slice(0, count), cols.slice(0, count)))),
      distance,
    );
  };
  // Pivots just above the threshold may be rounding that has grown. Bisection finds how many of them are sound.
  let sound = sizes.filter((size) => size > distance * order).length;
  for (let unsound = sizes.length + 1; unsound - sound > 1;) {
    const middle = (sound + unsound) >> 1;
    if (weaknessOf(middle)) unsound = middle;
    else sound = middle;
  }
  rows.length = cols.length = sound;
  // Matrices such as Kahan's are nearly singular with no small pivot at all.
  for (let weakness = weaknessOf(sound); weakness; weakness = weaknessOf(rows.length)) {
    rows.splice(weakness.row, 1);
    cols.splice(weakness.col, 1);
  }
  return { rows, cols };
}
