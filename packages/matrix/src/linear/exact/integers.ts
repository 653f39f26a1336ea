// Systems over the integers, which also serve the rationals once their denominators are cleared.
import { type AnySemiring, hasExactDivision, hasModulus } from '@divconq/core';
import { entryAt, submatrix } from '../../entrywise.js';
import { zeroMatrix } from '../../matrix.js';
import { matrixProduct } from '../../product/operation.js';
import type { ProductOptions } from '../../product/problem.js';
import { MULTIMODULAR } from '../../thresholds.js';
import { bitsOfLargest, type IntegerMatrix } from '../../whole-numbers.js';
import { type Cramer, cramerFractionFree, eliminateFractionFree } from '../algorithms/fraction-free.js';
import { type Skeleton, skeletonOf } from '../echelon.js';
import { complement } from '../../indices.js';
import { isBuiltIn } from '../kernels/open.js';
import { traced } from '../workspace.js';
import { factor } from './fields.js';
import { cramerByPrimes, determinantByPrimes, reduceInto, wordFields } from './multimodular.js';

/** Whether the ring declares itself the integers, held as bigints. */
export const isIntegers = (ring: AnySemiring): boolean =>
  hasModulus(ring) && hasExactDivision(ring) && ring.modulus === 0n && ring.zero === 0n;

/** Reducing long entries by one prime after another is quadratic in their length, so primes suit large, short matrices. */
export function suitsPrimes(a: IntegerMatrix, options: ProductOptions): boolean {
  const order = Math.min(a.rows, a.cols);
  // Only the primes' way has products for a named algorithm to run in.
  const named = (options.algorithm ?? 'auto') !== 'auto';
  return (
    a.ring.storage === 'integer' &&
    isBuiltIn(a.ring, options) &&
    (order >= MULTIMODULAR.leastOrder || named) &&
    bitsOfLargest(a) <= MULTIMODULAR.mostBitsPerRow * order
  );
}

const fractionFree = <R>(a: IntegerMatrix, { trace }: ProductOptions, work: () => R): R =>
  traced(trace, 'fraction-free', a.rows, 'base', work);

export function integerDeterminant(a: IntegerMatrix, options: ProductOptions): bigint {
  if (suitsPrimes(a, options)) return determinantByPrimes(a, options);
  return fractionFree(a, options, () => cramerFractionFree(a, zeroMatrix(a.ring, a.rows, 0)).determinant);
}

/** Cramer's rule, or `undefined` if A is singular. */
export function integerCramer(a: IntegerMatrix, b: IntegerMatrix, options: ProductOptions): Cramer | undefined {
  if (suitsPrimes(a, options))
    return integerSkeleton(a, options).cols.length < a.cols ? undefined : cramerByPrimes(a, b, options);
  const cramer = fractionFree(a, options, () => cramerFractionFree(a, b));
  return cramer.determinant === 0n ? undefined : cramer;
}

/** The rank modulo a prime is never too large. It is right if the skeleton's columns rebuild all the others. */
export function integerSkeleton(a: IntegerMatrix, options: ProductOptions): Skeleton {
  if (!suitsPrimes(a, options)) return fractionFree(a, options, () => skeletonOf(eliminateFractionFree(a)));
  const fields = wordFields();
  for (;;) {
    const skeleton = skeletonOf(factor(reduceInto(fields.next().value, a), options));
    if (skeleton.cols.length === Math.min(a.rows, a.cols) || spans(a, skeleton, options)) return skeleton;
  }
}

function spans(a: IntegerMatrix, { rows, cols }: Skeleton, options: ProductOptions): boolean {
  const [otherRows, otherCols] = [complement(rows, a.rows), complement(cols, a.cols)];
  const { determinant, numerators } = cramerByPrimes(submatrix(a, rows, cols), submatrix(a, rows, otherCols), options);
  const rebuilt = matrixProduct.solve({ ring: a.ring, a: submatrix(a, otherRows, cols), b: numerators }, options);
  return otherRows.every((row, i) =>
    otherCols.every((col, j) => entryAt(rebuilt, i, j) === determinant * entryAt(a, row, col)),
  );
}
