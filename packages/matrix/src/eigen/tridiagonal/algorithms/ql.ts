import { type AlgorithmDefinition, DivconqError } from '@divconq/core';
import { EPSILON, givens, hypot, largestOf, scaledBy, TINY } from '../../../decompositions/scalars.js';
import { safeScale } from '../../../powers-of-two.js';
import { range } from '../../../indices.js';
import { Basis, pick } from '../../../decompositions/secular/basis.js';
import type { TridiagonalProblem, TridiagonalSpectrum } from '../problem.js';

/** An eigenvalue takes two or three sweeps. After this many, accuracy relative to the whole matrix has to do. */
const PATIENT_SWEEPS = 12;
const MAX_SWEEPS = 200;

/** The implicit QL iteration with Wilkinson's shift. */
export const ql: AlgorithmDefinition<TridiagonalProblem, TridiagonalSpectrum> = {
  name: 'ql',
  run(problem) {
    const basis = new Basis(problem.diagonal.length);
    const values = iterateQl(problem, basis);
    const order = range(values.length).sort((i, j) => values[i] - values[j]);
    return { values: pick(values, order), vectors: basis.reordered(order) };
  },
};

/** The eigenvalues in no order, in O(n²). A `basis` follows the rotations, in O(n³), and becomes the eigenvectors. */
export function iterateQl({ diagonal, offDiagonal }: TridiagonalProblem, basis?: Basis): Float64Array {
  const n = diagonal.length;
  const norm = Math.max(largestOf(diagonal), largestOf(offDiagonal));
  const scale = safeScale(norm);
  const [d, e] = [scaledBy(diagonal, scale), scaledBy(offDiagonal, scale)];

  for (let first = 0; first < n - 1; first++) {
    for (let sweeps = 0; ; sweeps++) {
      const floor = sweeps < PATIENT_SWEEPS ? TINY : EPSILON * norm * scale;
      let last = first;
      for (; last < n - 1; last++) {
        if (Math.abs(e[last]) <= floor + (EPSILON / 4) * (Math.abs(d[last]) + Math.abs(d[last + 1]))) break;
      }
      if (last < n - 1) e[last] = 0;
      if (last === first) break;
      if (sweeps === MAX_SWEEPS) {
        throw new DivconqError('NO_CONVERGENCE', `eigenSymmetric: no convergence after ${MAX_SWEEPS} QL sweeps`);
      }
      sweep(d, e, first, last, basis);
    }
  }
  return scaledBy(d, 1 / scale);
}

/** Chases one bulge from row `last` up to row `first`. */
function sweep(d: Float64Array, e: Float64Array, first: number, last: number, basis: Basis | undefined): void {
  const half = (d[first + 1] - d[first]) / 2;
  const shift = d[first] - e[first] * (e[first] / (half + (half < 0 ? -1 : 1) * hypot(half, e[first])));
  let pivot = d[last] - shift;
  let c = 1;
  let s = 1;
  let moved = 0;
  for (let i = last - 1; i >= first; i--) {
    const coupling = c * e[i];
    const rotation = givens(pivot, s * e[i]);
    c = rotation.c;
    s = rotation.s;
    if (i + 1 < last) e[i + 1] = rotation.r;
    const lower = d[i + 1] - moved;
    const mixed = (d[i] - lower) * s + 2 * c * coupling;
    moved = s * mixed;
    d[i + 1] = lower + moved;
    pivot = c * mixed - coupling;
    basis?.rotate(i + 1, i, c, s);
  }
  d[first] -= moved;
  e[first] = pivot;
}
