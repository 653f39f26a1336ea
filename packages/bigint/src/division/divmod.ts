import { allocate, divisionByZero } from '@divconq/core/internal';
import { readBigint } from '../arguments.js';
import { abs } from '../bits.js';
import { divide, type Division, engineDivide, isShortDivisor } from './divide.js';

/**
 * The quotient and remainder that `a / b` and `a % b` give: the quotient is rounded toward zero, and the remainder has
 * the sign of a. O(M(n)), by Newton's reciprocal.
 *
 * @example
 * divmod(-17n, 5n); // { quotient: -3n, remainder: -2n }
 * @throws `NOT_INVERTIBLE` if b is zero.
 */
export function divmod(a: bigint, b: bigint): Division {
  readBigint('divmod', 'a', a);
  if (readBigint('divmod', 'b', b) === 0n) throw divisionByZero('divmod');
  if (isShortDivisor(a)) return engineDivide(a, b);
  const { quotient, remainder } = allocate('divmod', () => divide(abs(a), abs(b)));
  return { quotient: a < 0n === b < 0n ? quotient : -quotient, remainder: a < 0n ? -remainder : remainder };
}
