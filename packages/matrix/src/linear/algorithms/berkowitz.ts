import type { AnyRing, Sequence } from '@divconq/core';
import { zeros } from '@divconq/core/internal';
import { entryAt } from '../../entrywise.js';
import type { AnyMatrix } from '../../matrix.js';
import type { RowArithmetic } from '../workspace.js';

/**
 * Berkowitz's characteristic polynomial, from degree 0 up, in n⁴/4 multiplications and no division. Bordering the
 * leading block M with a row r, a column c and a corner d multiplies its polynomial by the series
 *
 *     x − d − r·c / x − r·M·c / x² − r·M²·c / x³ − …
 *
 * and the terms of negative degree cancel.
 */
export function berkowitz(
  a: AnyMatrix,
  { dot, subtractMultiple }: Pick<RowArithmetic, 'dot' | 'subtractMultiple'>,
): Sequence<unknown> {
  const ring = a.ring as AnyRing;
  let polynomial = zeros(ring, 1);
  polynomial[0] = ring.one;
  for (let k = 0; k < a.rows; k++) {
    const bordered = zeros(ring, k + 2);
    for (let i = 0; i <= k; i++) bordered[i + 1] = polynomial[i];
    subtractMultiple(bordered, 0, entryAt(a, k, k), polynomial, 0, k + 1);

    let [column, next] = [zeros(ring, k), zeros(ring, k)];
    for (let i = 0; i < k; i++) column[i] = entryAt(a, i, k);
    for (let power = 1; power <= k; power++) {
      subtractMultiple(
        bordered,
        0,
        dot(a.data, a.offset + k * a.stride, column, 0, k),
        polynomial,
        power,
        k + 1 - power,
      );
      if (power < k) for (let i = 0; i < k; i++) next[i] = dot(a.data, a.offset + i * a.stride, column, 0, k);
      [column, next] = [next, column];
    }
    polynomial = bordered;
  }
  return polynomial;
}
