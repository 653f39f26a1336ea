import { readBigint } from './arguments.js';
import { countBits } from './bits.js';

/**
 * The number of bits in |a|, which is 0 for zero. It takes linear time at most.
 *
 * @example
 * bitLength(-255n); // 8
 * @throws `INVALID_ARGUMENT` if `a` is not a bigint.
 */
export function bitLength(a: bigint): number {
  return countBits(readBigint('bitLength', 'a', a));
}
