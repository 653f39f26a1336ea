import { type AnyRing, type AnySemiring, hasModulus, isField, primeField, type Sequence } from '@divconq/core';
import { isPrime } from '@divconq/core/internal';
import { readSquare, requireFinite, requireRing, unsupportedRing } from '../arguments.js';
import { type AnyMatrix, type Matrix, wrapBlock } from '../matrix.js';
import type { ProductOptions } from '../product/problem.js';
import type { IntegerMatrix, RationalMatrix } from '../whole-numbers.js';
import { berkowitz } from './algorithms/berkowitz.js';
import { hessenbergPolynomial } from './algorithms/hessenberg.js';
import { suitsPrimes } from './exact/integers.js';
import { polynomialByPrimes } from './exact/multimodular.js';
import { clearsFractions, rationalPolynomial } from './exact/rationals.js';
import { runJob } from './job.js';
import { ringRows, rowArithmetic } from './kernels/rows.js';

/** Up to this order, avoiding division costs nothing, and keeps whole numbers whole in floating point. */
const MOST_DIVISION_FREE = 4;
/** Testing a longer modulus for primality could take longer than the work that it saves. */
const LONGEST_TESTED_MODULUS = 2n ** 1024n;

/**
 * The n + 1 coefficients of det(x·I − a), from degree 0 up, over any commutative ring. The last is 1. It takes O(n³)
 * operations over a field, and O(n⁴) without division over any other ring.
 *
 * @example
 * characteristicPolynomial(Matrix.from([[1n, 2n], [3n, 4n]])); // [-2n, -5n, 1n]
 * @throws `SHAPE_MISMATCH` unless `a` is square; `UNSUPPORTED_RING` unless the ring commutes and subtracts;
 * `INVALID_ARGUMENT` for a NaN or an infinity.
 */
export function characteristicPolynomial<T, A>(a: Matrix<T, A>, options?: Pick<ProductOptions, 'trace'>): A {
  const caller = 'characteristicPolynomial';
  requireCommutative(caller, readSquare(caller, 'a', a).ring);
  requireFinite(caller, 'a', a);
  return runJob(caller, a, options, (job) => polynomialOf(overFieldIfPrime(a), job)) as A;
}

export function polynomialOf(a: AnyMatrix, options: ProductOptions): Sequence<unknown> {
  const { ring } = a;
  if (clearsFractions(ring, options))
    return rationalPolynomial(a as RationalMatrix, (whole) => polynomialOf(whole, options) as bigint[]);
  if (suitsPrimes(a as IntegerMatrix, options)) return polynomialByPrimes(a as IntegerMatrix);
  if (isField(ring) && a.rows > MOST_DIVISION_FREE) return hessenbergPolynomial(a, rowArithmetic(ring));
  return berkowitz(a, ringRows(ring as AnyRing));
}

export function requireCommutative(caller: string, ring: AnySemiring): void {
  if (!requireRing(caller, ring).commutative) throw unsupportedRing(caller, 'commutative', ring);
}

/** `modular(p)` is a field in all but name, and elimination is far faster than avoiding division. */
export function overFieldIfPrime(a: AnyMatrix): AnyMatrix {
  const { ring } = a;
  const holdsResidues = ring.storage === 'word-residue' || ring.storage === 'big-residue';
  if (a.rows <= MOST_DIVISION_FREE || !holdsResidues || !hasModulus(ring) || isField(ring)) return a;
  const { modulus, algorithms } = ring;
  return modulus < LONGEST_TESTED_MODULUS && isPrime(modulus)
    ? wrapBlock<unknown, unknown>({ ...primeField(modulus), algorithms }, a)
    : a;
}
