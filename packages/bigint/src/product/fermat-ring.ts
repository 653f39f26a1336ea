import { defineRing, type ExactDivision, type Ring, type RootsOfUnity } from '@divconq/core';
import { bigInverseMod, divisionByZero } from '@divconq/core/internal';
import { countBits } from '../bits.js';

export type FermatRing = Ring<bigint> & ExactDivision<bigint> & Required<RootsOfUnity<bigint>>;

const isPowerOfTwo = (a: bigint): boolean => (a & (a - 1n)) === 0n;

/**
 * The integers modulo 2^n + 1, as bigints from 0 to 2^n. Since 2^n = −1, reducing is a subtraction, 2 is a root of
 * unity of order 2n, and multiplying by a root or dividing by a power of two is a shift.
 */
export function fermatRing(n: number): FermatRing {
  const width = BigInt(n);
  const modulus = (1n << width) + 1n;

  const reduce = (a: bigint): bigint => {
    while (a >= modulus || a < -modulus) a = BigInt.asUintN(n, a) - (a >> width);
    return a < 0n ? a + modulus : a;
  };
  /** a · 2^exponent, for an exponent of any sign. */
  const shift = (a: bigint, exponent: number): bigint => {
    const turn = ((exponent % (2 * n)) + 2 * n) % (2 * n);
    return reduce(turn < n ? a << BigInt(turn) : -a << BigInt(turn - n));
  };
  const mulRootOfUnity = (a: bigint, order: number, power: number): bigint =>
    shift(a, ((2 * n) / order) * (power % order));

  return defineRing({
    name: `integers modulo 2^${n} + 1`,
    commutative: true,
    zero: 0n,
    one: 1n,
    from: (a: unknown) => reduce(a as bigint),
    fromInteger: (a: number | bigint) => reduce(BigInt(a)),
    add: (a: bigint, b: bigint) => reduce(a + b),
    sub: (a: bigint, b: bigint) => reduce(a - b),
    neg: (a: bigint) => reduce(-a),
    mul: (a: bigint, b: bigint) => reduce(a * b),
    // The powers of 2 are principal roots only at orders that are powers of two.
    rootOfUnity: (order: number, power: number) =>
      (2 * n) % order === 0 && isPowerOfTwo(BigInt(order)) ? mulRootOfUnity(1n, order, power) : undefined,
    mulRootOfUnity,
    divideExact(a: bigint, b: bigint) {
      if (b === 0n) throw divisionByZero('fermatRing');
      if (isPowerOfTwo(b)) return shift(a, 1 - countBits(b));
      const inverse = bigInverseMod(b, modulus);
      return inverse === undefined ? undefined : reduce(a * inverse);
    },
  }) as FermatRing;
}
