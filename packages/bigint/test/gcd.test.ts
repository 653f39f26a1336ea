import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { extendedGcd, fibonacci, gcd, lcm, modInverse, modPow } from '../src/index.js';
import { ENGINE_DIVISION_BITS, ENGINE_PRODUCT_BITS, EUCLID_BITS, LEHMER_BITS } from '../src/thresholds.js';
import { around, bits, expectCode, expectSame, holds, integers, ones } from './support.js';

const abs = (a) => (a < 0n ? -a : a);

/** A common divisor that is a combination of a and b is their gcd. */
function check(a, b) {
  const { gcd: g, x, y } = extendedGcd(a, b);
  expectSame(gcd(a, b), g, 'gcd beside extendedGcd');
  expectSame(a * x + b * y, g, 'the combination');
  if (a === 0n && b === 0n) return void expect([g, x, y]).toEqual([0n, 0n, 0n]);
  expect(g > 0n && a % g === 0n && b % g === 0n, 'divides both').toBe(true);
  const small = (cofactor, other) => abs(cofactor) <= 1n || 2n * g * abs(cofactor) <= abs(other);
  expect(small(x, b) && small(y, a), 'the cofactors are the smallest').toBe(true);
}

describe('gcd', () => {
  test('holds for any signs, zeros and common factors', () => {
    holds(
      fc.property(integers(3 * LEHMER_BITS), integers(3 * LEHMER_BITS), integers(300), (a, b, c) =>
        check(a * c, b * c),
      ),
    );
    for (const a of [0n, 1n, -6n]) for (const b of [0n, 6n, -4n]) check(a, b);
  });

  test('holds around every threshold', () => {
    for (const size of [...around(53), ...around(EUCLID_BITS), ...around(LEHMER_BITS), 15 * ENGINE_PRODUCT_BITS]) {
      check(bits(size), bits(size));
      check(ones(size), ones(size - 6));
      check(bits(size >> 1), -bits(size));
    }
  });

  test('holds where tiny and huge quotients mix, so that leading bits mislead', () => {
    const quotient = fc.oneof(
      fc.constant(1),
      fc.integer({ min: 1, max: 70 }),
      fc.integer({ min: 1, max: LEHMER_BITS }),
    );
    holds(
      fc.property(fc.array(quotient, { minLength: 20, maxLength: 80 }), (sizes) => {
        let [a, b] = [7n, 0n];
        for (const size of sizes) [a, b] = [a * bits(size) + b, a];
        expect(gcd(a, b)).toBe(7n);
        check(a, b);
      }),
    );
  });

  test('of Fibonacci numbers, where every quotient is 1, is a Fibonacci number', () => {
    expectSame(gcd(fibonacci(30_001), fibonacci(30_000)), 1n);
    expectSame(gcd(fibonacci(45_000), fibonacci(30_000)), fibonacci(15_000));
  });

  test('times lcm is the product', () => {
    holds(fc.property(integers(300), integers(300), (a, b) => gcd(a, b) * lcm(a, b) === abs(a * b)));
    expect(lcm(0n, 0n)).toBe(0n);
  });
});

describe('modular arithmetic', () => {
  const plainPower = (a, e, m) => {
    let result = 1n % m;
    for (a = ((a % m) + m) % m; e > 0n; e >>= 1n, a = (a * a) % m) if (e & 1n) result = (result * a) % m;
    return result;
  };

  test('modInverse inverts exactly the units', () => {
    holds(
      fc.property(integers(500), integers(300), (a, signed) => {
        const m = abs(signed) + 1n;
        if (gcd(a, m) !== 1n) return expectCode('NOT_INVERTIBLE', () => modInverse(a, m));
        const x = modInverse(a, m);
        expect(x >= 0n && x < m && (a * x - 1n) % m === 0n).toBe(true);
      }),
    );
    expect(modInverse(5n, 1n)).toBe(0n);
  });

  test('modPow agrees with square and multiply, by % and by Barrett', () => {
    holds(
      fc.property(integers(300), integers(300), integers(200), (a, e, m) => {
        expect(modPow(a, abs(e), abs(m) + 1n)).toBe(plainPower(a, abs(e), abs(m) + 1n));
      }),
    );
    for (const size of [...around(ENGINE_DIVISION_BITS), 3 * ENGINE_DIVISION_BITS]) {
      for (const m of [bits(size), 1n << BigInt(size - 1)]) {
        const [a, e] = [-bits(2 * size) | 1n, bits(20)];
        expectSame(modPow(a, e, m), plainPower(a, e, m));
      }
    }
  });

  test("modPow keeps Fermat's little theorem, and takes negative exponents", () => {
    const prime = ones(2203);
    expect(modPow(3n, prime - 1n, prime)).toBe(1n);
    expect([modPow(3n, -2, 11n), modPow(0n, 0, 7n), modPow(5n, 0, 1n), modPow(5n, 1, 1n)]).toEqual([5n, 1n, 0n, 0n]);
    expectCode('NOT_INVERTIBLE', () => modPow(6n, -1, 9n));
    expectCode('NOT_INVERTIBLE', () => modPow(6n, 2, 0n));
    expectCode('INVALID_ARGUMENT', () => modPow(6n, 2, -9n));
  });
});
