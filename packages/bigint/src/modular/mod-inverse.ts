import { allocate, invalidArgument } from '@divconq/core/internal';
import { readBigint, readModulus } from '../arguments.js';
import { abs } from '../bits.js';
import { divide } from '../division/divide.js';
import { bezout } from '../gcd/gcd.js';

/** a mod m, from 0 to m − 1. */
export function residue(a: bigint, m: bigint): bigint {
  const { remainder } = divide(abs(a), m);
  return a < 0n && remainder > 0n ? m - remainder : remainder;
}

export function inverseOf(caller: string, a: bigint, m: bigint): bigint {
  const { gcd, y } = allocate(caller, () => bezout(caller, m, residue(a, m)));
  if (gcd !== 1n) throw invalidArgument(caller, 'a', 'coprime to m', a, 'NOT_INVERTIBLE');
  return y < 0n ? y + m : y;
}

/**
 * The x from 0 to m − 1 with ax ≡ 1 (mod m). O(M(n) log n). Its time depends on the values, so it is not for secrets.
 *
 * @example
 * modInverse(3n, 11n); // 4n
 * @throws `NOT_INVERTIBLE` if a and m share a factor or m is zero, and `INVALID_ARGUMENT` if m is negative.
 */
export function modInverse(a: bigint, m: bigint): bigint {
  return inverseOf('modInverse', readBigint('modInverse', 'a', a), readModulus('modInverse', m));
}
