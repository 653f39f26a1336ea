import type { AnyField, Sequence } from '@divconq/core';
import { zeros } from '@divconq/core/internal';
import { type AnyMatrix, copyOf } from '../../matrix.js';
import type { RowArithmetic } from '../workspace.js';

/**
 * The characteristic polynomial over a field, from degree 0 up, in O(n³). Similarity transforms clear all below the
 * subdiagonal. Expanding a leading block along its last column then gives its polynomial from the smaller ones:
 *
 *     p[k+1] = x·p[k] − Σ h[i][k] · h[i+1][i] ⋯ h[k][k−1] · p[i]
 */
export function hessenbergPolynomial(a: AnyMatrix, arithmetic: RowArithmetic): Sequence<unknown> {
  const field = a.ring as AnyField;
  const n = a.rows;
  const h = toHessenberg(a, arithmetic);
  const p = [zeros(field, 1)];
  p[0][0] = field.one;
  for (let k = 0; k < n; k++) {
    const next = zeros(field, k + 2);
    for (let i = 0; i <= k; i++) next[i + 1] = p[k][i];
    for (let i = k, chain = field.one; i >= 0; i--) {
      arithmetic.subtractMultiple(next, 0, field.mul(h[i * n + k], chain), p[i], 0, i + 1);
      if (i > 0) chain = field.mul(chain, h[i * n + i - 1]);
    }
    p.push(next);
  }
  return p[n];
}

/** Below the subdiagonal, the result holds leftovers in place of zeros. */
function toHessenberg(a: AnyMatrix, arithmetic: RowArithmetic): Sequence<unknown> {
  const field = a.ring as AnyField;
  const { data: h, rows: n } = copyOf(a);
  const multipliers = zeros(field, n);
  for (let k = 1; k < n - 1; k++) {
    const pivot = k * n + k - 1;
    const best = arithmetic.findPivot(h, pivot, n, n - k);
    if (best < 0) continue;
    arithmetic.swap(h, k * n, (k + best) * n, n);
    for (let i = 0; i < n; i++) arithmetic.swap(h, i * n + k, i * n + k + best, 1);

    arithmetic.eliminateBelow(h, pivot, n, n - k - 1, n - k, 0);
    for (let i = k + 1; i < n; i++) multipliers[i] = h[i * n + k - 1];
    for (let i = 0; i < n; i++)
      h[i * n + k] = field.add(h[i * n + k], arithmetic.dot(h, i * n + k + 1, multipliers, k + 1, n - k - 1));
  }
  return h;
}
