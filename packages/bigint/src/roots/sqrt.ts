import { allocate, invalidArgument } from '@divconq/core/internal';
import { readBigint } from '../arguments.js';
import { countBits } from '../bits.js';
import { highProduct, middleProduct, residual } from '../product/partial.js';
import { times } from '../product/times.js';

/** The precision that a double gives with room to spare. */
const DOUBLE_BITS = 48;
/** Bits of fraction in the estimate of a root, which is off by under 2 in the last of them. */
const GUARD = 16;

/** The leading bits of a < 4^size, as a fraction from 1/4 to 1 with 8 bits more than the precision. */
const leading = (a: bigint, size: number, precision: number): bigint => a >> BigInt(2 * size - precision - 8);

/**
 * 2^precision / √α to within 2, for the fraction α = a / 4^size. Newton's step y ↦ y − y(αy² − 1)/2 needs no division
 * and squares the relative error, so it starts from half the precision. T(n) = T(n/2) + O(M(n)).
 */
export function inverseSqrt(a: bigint, size: number, precision: number): bigint {
  const alpha = leading(a, size, precision);
  if (precision <= DOUBLE_BITS) return BigInt(Math.round(2 ** (1.5 * precision + 4) / Math.sqrt(Number(alpha))));
  const half = (precision >> 1) + 4;
  const y = inverseSqrt(a, size, half);
  // αy² is within 2^(2 − half) of 1, so its leading bits are known and those that follow are αy² − 1.
  const excess = middleProduct(alpha, times(y, y), 2 * half + 4, precision - half + 8);
  return (y << BigInt(precision - half)) - highProduct(y, excess, half + 5);
}

/** With y ≈ 1/√a at half the precision, s = ay is the top half of the root, and y(a − s²)/2 is the rest. */
export function floorSqrt(a: bigint): bigint {
  const size = Math.ceil(countBits(a) / 2);
  if (size <= DOUBLE_BITS) return settle(a, BigInt(Math.round(Math.sqrt(Number(a)))), size);

  const precision = ((size + GUARD) >> 1) + 4;
  const y = inverseSqrt(a, size, precision);
  const top = highProduct(leading(a, size, precision), y, precision + 8);
  const left = residual(a >> BigInt(2 * (size - precision)), top, top, precision + 4);
  // Two units are added, so that the estimate is too large if anything, and by less than 4.
  const rest = highProduct(left, y, 3 * precision - size + 1 - GUARD) + 2n;
  const root = (top << BigInt(size - precision)) + (rest >> BigInt(GUARD));
  return BigInt.asUintN(GUARD, rest) >= 4n ? root : settle(a, root, size);
}

/** ⌊√a⌋, from a root of `size` bits that is that or one more. */
const settle = (a: bigint, root: bigint, size: number): bigint =>
  residual(a, root, root, size + 2) < 0n ? root - 1n : root;

/**
 * The square root, rounded down. O(M(n)), by doubling the precision.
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
