import { allocate, invalidArgument } from '@divconq/core/toolkit';
import { readBigint } from '../arguments.js';
import { countBits, splitAt } from '../bits.js';
import { divide } from '../division/divide.js';
import { times } from '../product/times.js';

/** Up to this size a double's square root, rounded to nearest, is the answer or one too many. */
const DOUBLE_BITS = 100;

/**
 * Zimmermann's square root with remainder, for a of `bits` bits. The root of the top half gives the top half of the
 * root, and one division by twice that gives the rest, or one too many. T(n) = T(n/2) + O(M(n)).
 */
function rootAndRemainder(a: bigint, bits: number): [root: bigint, remainder: bigint] {
  let root: bigint, remainder: bigint;
  if (bits <= DOUBLE_BITS) {
    root = BigInt(Math.round(Math.sqrt(Number(a))));
    remainder = a - root * root;
  } else {
    const width = (bits - 1) >> 2;
    const shift = BigInt(width);
    const [low, high] = splitAt(a, 2 * width);
    const [a0, a1] = splitAt(low, width);
    const [highRoot, highRemainder] = rootAndRemainder(high, bits - 2 * width);
    const { quotient, remainder: left } = divide((highRemainder << shift) | a1, highRoot << 1n);
    root = (highRoot << shift) + quotient;
    remainder = ((left << shift) | a0) - times(quotient, quotient);
  }
  return remainder < 0n ? [root - 1n, remainder + (root << 1n) - 1n] : [root, remainder];
}

export const floorSqrt = (a: bigint): bigint => rootAndRemainder(a, countBits(a))[0];

/**
 * The square root, rounded down. O(M(n)).
 *
 * @example
 * sqrt(10n ** 40n - 1n); // 99999999999999999999n
 * @throws `INVALID_ARGUMENT` if a is negative.
 */
export function sqrt(a: bigint): bigint {
  if (readBigint('sqrt', 'a', a) < 0n) throw invalidArgument('sqrt', 'a', 'at least 0', a);
  if (a < 0x4_0000_0000_0000n) return BigInt(Math.floor(Math.sqrt(Number(a))));
  return allocate('sqrt', () => floorSqrt(a));
}
