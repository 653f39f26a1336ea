import { allocate } from '@divconq/core/internal';
import { readBigint, readCount, readModulus, requireRoom } from '../arguments.js';
import { abs, countBits } from '../bits.js';
import { dividerBy, isShortDivisor } from '../division/divide.js';
import { times } from '../product/times.js';
import { inverseOf, residue } from './mod-inverse.js';

type Product = (a: bigint, b: bigint) => bigint;

const WIDEST_WINDOW = 8;

function productModulo(m: bigint): Product {
  if (isShortDivisor(m)) return (a, b) => (a * b) % m;
  const bits = countBits(m);
  requireRoom('modPow', 2 * bits);
  const divide = dividerBy(m, bits);
  return (a, b) => divide(times(a, b)).remainder;
}

/** A window of w bits needs a table of 2^(w−1) odd powers, and then one product for every w + 1 bits. */
function bestWindow(bits: number): number {
  const products = (w: number): number => 2 ** (w - 1) + bits / (w + 1);
  let window = 1;
  while (window < WIDEST_WINDOW && products(window + 1) + 1 < products(window)) window++;
  return window;
}

/** base^exponent for an exponent above 0, given in binary: a squaring for each bit, a product for each window. */
function slidingWindows(base: bigint, exponent: string, mul: Product): bigint {
  const window = bestWindow(exponent.length);
  const oddPowers = [base];
  const squared = window > 1 ? mul(base, base) : base;
  while (oddPowers.length < 2 ** (window - 1)) oddPowers.push(mul(oddPowers[oddPowers.length - 1], squared));

  let result = 1n;
  for (let start = 0; start < exponent.length;) {
    let end = exponent[start] === '0' ? start + 1 : Math.min(start + window, exponent.length);
    while (end > start + 1 && exponent[end - 1] === '0') end--;
    let digit = 0;
    for (; start < end; start++) {
      digit = 2 * digit + (exponent[start] === '1' ? 1 : 0);
      result = mul(result, result);
    }
    if (digit > 0) result = mul(result, oddPowers[digit >> 1]);
  }
  return result;
}

/**
 * a^e mod m, from 0 to m − 1. A negative e raises the inverse of a. O(M(n) log e), with sliding windows and Barrett's
 * reduction. Its time depends on the values, so it is not for secrets.
 *
 * @example
 * modPow(4n, 13, 497n); // 445n
 * @throws `NOT_INVERTIBLE` if m is zero, or if e is negative and a shares a factor with m; `INVALID_ARGUMENT` if m is
 * negative; `LIMIT_EXCEEDED` if a bigint cannot hold m².
 */
export function modPow(a: bigint, e: number | bigint, m: bigint): bigint {
  readBigint('modPow', 'a', a);
  const exponent = BigInt(readCount('modPow', 'e', e, -Infinity));
  readModulus('modPow', m);
  if (exponent === 0n) return 1n % m;
  return allocate('modPow', () => {
    const base = exponent < 0n ? inverseOf('modPow', a, m) : residue(a, m);
    return slidingWindows(base, abs(exponent).toString(2), productModulo(m));
  });
}
