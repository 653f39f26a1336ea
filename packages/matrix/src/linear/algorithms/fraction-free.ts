import type { IntegerRing } from '@divconq/core';
import { copyBlock } from '../../block.js';
import { entryAt } from '../../entrywise.js';
import { copyOf, view, zeroMatrix } from '../../matrix.js';
import type { IntegerMatrix } from '../../whole-numbers.js';
import { type Echelon, recordPivot, startEchelon } from '../echelon.js';

/** Cramer's rule: A⁻¹·B is `numerators` over `determinant`. If that is zero, the numerators mean nothing. */
export interface Cramer {
  readonly determinant: bigint;
  readonly numerators: IntegerMatrix;
}

type Integers = IntegerRing<bigint>;

/** `divideExact` multiplies back to check, which is wasted where the division is known to be exact. */
const divisionIn = (ring: Integers): ((a: bigint, b: bigint) => bigint) =>
  ring.storage === 'integer' ? (a, b) => a / b : (a, b) => ring.divideExact(a, b)!;

/**
 * Bareiss's elimination, with pivots sought in the first `width` columns. Cross-multiplying and then dividing by the
 * previous pivot leaves every entry a minor of A, so the entries grow only linearly in length. Beneath pivot k,
 * column k keeps the entries that it cleared.
 */
export function eliminateFractionFree(a: IntegerMatrix, width = a.cols): Echelon {
  const ring = a.ring as Integers;
  const divide = divisionIn(ring);
  const packed = copyOf(a);
  const echelon = startEchelon(packed);
  const { data, rows, cols } = packed;
  let previous = ring.one;
  for (let col = 0; col < width; col++) {
    const k = echelon.pivots.length;
    let found = k;
    while (found < rows && data[found * cols + col] === 0n) found++;
    if (found === rows) continue;
    for (let j = 0; j < cols; j++)
      [data[k * cols + j], data[found * cols + j]] = [data[found * cols + j], data[k * cols + j]];
    recordPivot(echelon, found, col);

    const pivot = data[k * cols + col];
    for (let row = (k + 1) * cols; row < data.length; row += cols) {
      const lead = data[row + col];
      for (let j = col + 1; j < cols; j++) {
        data[row + j] = divide(ring.sub(ring.mul(pivot, data[row + j]), ring.mul(lead, data[k * cols + j])), previous);
      }
      data[row + col] = 0n;
      data[row + k] = lead;
    }
    previous = pivot;
  }
  return echelon;
}

/** The last pivot is the determinant, up to sign, and back substitution scaled by it never leaves the integers. */
export function cramerFractionFree(a: IntegerMatrix, b: IntegerMatrix): Cramer {
  const ring = a.ring as Integers;
  const divide = divisionIn(ring);
  const n = a.rows;
  const augmented = zeroMatrix(ring, n, n + b.cols);
  copyBlock(view(augmented, 0, 0, n, n), a);
  copyBlock(view(augmented, 0, n, n, b.cols), b);
  const { packed, pivots, odd } = eliminateFractionFree(augmented, n);
  const numerators = zeroMatrix(ring, n, b.cols);
  if (pivots.length < n) return { determinant: 0n, numerators };

  const u = packed as IntegerMatrix;
  const last = n === 0 ? ring.one : entryAt(u, n - 1, n - 1);
  const determinant = odd ? ring.neg(last) : last;
  for (let i = n - 1; i >= 0; i--) {
    for (let j = 0; j < b.cols; j++) {
      let rest = ring.mul(determinant, entryAt(u, i, n + j));
      for (let p = i + 1; p < n; p++) rest = ring.sub(rest, ring.mul(entryAt(u, i, p), entryAt(numerators, p, j)));
      numerators.data[i * b.cols + j] = divide(rest, entryAt(u, i, i));
    }
  }
  return { determinant, numerators };
}
