import { REFLECTOR_PANEL, TRIANGULAR_LEAF } from '../../thresholds.js';
import { scale } from './entrywise.js';
import type { View } from './view.js';

/** C ← C + α·A·B in one plane of each matrix, which lies this far past the real one. */
function addPlanes(c: View, inC: number, alpha: number, a: View, inA: number, b: View, inB: number): void {
  const { kernels } = c.space;
  const to = c.start + inC;
  const left = a.start + inA;
  const right = b.start + inB;
  // The kernel wants contiguous rows in C, so where its columns are contiguous it computes the transpose.
  if (c.across === 1)
    kernels.addProduct(c.rows, c.cols, a.cols, alpha, left, a.down, a.across, right, b.down, b.across, to, c.down);
  else kernels.addProduct(c.cols, c.rows, a.cols, alpha, right, b.across, b.down, left, a.across, a.down, to, c.across);
}

/** C ← C + α·A·B. C shares no entry with A or B, and is complex if either of them is. */
export function addProduct(c: View, alpha: number, a: View, b: View): View {
  const thickness = Math.min(c.rows, c.cols, a.cols);
  if (thickness === 0) return c;
  if (thickness > 1 && c.space.delegate) {
    c.space.delegate(c, alpha, a, b);
    return c;
  }
  addPlanes(c, 0, alpha, a, 0, b, 0);
  if (a.isComplex && b.isComplex) addPlanes(c, 0, -alpha * a.sign * b.sign, a, a.plane, b, b.plane);
  if (a.isComplex) addPlanes(c, c.plane, alpha * c.sign * a.sign, a, a.plane, b, 0);
  if (b.isComplex) addPlanes(c, c.plane, alpha * c.sign * b.sign, a, 0, b, b.plane);
  return c;
}

/** A·B as a new matrix. */
export function product(a: View, b: View): View {
  return addProduct(a.space.matrix(a.rows, b.cols, a.isComplex || b.isComplex), 1, a, b);
}

/**
 * C ← C − A·Bᴴ where the result is Hermitian. Only the lower triangle is kept up, and with it the whole of each
 * diagonal block, counted off in panels from the last corner.
 */
export function subtractFromLower(c: View, a: View, b: View): void {
  const panels = Math.ceil(c.rows / REFLECTOR_PANEL);
  if (panels <= 1) return void addProduct(c, -1, a, b.adjoint);
  const half = c.rows - (panels >> 1) * REFLECTOR_PANEL;
  subtractFromLower(c.part(0, 0, half, half), a.part(0, 0, half), b.part(0, 0, half));
  addProduct(c.part(half, 0, c.rows - half, half), -1, a.part(half, 0), b.part(0, 0, half).adjoint);
  subtractFromLower(c.part(half, half), a.part(half, 0), b.part(half, 0));
}

/** y ← y + A·x for a Hermitian A stored as `subtractFromLower` leaves it. Each panel is used twice while in cache. */
export function addHermitianProduct(y: View, a: View, x: View): void {
  for (let end = a.rows; end > 0; end -= REFLECTOR_PANEL) {
    const start = Math.max(0, end - REFLECTOR_PANEL);
    const width = end - start;
    addProduct(y.part(start, 0, width), 1, a.part(start, start, a.rows - start, width).adjoint, x.part(start, 0));
    addProduct(y.part(end, 0), 1, a.part(end, start, a.rows - end, width), x.part(start, 0, width));
  }
}

/** B ← T⁻¹·B, reading only one triangle of T, whose diagonal is real. Nearly all of the work is in products. */
export function substitute(t: View, triangle: 'lower' | 'upper', b: View): View {
  const n = t.rows;
  if (n > TRIANGULAR_LEAF) {
    const half = n >> 1;
    const [first, size, second] = triangle === 'lower' ? [0, half, half] : [half, n - half, 0];
    const known = substitute(t.part(first, first, size, size), triangle, b.part(first, 0, size));
    const rest = addProduct(b.part(second, 0, n - size), -1, t.part(second, first, n - size, size), known);
    substitute(t.part(second, second, n - size, n - size), triangle, rest);
    return b;
  }
  for (let known = 0; known < n; known++) {
    const i = triangle === 'lower' ? known : n - 1 - known;
    const from = triangle === 'lower' ? 0 : i + 1;
    scale(addProduct(b.part(i, 0, 1), -1, t.part(i, from, 1, known), b.part(from, 0, known)), 1 / t.re(i, i));
  }
  return b;
}
