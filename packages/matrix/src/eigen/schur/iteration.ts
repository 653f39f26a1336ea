import { type Complex, DivconqError } from '@divconq/core';
import { EPSILON, TINY } from '../../decompositions/scalars.js';
import { largest } from '../../decompositions/workspace/entrywise.js';
import type { View } from '../../decompositions/workspace/view.js';
import { BULGE_WINDOW } from '../../thresholds.js';
import { type Bulge, doubleShift, singleShift } from './bulges.js';
import { blockEigenvalues, writeRotation } from './rotations.js';

/** After this many sweeps in vain, and again after as many more, an exceptional shift breaks the symmetry. */
const EXCEPTIONAL_PERIOD = 10;
/** After this many, an entry is neglected beside the whole matrix, and not only beside its neighbours. */
const PATIENT_SWEEPS = 40;
const MAX_SWEEPS = 1000;

/**
 * Takes a Hessenberg matrix H to the triangular T of its complex Schur form by shifted QR, and updates Z so that
 * Z·H·Zᴴ does not change. Without Z, only the diagonal of T is right. Both are stored as complex, and have a spare
 * row and column of zeros beyond the view, over which a reflection of two rows can pass as one of three.
 *
 * A real matrix is iterated in real arithmetic. The result lists each k at which it has a conjugate pair, k and k + 1.
 */
export function triangulariseHessenberg(h: View, z: View | undefined, isReal: boolean): number[] {
  const table = h.space.matrix(3 * BULGE_WINDOW, 1, false).start;
  if (isReal) iterate(h.realPart, z?.realPart, doubleShift, table);
  else iterate(h, z, singleShift, table);

  const pairs: number[] = [];
  for (let k = 0; k + 1 < h.rows; k++) {
    if (h.size(k + 1, k) === 0) continue;
    const { upper, lower, lead } = blockEigenvalues(h, k);
    if (z) {
      writeRotation(h.space.data, table, lead, h.get(k + 1, k));
      singleShift.left(h, table, 1, k, k, h.cols - k);
      singleShift.right(h, table, 1, 0, k, k + 2);
      singleShift.right(z, table, 1, 0, k, z.rows);
    }
    const isPair = isReal && upper.im !== 0;
    h.set(k, k, upper.re, upper.im);
    h.set(k + 1, k + 1, isPair ? upper.re : lower.re, isPair ? -upper.im : lower.im);
    h.set(k + 1, k, 0);
    if (isPair) pairs.push(k);
    k++;
  }
  return pairs;
}

/** Sweeps until the diagonal blocks have order 1 or 2. */
function iterate(h: View, z: View | undefined, bulge: Bulge, table: number): void {
  const norm = largest(h);
  for (let last = h.rows - 1, sweeps = 0; last > 1;) {
    const floor = sweeps < PATIENT_SWEEPS ? TINY : (sweeps / PATIENT_SWEEPS) * EPSILON * norm;
    let first = last;
    while (first > 0 && !isNegligible(h, first, floor)) first--;
    if (first > 0) h.set(first, first - 1, 0);
    if (last - first < 2) {
      [last, sweeps] = [first - 1, 0];
      continue;
    }
    if (++sweeps > MAX_SWEEPS) {
      throw new DivconqError('NO_CONVERGENCE', `${h.space.caller}: no convergence after ${MAX_SWEEPS} QR sweeps`);
    }
    const shift =
      sweeps % EXCEPTIONAL_PERIOD === 0 ? exceptionalShift(h, last, sweeps) : blockEigenvalues(h, last - 1).lower;
    sweep(h, z, bulge, first, last, shift, table);
  }
}

/** Whether the entry to the left of (k, k) may be set to zero. The second test is Ahues and Tisseur's. */
function isNegligible(h: View, k: number, floor: number): boolean {
  const below = h.size(k, k - 1);
  if (below <= floor) return true;
  const neighbours = h.size(k - 1, k - 1) + h.size(k, k) || (k > 1 ? h.size(k - 1, k - 2) : 0) + h.size(k + 1, k);
  if (below > EPSILON * neighbours) return false;
  const gap = Math.abs(h.re(k - 1, k - 1) - h.re(k, k)) + Math.abs(h.im(k - 1, k - 1) - h.im(k, k));
  // Dropping the entry moves an eigenvalue by about below·above/gap.
  return (
    below * h.size(k - 1, k) <=
    EPSILON * Math.max(h.size(k, k), EPSILON * neighbours) * Math.max(gap, EPSILON * neighbours)
  );
}

/** A point as far from the last diagonal entry as its couplings are large, in a direction that never repeats. */
function exceptionalShift(h: View, last: number, sweeps: number): Complex {
  const radius = h.size(last, last - 1) + h.size(last - 1, last - 2);
  return { re: h.re(last, last) + radius * Math.cos(sweeps), im: h.im(last, last) + radius * Math.sin(sweeps) };
}

/**
 * Chases one bulge from row `first` to row `last`. Only a window on the diagonal is needed to steer it, so the rows
 * to the right of each window, the columns above it and Z take its transformations afterwards, as one chain.
 */
function sweep(
  h: View,
  z: View | undefined,
  bulge: Bulge,
  first: number,
  last: number,
  shift: Complex,
  table: number,
): void {
  const [top, right] = z ? [0, h.cols - 1] : [first, last];
  for (let start = first; start < last; start += BULGE_WINDOW) {
    const steps = Math.min(BULGE_WINDOW, last - start);
    const edge = Math.min(start + steps - 1 + bulge.reach, last);
    for (let k = start, entry = table; k < start + steps; k++, entry += 3) {
      if (k === first) bulge.introduce(h, k, shift, entry);
      else bulge.chase(h, k, last, entry);
      bulge.left(h, entry, 1, k, k, edge - k + 1);
      bulge.right(h, entry, 1, start, k, Math.min(k + bulge.reach + 1, last) - start + 1);
    }
    bulge.left(h, table, steps, start, edge + 1, right - edge);
    bulge.right(h, table, steps, top, start, start - top);
    if (z) bulge.right(z, table, steps, 0, start, z.rows);
  }
}
