import { allocate, repeat } from '@divconq/core/internal';
import { readBigint, readCount, requireRoom } from '../arguments.js';
import { abs, countBits, log2 } from '../bits.js';
import { times } from '../product/times.js';
import { ENGINE_PRODUCT_BITS } from '../thresholds.js';

const isShortPower = (a: bigint, n: number): boolean => countBits(a) * n <= ENGINE_PRODUCT_BITS;

/** aⁿ for a ≠ 0, by repeated squaring of its odd part. The factors of two come back in one shift. */
export function power(a: bigint, n: number): bigint {
  if (isShortPower(a, n)) return a ** BigInt(n);
  const twos = countBits(a & -a) - 1;
  return repeat(times, 1n, a >> BigInt(twos), n) << BigInt(twos * n);
}

/**
 * aⁿ, where 0⁰ is 1. O(M(size of the result)).
 *
 * @example
 * pow(-3n, 5); // -243n
 * @throws `INVALID_ARGUMENT` if n is negative, and `LIMIT_EXCEEDED` if a bigint cannot hold the power.
 */
export function pow(a: bigint, n: number | bigint): bigint {
  readBigint('pow', 'a', a);
  const count = Number(readCount('pow', 'n', n));
  if (isShortPower(a, count) && a !== 0n) return a ** BigInt(n);
  if (abs(a) <= 1n) return count === 0 ? 1n : BigInt(n) % 2n === 0n ? a * a : a;
  requireRoom('pow', Math.floor(log2(abs(a)) * count) + 1);
  return allocate('pow', () => power(a, count));
}
