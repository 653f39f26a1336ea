import { type AlgorithmDefinition, DivconqError } from '@divconq/core';
import { EPSILON, givens, hypot, largestOf, scaledBy, TINY } from '../../../decompositions/scalars.js';
import { safeScale } from '../../../powers-of-two.js';
import { range } from '../../../indices.js';
import { Basis, pick } from '../../../decompositions/secular/basis.js';
import type { BidiagonalProblem, BidiagonalSpectrum } from '../problem.js';

/** A singular value takes two or three sweeps. After this many, accuracy relative to the whole matrix has to do. */
const PATIENT_SWEEPS = 20;
const MAX_SWEEPS = 300;
/** A shift would wipe out singular values this far below the largest. */
const GRADED = 2 ** -26;

/** The diagonals d and e of a matrix on its way to diagonal form, and the bases that follow its rotations. */
interface Iterate {
  readonly d: Float64Array;
  readonly e: Float64Array;
  readonly u?: Basis;
  readonly v?: Basis;
}

/** Golub and Kahan's implicit QR iteration, with Demmel and Kahan's zero shift where the values are graded. */
export const golubKahan: AlgorithmDefinition<BidiagonalProblem, BidiagonalSpectrum> = {
  name: 'golub-kahan',
  run(problem) {
    const [u, v] = [new Basis(problem.diagonal.length), new Basis(problem.offDiagonal.length + 1)];
    const values = iterateGolubKahan(problem, u, v);
    const order = range(values.length).sort((i, j) => values[j] - values[i]);
    return { values: pick(values, order), left: u.reordered(order), right: v.reordered(order) };
  },
};

/** The singular values in no order, in O(n²). The bases follow the rotations, in O(n³), and become the vectors. */
export function iterateGolubKahan({ diagonal, offDiagonal }: BidiagonalProblem, u?: Basis, v?: Basis): Float64Array {
  const norm = Math.max(largestOf(diagonal), largestOf(offDiagonal));
  const scale = safeScale(norm);
  const [d, e] = [scaledBy(diagonal, scale), scaledBy(offDiagonal, scale)];
  const iterate = { d, e, u, v };
  if (e.length === d.length) clearLastColumn(iterate);

  for (let last = d.length - 1; last > 0; last--) {
    for (let sweeps = 0; ; sweeps++) {
      const patient = sweeps < PATIENT_SWEEPS;
      const floor = patient ? TINY : (sweeps / PATIENT_SWEEPS) * EPSILON * norm * scale;
      let first = last;
      while (first > 0 && Math.abs(e[first - 1]) > floor) first--;
      if (first > 0) e[first - 1] = 0;
      if (first === last || Math.abs(e[last - 1]) <= EPSILON * Math.abs(d[last])) break;
      if (sweeps === MAX_SWEEPS) {
        throw new DivconqError('NO_CONVERGENCE', `svd: no convergence after ${MAX_SWEEPS} QR sweeps`);
      }
      advance(iterate, first, last, patient ? GRADED : EPSILON);
    }
  }
  for (let i = 0; i < d.length; i++) {
    if (d[i] < 0) v?.negate(i);
    d[i] = Math.abs(d[i]) / scale;
  }
  return d;
}

/** Makes an n × (n + 1) matrix square, by rotating its last column into the others. */
function clearLastColumn({ d, e, v }: Iterate): void {
  const n = d.length;
  let spike = e[n - 1];
  for (let i = n - 1; i >= 0; i--) {
    const { c, s, r } = givens(d[i], spike);
    d[i] = r;
    v?.rotate(i, n, c, s);
    if (i === 0) break;
    spike = -s * e[i - 1];
    e[i - 1] *= c;
  }
}

/** One sweep over the rows up to `last`, from `top` or from the lowest place after it where the matrix splits. */
function advance(iterate: Iterate, top: number, last: number, graded: number): void {
  const { d, e } = iterate;
  let first = top;
  // This recurrence estimates the least singular value of the rows so far.
  let estimate = Math.abs(d[top]);
  let least = estimate;
  let largest = estimate;
  for (let i = top; i < last; i++) {
    const size = Math.abs(d[i + 1]);
    if (Math.abs(e[i]) <= EPSILON * estimate) {
      e[i] = 0;
      first = i + 1;
      least = largest = estimate = size;
    } else {
      estimate = size * (estimate / (estimate + Math.abs(e[i])));
      least = Math.min(least, estimate);
      largest = Math.max(largest, size, Math.abs(e[i]));
    }
  }
  if (first === last) return;
  if (least <= graded * largest) sweepUnshifted(iterate, first, last);
  else sweepShifted(iterate, first, last);
}

/** The shift is the smaller singular value of the last 2 × 2 block. */
function sweepShifted({ d, e, u, v }: Iterate, first: number, last: number): void {
  const upper = Math.abs(d[last - 1]);
  const lower = Math.abs(d[last]);
  const shift = ((2 * upper) / (hypot(upper + lower, e[last - 1]) + hypot(upper - lower, e[last - 1]))) * lower;
  let pivot = (Math.abs(d[first]) - shift) * (Math.sign(d[first]) + shift / d[first]);
  let bulge = e[first];
  for (let i = first; i < last; i++) {
    const right = givens(pivot, bulge);
    if (i > first) e[i - 1] = right.r;
    const above = right.c * e[i] - right.s * d[i];
    const next = right.c * d[i + 1];
    const left = givens(right.c * d[i] + right.s * e[i], right.s * d[i + 1]);
    d[i] = left.r;
    d[i + 1] = left.c * next - left.s * above;
    pivot = left.c * above + left.s * next;
    if (i + 1 < last) {
      bulge = left.s * e[i + 1];
      e[i + 1] *= left.c;
    }
    v?.rotate(i, i + 1, right.c, right.s);
    u?.rotate(i, i + 1, left.c, left.s);
  }
  e[last - 1] = pivot;
}

/** With no shift the sweep needs no subtraction, so every entry keeps its relative accuracy. */
function sweepUnshifted({ d, e, u, v }: Iterate, first: number, last: number): void {
  let right = givens(1, 0);
  let left = right;
  for (let i = first; i < last; i++) {
    right = givens(d[i] * right.c, e[i]);
    if (i > first) e[i - 1] = left.s * right.r;
    left = givens(left.c * right.r, d[i + 1] * right.s);
    d[i] = left.r;
    v?.rotate(i, i + 1, right.c, right.s);
    u?.rotate(i, i + 1, left.c, left.s);
  }
  const corner = d[last] * right.c;
  d[last] = corner * left.c;
  e[last - 1] = corner * left.s;
}
