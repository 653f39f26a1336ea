import { complex } from '@divconq/core';
import { reduceToHessenberg } from '../decompositions/householder/reductions.js';
import { applyReflectors } from '../decompositions/householder/reflectors.js';
import { EPSILON, phaseOf } from '../decompositions/scalars.js';
import { unitScale } from '../powers-of-two.js';
import { range } from '../indices.js';
import {
  accumulate,
  assign,
  duplicate,
  largest,
  makeSafe,
  norm,
  restoreRows,
  scale,
  scaleByComplex,
  scaleColumns,
  setIdentity,
  takeColumns,
  takeRows,
} from '../decompositions/workspace/entrywise.js';
import { product } from '../decompositions/workspace/products.js';
import type { View } from '../decompositions/workspace/view.js';
import { balance, isolateEigenvalues } from './balance.js';
import { triangulariseHessenberg } from './schur/iteration.js';
import { schurVectors } from './schur/vectors.js';

/** A column of eigenvalues, and their eigenvectors if those were asked for. */
export interface Eigenpairs {
  readonly values: View;
  readonly vectors?: View;
}

/** The eigenpairs of a matrix that is not empty, sorted by real part and then by imaginary part. */
export function findEigenpairs(a: View, wantsVectors: boolean): Eigenpairs {
  const { order, start, end } = isolateEigenvalues(a);
  const permuted = takeRows(takeColumns(a, order), order);
  const balanced = assign(a, permuted);
  const factors = balance(balanced, start, end);
  let pairs = solveBalanced(balanced, factors, wantsVectors);
  // Balancing nearly always helps, but undoing it can magnify the errors of the vectors (Watkins, 2006).
  if (factors.some((factor) => factor !== 1) && !hasSmallResiduals(permuted, pairs)) {
    pairs = solveBalanced(permuted, factors.fill(1), wantsVectors);
  }
  const { values, vectors } = pairs;
  const sorted = range(a.rows).sort((i, j) => values.re(i, 0) - values.re(j, 0) || values.im(i, 0) - values.im(j, 0));
  return { values: takeRows(values, sorted), vectors: vectors && restoreRows(takeColumns(vectors, sorted), order) };
}

/** The eigenpairs of D·A·D⁻¹, where D has these factors. It overwrites `a`. */
function solveBalanced(a: View, factors: readonly number[], wantsVectors: boolean): Eigenpairs {
  const { rows: n, space } = a;
  const isReal = !a.isComplex;
  const values = space.matrix(n, 1, true);
  const vectors = wantsVectors ? space.matrix(n, n, true) : undefined;
  const padded = (): View => space.matrix(n + 1, n + 1, true).part(0, 0, n, n);

  space.scoped(() => {
    const size = makeSafe(a);
    const z = vectors && setIdentity(padded());
    space.scoped(() => {
      const reflectors = reduceToHessenberg(a);
      if (z) applyReflectors(reflectors, (isReal ? z.realPart : z).part(1, 1), true);
    });
    const t = assign(padded(), a);
    const pairStarts = new Set(triangulariseHessenberg(t, z, isReal));
    for (let k = 0; k < n; k++) values.set(k, 0, t.re(k, k) / size, t.im(k, k) / size);
    if (!vectors || !z) return;

    const wanted = range(n).filter((k) => !pairStarts.has(k - 1));
    const found = schurVectors(t, z, wanted);
    scaleColumns(found);
    factors.forEach((factor, i) => scale(found.part(i, 0, 1), factor));
    wanted.forEach((k, j) => {
      const vector = normalise(found.column(j), isReal && !pairStarts.has(k));
      assign(vectors.column(k), vector);
      if (pairStarts.has(k)) assign(vectors.column(k + 1), vector.adjoint.transposed);
    });
  });
  return { values, vectors };
}

/** Gives a vector unit length, and makes its largest component real and positive. */
function normalise(x: View, isReal: boolean): View {
  scale(x, unitScale(largest(x)));
  let [peak, peakSquare] = [0, 0];
  for (let i = 0; i < x.rows; i++) {
    const square = x.re(i, 0) ** 2 + x.im(i, 0) ** 2;
    if (square <= peakSquare) continue;
    peak = i;
    peakSquare = square;
  }
  scaleByComplex(x, complex.conjugate(phaseOf(x.get(peak, 0))));
  x.set(peak, 0, x.re(peak, 0));
  const vector = isReal ? x.realPart : x;
  return scale(vector, 1 / norm(vector));
}

/** Whether each A·v − λ·v is as small as an unbalanced iteration would leave it. */
function hasSmallResiduals(a: View, { values, vectors }: Eigenpairs): boolean {
  if (!vectors) return true;
  return a.space.scoped(() => {
    const safe = duplicate(a);
    const size = makeSafe(safe);
    const allowed = (16 + a.rows) * EPSILON * norm(safe);
    const images = product(safe, vectors);
    const stretched = vectors.blank(a.rows, 1);
    return range(a.rows).every((k) => {
      scaleByComplex(assign(stretched, vectors.column(k)), { re: values.re(k, 0) * size, im: values.im(k, 0) * size });
      return norm(accumulate(stretched, images.column(k), -1)) <= allowed;
    });
  });
}
