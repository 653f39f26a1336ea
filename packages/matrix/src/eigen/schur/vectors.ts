import { complex } from '@divconq/core';
import { EPSILON } from '../../decompositions/scalars.js';
import { scale } from '../../decompositions/workspace/entrywise.js';
import { addProduct } from '../../decompositions/workspace/products.js';
import type { View } from '../../decompositions/workspace/view.js';

/** With entries up to about 2^410, pivots of at least this and components of at most `HUGE`, nothing overflows. */
const LEAST_PIVOT = 2 ** -500;
const HUGE = 2 ** 64;
/** How many vectors share a product with Z, which need only be as deep as the last of them is long. */
const GROUP = 64;
/** How many components are found before they are substituted into the rows above, by one product. */
const STRIDE = 8;

/** The eigenvectors of Z·T·Zᴴ for the `wanted` diagonal entries of the triangular T, which ascend. */
export function schurVectors(t: View, z: View, wanted: readonly number[]): View {
  const vectors = t.blank(t.rows, wanted.length);
  for (let start = 0; start < wanted.length; start += GROUP) {
    const group = wanted.slice(start, start + GROUP);
    t.space.scoped(() => {
      const x = t.blank(group[group.length - 1] + 1, group.length);
      group.forEach((k, j) => solveForVector(t, k, x.part(0, j, k + 1, 1)));
      addProduct(vectors.part(0, start, t.rows, group.length), 1, z.part(0, 0, t.rows, x.rows), x);
    });
  }
  return vectors;
}

/**
 * Back substitution for (T − λ)·x = 0, with λ the k-th diagonal entry and x[k] = 1. A repeated eigenvalue would give a
 * zero pivot, which is moved off zero by a rounding error; a defective matrix then gets nearly parallel vectors.
 */
function solveForVector(t: View, k: number, x: View): void {
  const lambda = t.get(k, k);
  const least = Math.max(EPSILON * t.size(k, k), LEAST_PIVOT);
  x.set(k, 0, 1);
  for (let end = k + 1; end > 0; end -= STRIDE) {
    const start = Math.max(0, end - STRIDE);
    for (let i = Math.min(end, k) - 1; i >= start; i--) {
      let re = x.re(i, 0);
      let im = x.im(i, 0);
      for (let j = i + 1; j < end; j++) {
        re -= t.re(i, j) * x.re(j, 0) - t.im(i, j) * x.im(j, 0);
        im -= t.re(i, j) * x.im(j, 0) + t.im(i, j) * x.re(j, 0);
      }
      const pivot = complex.sub(t.get(i, i), lambda);
      const pivotSize = Math.abs(pivot.re) + Math.abs(pivot.im);
      // Dividing by the conjugate over the squared modulus, with the pivot scaled to 1 first.
      const c = pivotSize < least ? 1 : pivot.re / pivotSize;
      const s = pivotSize < least ? 0 : pivot.im / pivotSize;
      const divisor = (c * c + s * s) * Math.max(pivotSize, least);
      x.set(i, 0, (re * c + im * s) / divisor, (im * c - re * s) / divisor);
      if (x.size(i, 0) > HUGE) scale(x, 1 / x.size(i, 0));
    }
    addProduct(x.part(0, 0, start), -1, t.part(0, start, start, end - start), x.part(start, 0, end - start));
  }
}
