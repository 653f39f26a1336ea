import { type Rational, rationals } from '@divconq/core';
import { refuse } from '../refusal.js';
import { magnitude, ratioToNumber, roughBits } from './fixed-point.js';

/** The longest integer that exact arithmetic will build. */
const MAX_BITS = 2 ** 22;
/** Reducing a fraction takes quadratic time, so the shorter of the two integers must be much shorter than that. */
const MAX_REDUCED_BITS = 2 ** 16;

export const whole = (n: number | bigint): Rational => ({ num: BigInt(n), den: 1n });
export const toFloat = ({ num, den }: Rational): number => ratioToNumber(num, den);
export const floorOf = ({ num, den }: Rational): bigint => num / den - (num % den < 0n ? 1n : 0n);
export const signOf = ({ num }: Rational): -1 | 0 | 1 => (num > 0n ? 1 : num < 0n ? -1 : 0);

export function checkBits(bits: number): void {
  if (bits > MAX_BITS) refuse(`an exact value would have more than ${MAX_BITS} bits`, 'LIMIT_EXCEEDED');
}

const isLong = (n: bigint): boolean => !Number.isFinite(Number(n));

function checkReducible(a: bigint, b: bigint): void {
  if (!isLong(a) || !isLong(b) || Math.min(roughBits(a), roughBits(b)) <= MAX_REDUCED_BITS) return;
  refuse(`a fraction would have more than ${MAX_REDUCED_BITS} bits both above and below`, 'LIMIT_EXCEEDED');
}

/** a + b, unless that would take too long. */
export function addFractions(a: Rational, b: Rational): Rational {
  checkReducible(a.den, b.den);
  return rationals.add(a, b);
}

/** a·b, unless that would take too long. */
export function multiplyFractions(a: Rational, b: Rational): Rational {
  checkReducible(a.num, b.den);
  checkReducible(b.num, a.den);
  const product = rationals.mul(a, b);
  if (isLong(product.num) || isLong(product.den)) checkBits(roughBits(product.num) + roughBits(product.den));
  return product;
}

export function wholePower({ num, den }: Rational, exponent: bigint): Rational {
  if (exponent < 0n) {
    if (num === 0n) refuse('the formula divides by zero', 'NOT_INVERTIBLE');
    return wholePower({ num: num < 0n ? -den : den, den: magnitude(num) }, -exponent);
  }
  const larger = magnitude(num) > den ? magnitude(num) : den;
  if (larger === 1n) return whole(exponent === 0n ? 1n : num ** (2n - (exponent & 1n)));
  checkBits(Number(exponent) * (larger < 2n ** 53n ? Math.log2(Number(larger)) : roughBits(larger)));
  return { num: num ** exponent, den: den ** exponent };
}

/** ⌊n^(1/k)⌋ by Newton's method. */
function wholeRoot(n: bigint, k: bigint): bigint {
  let root = 1n << (BigInt(roughBits(n)) / k + 1n);
  for (let next; (next = ((k - 1n) * root + n / root ** (k - 1n)) / k) < root;) root = next;
  return root;
}

/** n as a product of powers. Only small primes are split off; what remains is reduced if it is a perfect power. */
export function factorsOf(n: bigint): [base: bigint, exponent: bigint][] {
  if (roughBits(n) > 8192) refuse('a root or logarithm is taken of a number of more than 8192 bits', 'LIMIT_EXCEEDED');
  const factors: [bigint, bigint][] = [];
  for (let p = 2n; p < 1000n && p * p <= n; p += p === 2n ? 1n : 2n) {
    let exponent = 0n;
    for (; n % p === 0n; n /= p) exponent++;
    if (exponent) factors.push([p, exponent]);
  }
  let exponent = 1n;
  for (const k of n > 1_000_000n ? [2n, 3n, 5n, 7n] : []) {
    for (let root; (root = wholeRoot(n, k)) ** k === n; n = root) exponent *= k;
  }
  return n > 1n ? [...factors, [n, exponent]] : factors;
}

/** A fraction with a small denominator that is very near x, if there is one. It is a guess, to be checked. */
export function nearbyFraction(x: number): Rational | undefined {
  for (let den = 1; den <= 100 && Math.abs(x) < 1e9; den++) {
    const num = Math.round(x * den);
    if (Math.abs(x * den - num) < 1e-9) return { num: BigInt(num), den: BigInt(den) };
  }
  return undefined;
}
