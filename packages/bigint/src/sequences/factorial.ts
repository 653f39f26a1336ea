import { allocate } from '@divconq/core/internal';
import { readCount, requireRoom } from '../arguments.js';
import { times } from '../product/times.js';
import { productOfNumbers } from './product.js';
import { oddPrimesUpTo } from './sieve.js';

/** Up to here, listing the primes costs more than it saves. */
const DIRECT = 400;

/** How often the prime p divides n! (Legendre). */
function multiplicity(n: number, p: number): number {
  let count = 0;
  while (n >= p) count += n = Math.floor(n / p);
  return count;
}

/** n! as ∏ p^multiplicity, with one repeated squaring shared by all the primes. */
export function factorialOf(n: number): bigint {
  if (n <= DIRECT) {
    const factors: number[] = [];
    for (let i = 2; i <= n; i++) factors.push(i);
    return productOfNumbers(factors);
  }
  const primesByBit: number[][] = [];
  for (const p of oddPrimesUpTo(n)) {
    for (let exponent = multiplicity(n, p), bit = 0; exponent > 0; exponent >>= 1, bit++) {
      primesByBit[bit] ??= [];
      if (exponent & 1) primesByBit[bit].push(p);
    }
  }
  const odd = primesByBit.reduceRight((high, primes) => times(times(high, high), productOfNumbers(primes)), 1n);
  return odd << BigInt(multiplicity(n, 2));
}

/**
 * n!, from its prime factors. O(M(size of the result)).
 *
 * @example
 * factorial(20); // 2432902008176640000n
 * @throws `INVALID_ARGUMENT` if n is negative, and `LIMIT_EXCEEDED` past about 4.48 · 10^7 in V8.
 */
export function factorial(n: number | bigint): bigint {
  const count = Number(readCount('factorial', 'n', n));
  if (count > DIRECT) requireRoom('factorial', count * Math.log2(count / Math.E));
  return allocate('factorial', () => factorialOf(count));
}
