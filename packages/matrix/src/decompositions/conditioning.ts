import { seededRandom } from '@divconq/core/internal';
import { norm, scale } from './workspace/entrywise.js';
import { substitute } from './workspace/products.js';
import type { View } from './workspace/view.js';

/** How far an estimate of the condition must clear the tolerance, for the rank to need no closer look. */
const MARGIN = 16;

/** Whether the R of a matrix with scaled columns shows at a glance that the matrix has full rank. */
export function isClearlyRegular(r: View, tolerance: number): boolean {
  return reciprocalCondition(r) > MARGIN * Math.sqrt(r.rows) * Math.max(tolerance, Number.EPSILON);
}

/**
 * The least singular value of an upper triangular R over the length of its longest column, from above and to within
 * a small factor, by inverse iteration in O(n²). It is 0 if R is singular.
 */
export function reciprocalCondition(r: View): number {
  const n = r.rows;
  if (n === 0) return 1;
  return r.space.scoped(() => {
    const x = r.blank(n, 1);
    const random = seededRandom(n);
    let longest = 0;
    for (let j = 0; j < n; j++) {
      x.set(j, 0, random() - 0.5);
      longest = Math.max(longest, norm(r.part(0, j, j + 1, 1)));
    }
    substitute(r, 'upper', x);
    substitute(r.adjoint, 'lower', scale(x, 1 / norm(x)));
    substitute(r, 'upper', scale(x, 1 / norm(x)));
    return 1 / (norm(x) * longest) || 0;
  });
}

/** Undoes exact scalings of an unknown: entry (i, j) is multiplied by `byRow[i]` and divided by `byColumn[j]`. */
export function unscale(x: View, byRow: readonly number[] | undefined, byColumn: readonly number[]): View {
  const rowRoots = byRow?.map(Math.sqrt);
  for (let j = 0; j < x.cols; j++) {
    const columnRoot = Math.sqrt(byColumn[j]);
    for (let i = 0; i < x.rows; i++) {
      // The whole ratio can overflow where the result does not.
      const half = (rowRoots ? rowRoots[i] : 1) / columnRoot;
      x.set(i, j, x.re(i, j) * half * half, x.im(i, j) * half * half);
    }
  }
  return x;
}
