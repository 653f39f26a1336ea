import { allocate, invalidArgument } from '@divconq/core/internal';
import { readBigint, readCount } from '../arguments.js';
import { abs, countBits, log2 } from '../bits.js';
import { divide } from '../division/divide.js';
import { power } from '../sequences/pow.js';
import { floorSqrt } from './sqrt.js';

/** A root of up to this many bits is found from logarithms, to within 1/16. */
const DOUBLE_BITS = 40;

/**
 * ⌊a^(1/k)⌋ or one more, for a ≥ 2^k. It finds the top half of the root, rounded up, from the top half of a. From
 * above, Newton's step x ↦ ((k − 1)x + a / x^(k−1)) / k stays above, and turns an error of δ into one below kδ² / 2x.
 */
function nearRoot(a: bigint, k: number): bigint {
  const bits = Math.ceil(countBits(a) / k);
  if (bits <= DOUBLE_BITS) return BigInt(Math.round(2 ** (log2(a) / k)));
  const dropped = Math.floor((bits - Math.log2(k)) / 2) - 2;
  const top = nearRoot(a >> BigInt(k * dropped), k) + 1n;
  const { quotient } = divide(a >> BigInt((k - 1) * dropped), power(top, k - 1));
  return (((BigInt(k - 1) * top) << BigInt(dropped)) + quotient) / BigInt(k);
}

function floorRoot(a: bigint, k: number): bigint {
  if (k === 1 || a === 0n) return a;
  if (k === 2) return floorSqrt(a);
  if (k >= countBits(a)) return 1n;
  const near = nearRoot(a, k);
  return power(near, k) > a ? near - 1n : near;
}

/**
 * The k-th root, rounded toward zero. O(M(n)), by doubling the precision.
 *
 * @example
 * root(-1000n, 3); // -10n
 * @throws `INVALID_ARGUMENT` if k is below 1, or if k is even and a is negative.
 */
export function root(a: bigint, k: number | bigint): bigint {
  readBigint('root', 'a', a);
  readCount('root', 'k', k, 1);
  if (a < 0n && BigInt(k) % 2n === 0n) throw invalidArgument('root', 'a', 'at least 0 for an even k', a);
  const magnitude = allocate('root', () => floorRoot(abs(a), Number(k)));
  return a < 0n ? -magnitude : magnitude;
}
