import { isClearlyRegular, unscale } from '../decompositions/conditioning.js';
import {
  triangularise,
  type Triangularised,
  triangularisePivoted,
} from '../decompositions/householder/triangularise.js';
import { safeScale } from '../powers-of-two.js';
import type { Skeleton } from '../linear/echelon.js';
import { range } from '../indices.js';
import {
  accumulate,
  duplicate,
  largest,
  restoreRows,
  scale,
  scaleColumns,
  takeColumns,
  takeRows,
} from '../decompositions/workspace/entrywise.js';
import { load } from '../decompositions/workspace/transfer.js';
import type { View } from '../decompositions/workspace/view.js';
import { roundedSkeleton } from '../linear/floats/rank.js';
import { toleranceFor } from '../linear/floats/systems.js';
import type { Job } from '../linear/job.js';
import type { AnyMatrix } from '../matrix.js';
import { solveAugmented } from './augmented.js';

export interface Fit {
  readonly solution: View;
  readonly residual: View;
  readonly rank: number;
}

/** A matrix with independent columns, scaled by `scales` and factored. Its rows and columns may be reordered. */
interface Prepared {
  readonly a: View;
  readonly scales: readonly number[];
  readonly factors: Triangularised;
  readonly order?: { readonly rows: readonly number[]; readonly cols: readonly number[] };
}

/** The least-norm solution of the least-squares problem A·X ≈ B. */
export function fitFloats(matrix: AnyMatrix, b: View, job: Job): Fit {
  const a = load(b.space, matrix);
  const isWide = a.rows < a.cols;
  const order = Math.min(a.rows, a.cols);
  let prepared = prepare(duplicate(isWide ? a.adjoint : a));
  if (!isClearlyRegular(prepared.factors.r, toleranceFor(matrix, job))) {
    const skeleton = roundedSkeleton(matrix, job);
    if (skeleton.cols.length < order) return fitDeficient(a, b, skeleton);
    prepared = preparePivoted(isWide ? duplicate(a.adjoint) : a);
  }
  if (isWide) return { solution: leastNorm(prepared, b), residual: b.blank(), rank: order };
  return { ...closestFit(prepared, b), rank: order };
}

/**
 * Independent columns span the range of A, so fitting them gives the fitted values B − residual. Independent rows span
 * its row space, so the least-norm X that gives those rows their fitted values is the answer. Both are parts of A
 * itself, so both solutions can be refined.
 */
function fitDeficient(a: View, b: View, { rows, cols }: Skeleton): Fit {
  const { residual } = closestFit(preparePivoted(takeColumns(a, cols)), b);
  const fitted = takeRows(accumulate(duplicate(b), residual, -1), rows);
  return { solution: leastNorm(preparePivoted(takeColumns(a.adjoint, rows)), fitted), residual, rank: cols.length };
}

function prepare(a: View): Prepared {
  const scales = scaleColumns(a);
  return { a, scales, factors: triangularise(duplicate(a)) };
}

/** With heavy rows first and the columns pivoted, Householder QR is accurate row by row (Cox and Higham, 1998). */
function preparePivoted(a: View): Prepared {
  const scales = scaleColumns(a);
  const weights = range(a.rows).map((i) => largest(a.part(i, 0, 1)));
  const rows = range(a.rows).sort((i, j) => weights[j] - weights[i]);
  const sorted = takeRows(a, rows);
  const factors = triangularisePivoted(duplicate(sorted));
  return { a: takeColumns(sorted, factors.order), scales, factors, order: { rows, cols: factors.order } };
}

function closestFit({ a, scales, factors, order }: Prepared, b: View): Omit<Fit, 'rank'> {
  const f = order ? takeRows(b, order.rows) : duplicate(b);
  const sideScales = scaleColumns(f, safeScale);
  const { r, x } = solveAugmented(a, factors, f, b.blank(a.cols, b.cols), 'x');
  return {
    solution: unscale(order ? restoreRows(x, order.cols) : x, scales, sideScales),
    residual: unscale(order ? restoreRows(r, order.rows) : r, undefined, sideScales),
  };
}

/** The least-norm X with Aᴴ·X = B. */
function leastNorm({ a, scales, factors, order }: Prepared, b: View): View {
  const g = duplicate(b);
  scales.forEach((factor, i) => scale(g.part(i, 0, 1), factor));
  const sideScales = scaleColumns(g, safeScale);
  const { r } = solveAugmented(a, factors, b.blank(a.rows, b.cols), order ? takeRows(g, order.cols) : g, 'r');
  return unscale(order ? restoreRows(r, order.rows) : r, undefined, sideScales);
}
