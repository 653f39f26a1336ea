// Fractions are cleared a row at a time and cancelled once at the end. Cancelling at every step would cost far more.
import { type AnySemiring, type Rational, rationals } from '@divconq/core';
import { entryAt, mapEntries } from '../../entrywise.js';
import type { ProductOptions } from '../../product/problem.js';
import { cleared, denominators, type IntegerMatrix, lcm, type RationalMatrix } from '../../whole-numbers.js';
import { eliminateFractionFree } from '../algorithms/fraction-free.js';
import type { Echelon } from '../echelon.js';
import { isBuiltIn } from '../kernels/open.js';
import { integerCramer, integerDeterminant } from './integers.js';

export const clearsFractions = (ring: AnySemiring, options: ProductOptions): boolean =>
  ring.storage === 'rational' && isBuiltIn(ring, options);

const fraction = (num: bigint, den: bigint): Rational => rationals.from({ num, den });

/** The matrix with each row multiplied by its least common denominator, and those multiples. */
export function clearRows(a: RationalMatrix): { whole: IntegerMatrix; multiples: bigint[] } {
  const multiples = denominators(a, 'rows');
  return { whole: cleared(a, (i) => multiples[i]), multiples };
}

export function rationalDeterminant(a: RationalMatrix, options: ProductOptions): Rational {
  const { whole, multiples } = clearRows(a);
  return fraction(
    integerDeterminant(whole, options),
    multiples.reduce((product, multiple) => product * multiple, 1n),
  );
}

/** A⁻¹·B, or `undefined` if A is singular. */
export function solveRationals(
  a: RationalMatrix,
  b: RationalMatrix,
  options: ProductOptions,
): RationalMatrix | undefined {
  const { whole, multiples } = clearRows(a);
  // The denominators of B are cleared by columns, so that they do not lengthen every entry of A.
  const ofColumns = denominators(b, 'cols');
  const cramer = integerCramer(
    whole,
    cleared(b, (i, j) => multiples[i] * ofColumns[j]),
    options,
  );
  return (
    cramer && mapEntries(cramer.numerators, a.ring, (num, _, j) => fraction(num, cramer.determinant * ofColumns[j]))
  );
}

/** The factors that Gaussian elimination gives, read off from Bareiss's minors. */
export function factorRationals(a: RationalMatrix): Echelon {
  const { whole, multiples } = clearRows(a);
  const echelon = eliminateFractionFree(whole);
  const minors = echelon.packed as IntegerMatrix;
  const pivot = (k: number): bigint => (k < 0 ? 1n : entryAt(minors, k, echelon.pivots[k]));
  const multiple = (i: number): bigint => multiples[echelon.permutation[i]];
  const packed = mapEntries(minors, a.ring, (minor, i, j) => {
    if (minor === 0n) return rationals.zero;
    return j < i ? fraction(minor * multiple(j), pivot(j) * multiple(i)) : fraction(minor, pivot(i - 1) * multiple(i));
  });
  return { ...echelon, packed };
}

/** If d·A is whole, with coefficients c[k], then A has the coefficients c[k] / d^(n−k). */
export function rationalPolynomial(a: RationalMatrix, ofIntegers: (whole: IntegerMatrix) => bigint[]): Rational[] {
  const common = denominators(a, 'rows').reduce(lcm, 1n);
  return ofIntegers(cleared(a, () => common)).map((coefficient, k) =>
    fraction(coefficient, common ** BigInt(a.rows - k)),
  );
}
