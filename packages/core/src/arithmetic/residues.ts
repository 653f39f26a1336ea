import { repeat } from '../algebra/derived.js';

/**
 * a · b mod m, exactly, for a, b < 2^32 and m ≤ 2^32. The product may need 64 bits, so b goes in 16 bits at a time:
 * every intermediate stays below 2^49, where both it and the floor of its quotient by m are exact in a double.
 */
export function mulMod(a: number, b: number, m: number): number {
  const high = a * (b >>> 16);
  const sum = (high - Math.floor(high / m) * m) * 0x10000 + a * (b & 0xffff);
  return sum - Math.floor(sum / m) * m;
}

/** base^exponent mod m, for base < m ≤ 2^32. */
export function powMod(base: number, exponent: number, m: number): number {
  return repeat((a, b) => mulMod(a, b, m), 1, base, exponent);
}

/** base^exponent mod m, for 0 ≤ base < m. */
export function bigPowMod(base: bigint, exponent: bigint, m: bigint): bigint {
  return repeat((a, b) => (a * b) % m, 1n, base, exponent);
}

/** a mod m in [0, m), whatever the sign of a. */
export function reduce(a: bigint, m: bigint): bigint {
  if (a >= 0n && a < m) return a;
  const remainder = a % m;
  return remainder < 0n ? remainder + m : remainder;
}

/** The non-negative greatest common divisor, by Euclid's algorithm. */
export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return a < 0n ? -a : a;
}

/** a⁻¹ mod m for 0 ≤ a < m ≤ 2^32, or `undefined` if they share a factor. */
export function inverseMod(a: number, m: number): number | undefined {
  let [r, nextR, x, nextX] = [m, a, 0, 1];
  while (nextR !== 0) {
    const quotient = Math.floor(r / nextR);
    [r, nextR, x, nextX] = [nextR, r - quotient * nextR, nextX, x - quotient * nextX];
  }
  return r !== 1 ? undefined : x < 0 ? x + m : x;
}

/** a⁻¹ mod m for 0 ≤ a < m, or `undefined` if they share a factor. */
export function bigInverseMod(a: bigint, m: bigint): bigint | undefined {
  let [r, nextR, x, nextX] = [m, a, 0n, 1n];
  while (nextR !== 0n) {
    const quotient = r / nextR;
    [r, nextR, x, nextX] = [nextR, r - quotient * nextR, nextX, x - quotient * nextX];
  }
  return r === 1n ? reduce(x, m) : undefined;
}
