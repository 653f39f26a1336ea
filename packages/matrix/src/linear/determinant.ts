import { type AnyRing, isField, type Rational } from '@divconq/core';
import { readSquare, unsupportedRing } from '../arguments.js';
import type { AnyMatrix, Matrix } from '../matrix.js';
import type { ProductOptions } from '../product/problem.js';
import { type IntegerMatrix, log2, type RationalMatrix } from '../whole-numbers.js';
import { overFieldIfPrime, polynomialOf, requireCommutative } from './characteristic-polynomial.js';
import { factor, productOfPivots } from './exact/fields.js';
import { integerDeterminant, isIntegers } from './exact/integers.js';
import { clearsFractions, rationalDeterminant } from './exact/rationals.js';
import { roundedDeterminant, toElement } from './floats/determinant.js';
import { rounds, scalerIn } from './floats/scalars.js';
import { type Job, runJob } from './job.js';

/**
 * The determinant over any commutative ring. A field takes one LU factorisation, the integers and rationals one for
 * each of several primes, and any other ring O(n⁴) operations with no division. In floating point it overflows only if
 * the result itself does, and for a singular matrix it is zero only up to rounding: ask `rank` about that.
 *
 * @example
 * determinant(Matrix.from([[2, 3], [3, 2]], { ring: modular(6) })); // 1
 * @throws `SHAPE_MISMATCH` unless `a` is square; `UNSUPPORTED_RING` unless the ring commutes and subtracts;
 * `INVALID_ARGUMENT` for a NaN or an infinity.
 */
export function determinant<T, A>(a: Matrix<T, A>, options?: ProductOptions): T {
  requireCommutative('determinant', readSquare('determinant', 'a', a).ring);
  return runJob('determinant', a, options, (job) => determinantOf(overFieldIfPrime(a), job)) as T;
}

function determinantOf(a: AnyMatrix, job: Job): unknown {
  const ring = a.ring as AnyRing;
  if (clearsFractions(ring, job)) return rationalDeterminant(a as RationalMatrix, job);
  if (isIntegers(ring)) return integerDeterminant(a as IntegerMatrix, job);
  if (rounds(a.ring)) return toElement(a.ring, roundedDeterminant(a, job));
  if (isField(a.ring)) return productOfPivots(factor(a, job));
  const constant = polynomialOf(a, job)[0];
  return a.rows % 2 === 0 ? constant : ring.neg(constant);
}

/** A determinant as `sign` · e^`logAbs`. */
export interface LogDeterminant<T> {
  /** Of size 1, or zero if the determinant is. */
  readonly sign: T;
  /** The natural logarithm of its size, which is −Infinity for zero. */
  readonly logAbs: number;
}

/**
 * The determinant as a sign and a logarithm, for where it would overflow, at the cost of `determinant`. It serves the
 * floats, the complex numbers, the integers and the rationals.
 *
 * @example
 * logDeterminant(Matrix.from([[0, 1e200], [1e200, 0]])); // { sign: -1, logAbs: 921.03… }
 * @throws As `determinant` does, and `UNSUPPORTED_RING` for a ring whose elements have no size.
 */
export function logDeterminant<T, A>(a: Matrix<T, A>, options?: ProductOptions): LogDeterminant<T> {
  const caller = 'logDeterminant';
  const { ring }: AnyMatrix = readSquare(caller, 'a', a);
  requireCommutative(caller, ring);
  return runJob(caller, a, options, (job): LogDeterminant<unknown> => {
    if (isIntegers(ring) || ring.storage === 'rational') {
      const value = determinantOf(a, job) as bigint | Rational;
      const { num, den } = typeof value === 'bigint' ? { num: value, den: 1n } : value;
      return {
        sign: (ring as AnyRing).fromInteger(Math.sign(Number(num))),
        logAbs: (log2(num) - log2(den)) * Math.LN2,
      };
    }
    if (!rounds(ring)) throw unsupportedRing(caller, 'one of real or complex numbers', ring);
    const { mantissa, exponent } = roundedDeterminant(a, job);
    const size = ring.magnitude(mantissa);
    if (size === 0) return { sign: ring.zero, logAbs: -Infinity };
    // The size is near 1 and has 53 bits, so this integer stands for it exactly in any field.
    const divisor = scalerIn(ring)(ring.fromInteger(BigInt(Math.round(size * 2 ** 54))), 2 ** -54);
    return {
      sign: typeof mantissa === 'number' ? Math.sign(mantissa) : ring.div(mantissa, divisor),
      logAbs: Math.log(size) + exponent * Math.LN2,
    };
  }) as LogDeterminant<T>;
}
