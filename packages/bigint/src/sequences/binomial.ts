import { allocate } from '@divconq/core/internal';
import { readCount, requireRoom } from '../arguments.js';
import { log2 } from '../bits.js';
import { divide } from '../division/divide.js';
import { factorialOf } from './factorial.js';
import { productOfNumbers, productTree } from './product.js';
import { oddPrimesUpTo } from './sieve.js';

/** Up to this k, the running product beats a tree. */
const DIRECT = 16;

/**
 * (n − k + 1) ⋯ n / k! for a safe n, cancelled before anything is multiplied. For each prime power q, k! has ⌊k/q⌋
 * multiples of q, and any k consecutive integers have at least as many.
 */
function byCancelling(n: number, k: number): bigint {
  const first = n - k + 1;
  const terms = new Float64Array(k);
  for (let i = 0; i < k; i++) terms[i] = first + i;
  for (const p of [2].concat(oddPrimesUpTo(k))) {
    for (let q = p; q <= k; q *= p) {
      for (let i = (q - (first % q)) % q, left = Math.floor(k / q); left > 0; i += q, left--) terms[i] /= p;
    }
  }
  return productOfNumbers(terms);
}

function byDividing(n: bigint, k: number): bigint {
  const terms = Array.from({ length: k }, (_, i) => n - BigInt(i));
  return divide(productTree(terms), factorialOf(k)).quotient;
}

/** A close lower bound on log₂ C(n, k) for k ≤ n/2: the entropy n·H(k/n), less log₂(n + 1). */
function leastBits(n: bigint, k: number): number {
  const share = Math.max(k / Number(n), Number.EPSILON);
  const rest = ((share - 1) * Math.log1p(-share)) / share / Math.LN2;
  return k === Infinity ? k : k * (log2(n) - Math.log2(k) + rest) - log2(n + 1n);
}

/**
 * The number of ways to choose k of n things, which is 0 if k > n. O(M(size of the result) log k).
 *
 * @example
 * binomial(52, 5); // 2598960n
 * @throws `INVALID_ARGUMENT` if n or k is negative, and `LIMIT_EXCEEDED` if a bigint cannot hold the result.
 */
export function binomial(n: number | bigint, k: number | bigint): bigint {
  const total = BigInt(readCount('binomial', 'n', n));
  const chosen = BigInt(readCount('binomial', 'k', k));
  if (chosen > total) return 0n;
  const count = Number(2n * chosen > total ? total - chosen : chosen);
  const safe = total <= Number.MAX_SAFE_INTEGER;
  if (count === 0 || (safe && count <= DIRECT)) {
    let ways = 1n;
    for (let i = 0n; i < count;) ways = (ways * (total - i)) / ++i;
    return ways;
  }
  requireRoom('binomial', leastBits(total, count));
  return allocate('binomial', () => (safe ? byCancelling(Number(total), count) : byDividing(total, count)));
}
