import { givens } from '../decompositions/scalars.js';
import { safeScale } from '../powers-of-two.js';
import { Basis } from '../decompositions/secular/basis.js';
import { type Matrix, wrap } from '../matrix.js';
import { SMALL_ORDER } from '../thresholds.js';
import { iterateQl } from './tridiagonal/algorithms/ql.js';

const copy = new Float64Array(SMALL_ORDER.eigenSymmetric ** 2);

/**
 * The eigenpairs of a small matrix of doubles, with no workspace: rotations make it tridiagonal, and QL iteration goes
 * on rotating the same basis. It gives `undefined` unless the matrix is exactly symmetric and needs no scaling.
 */
export function smallEigenpairs(a: Matrix): { values: Float64Array; vectors: Matrix } | undefined {
  const { data, offset, stride, rows: n } = a;
  const work = copy;
  let largest = 0;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      if (data[offset + i * stride + j] !== data[offset + j * stride + i]) return undefined;
      largest = Math.max(largest, Math.abs((work[i * n + j] = data[offset + i * stride + j])));
    }
  }
  if (safeScale(largest) !== 1) return undefined;

  const basis = new Basis(n);
  const [diagonal, offDiagonal] = [new Float64Array(n), new Float64Array(n - 1)];
  for (let k = 0, next = 1; k < n; k++, next++) {
    for (let i = next + 1; i < n; i++) {
      if (work[k * n + i] === 0) continue;
      const { c, s } = givens(work[k * n + next], work[k * n + i]);
      rotateLines(work, next * n + k, i * n + k, 1, n - k, c, s);
      rotateLines(work, k * n + next, k * n + i, n, n - k, c, s);
      basis.rotate(next, i, c, s);
    }
    diagonal[k] = work[k * n + k];
    if (next < n) offDiagonal[k] = work[k * n + next];
  }

  const found = iterateQl({ diagonal, offDiagonal }, basis);
  for (let j = 0; j < n; j++) {
    let place = 0;
    for (let i = 0; i < n; i++) if (found[i] < found[j] || (found[i] === found[j] && i < j)) place++;
    // Adding zero turns −0 into 0.
    diagonal[place] = found[j] + 0;
    for (let i = 0; i < n; i++) work[i * n + place] = basis.at(j, i) + 0;
  }
  for (let at = 0; at < n * n; at++) basis.rows[at] = work[at];
  return { values: diagonal, vectors: wrap(a.ring, n, n, basis.rows) };
}

function rotateLines(
  data: Float64Array,
  p: number,
  q: number,
  step: number,
  count: number,
  c: number,
  s: number,
): void {
  for (; count > 0; count--, p += step, q += step) {
    const x = data[p];
    const y = data[q];
    data[p] = c * x + s * y;
    data[q] = c * y - s * x;
  }
}
