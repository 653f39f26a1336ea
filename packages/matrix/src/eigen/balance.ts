import { range } from '../indices.js';
import { largest, norm, scale } from '../decompositions/workspace/entrywise.js';
import type { View } from '../decompositions/workspace/view.js';

const MAX_PASSES = 100;
/** Factors stay within this and its reciprocal, so that undoing them neither overflows nor wipes out a vector. */
const MAX_FACTOR = 2 ** 480;

/**
 * An order of the rows and columns that makes the matrix upper triangular outside the range from `start` to `end`.
 * The eigenvalues outside it are then the diagonal entries, exactly.
 */
export function isolateEigenvalues(a: View): { order: number[]; start: number; end: number } {
  const n = a.rows;
  const [inRow, inColumn] = [new Int32Array(n), new Int32Array(n)];
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) {
      if (i === j || a.size(i, j) === 0) continue;
      inRow[i]++;
      inColumn[j]++;
    }
  }
  const [head, middle, tail]: number[][] = [[], range(n), []];
  for (;;) {
    const position = middle.findIndex((k) => inRow[k] === 0 || inColumn[k] === 0);
    if (position < 0)
      return { order: [...head, ...middle, ...tail.reverse()], start: head.length, end: n - tail.length };
    const [k] = middle.splice(position, 1);
    (inColumn[k] === 0 ? head : tail).push(k);
    for (const other of middle) {
      if (a.size(other, k) !== 0) inRow[other]--;
      if (a.size(k, other) !== 0) inColumn[other]--;
    }
  }
}

/**
 * A ← D⁻¹·A·D, with powers of two that give each row from `start` to `end` about the norm of its column. That lowers
 * the norm of A, and the rounding errors with it. Returns the diagonal of D.
 */
export function balance(a: View, start: number, end: number): number[] {
  const factors = new Array<number>(a.rows).fill(1);
  const ceiling = Math.min(2 ** 64 * largest(a), 2 ** 1020);
  for (let pass = 0, changed = true; changed && pass < MAX_PASSES; pass++) {
    changed = false;
    for (let i = start; i < end; i++) {
      // Counting the diagonal entry stops the scaling where it would only harm the eigenvectors.
      const column = norm(a.part(start, i, end - start, 1));
      const row = norm(a.part(i, start, 1, end - start));
      const ideal = 2 ** Math.round((Math.log2(row) - Math.log2(column)) / 2);
      const factor = Math.min(Math.max(ideal, 1 / (MAX_FACTOR * factors[i])), MAX_FACTOR / factors[i]);
      if (!(column * factor + row / factor < 0.95 * (column + row))) continue;
      const { re, im } = a.get(i, i);
      a.set(i, i, 0);
      if (Math.max(largest(a.column(i)) * factor, largest(a.part(i, 0, 1)) / factor) <= ceiling) {
        scale(a.column(i), factor);
        scale(a.part(i, 0, 1), 1 / factor);
        factors[i] *= factor;
        changed = true;
      }
      a.set(i, i, re, im);
    }
  }
  return factors;
}
