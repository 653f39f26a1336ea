import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dividerBy } from '../src/division/divide.js';
import { reciprocal } from '../src/division/reciprocal.js';
import { bitLength, divmod, root, sqrt } from '../src/index.js';
import { ENGINE_DIVISION_BITS, ENGINE_RECIPROCAL_BITS } from '../src/thresholds.js';
import { around, bits, expectCode, expectSame, holds, integers, ones } from './support.js';

test('bitLength counts the binary digits, where a double rounds up too', () => {
  expect(bitLength(0n)).toBe(0);
  for (const size of [1, 31, 32, 33, 53, 54, 55, 64, 1023, 1024, 1025, 1536, 65535, 65536, 65537, 2 ** 22 + 1]) {
    for (const a of [ones(size), 1n << BigInt(size - 1), bits(size)]) {
      expect([bitLength(a), bitLength(-a)]).toEqual([size, size]);
    }
  }
});

describe('division', () => {
  const check = (a, b) => {
    const { quotient, remainder } = divmod(a, b);
    expectSame(quotient, a / b, 'the quotient');
    expectSame(remainder, a % b, 'the remainder');
  };

  test('agrees with / and % for any signs', () => {
    holds(fc.property(integers(400), integers(200), (a, b) => void (b !== 0n && check(a, b))));
  });

  test('is exact for quotients of any length, around the threshold', () => {
    for (const size of [...around(ENGINE_DIVISION_BITS).slice(1, 3), 3 * ENGINE_DIVISION_BITS]) {
      for (const b of [bits(size), ones(size), 1n << BigInt(size - 1)]) {
        for (const q of [1n, bits(70), ones(size >> 2), bits(size), ones(3 * size + 5)]) {
          check(q * b, -b);
          check(1n - q * b, b);
        }
        check(-5n, b);
      }
    }
  });

  test('the reciprocal is within 2', () => {
    for (const precision of [...around(ENGINE_RECIPROCAL_BITS), 5 * ENGINE_RECIPROCAL_BITS + 3]) {
      for (const size of [40, precision, 2 * precision]) {
        for (const d of [bits(size), ones(size), 1n << BigInt(size - 1), (1n << BigInt(size - 1)) + ones(size >> 1)]) {
          const error = reciprocal(d, size, precision) * d - (1n << BigInt(size + precision));
          expect(error < 2n * d && -error < 2n * d).toBe(true);
        }
      }
    }
  });

  test('one reciprocal serves dividends of every size', () => {
    const d = bits(ENGINE_DIVISION_BITS + 1);
    const divide = dividerBy(d, 13_000);
    holds(
      fc.property(integers(3 * ENGINE_DIVISION_BITS), (a) => {
        const { quotient, remainder } = divide(a * a);
        return quotient === (a * a) / d && remainder === (a * a) % d;
      }),
      40,
    );
  });

  test('divides a long dividend by a short divisor, up to the longest bigint', () => {
    for (const b of [1n, -3n, ones(64), bits(ENGINE_DIVISION_BITS)]) check(-bits(3 * ENGINE_DIVISION_BITS), b);
    expect(divmod(1n << (2n ** 30n - 1n), 3n).remainder).toBe(2n);
  });

  test('refuses zero', () => expectCode('NOT_INVERTIBLE', () => divmod(1n, 0n)));
});

describe('roots', () => {
  test('sqrt steps up exactly at the squares', () => {
    for (const size of [...Array.from({ length: 140 }, (_, i) => i + 1), 5000, 3 * ENGINE_DIVISION_BITS]) {
      for (const r of [bits(size), ones(size), 1n << BigInt(size - 1)]) {
        expectSame(sqrt(r * r), r, `${size} bits`);
        expectSame(sqrt(r * r - 1n), r - 1n, `${size} bits, just below`);
        expectSame(sqrt(r * r + 2n * r), r, `${size} bits, just below the next`);
      }
    }
  });

  test('root steps up exactly at the powers', () => {
    for (const k of [2, 3, 4, 7, 64, 1001]) {
      for (const size of [2, 5, 39, 40, 41, 42, 90, 200, Math.ceil(200_000 / k)]) {
        for (const r of [bits(size), ones(size), 1n << BigInt(size - 1)]) {
          const power = r ** BigInt(k);
          expectSame(root(power, k), r, `k = ${k}, ${size} bits`);
          expectSame(root(power - 1n, k), r - 1n, `k = ${k}, ${size} bits, just below`);
        }
      }
    }
  });

  test('root brackets any value, and rounds toward zero', () => {
    holds(
      fc.property(integers(900), fc.bigInt(1n, 30n), (value, k) => {
        const a = value < 0n ? -value : value;
        const r = root(a, k);
        expect(r ** k <= a && (r + 1n) ** k > a).toBe(true);
        if (k % 2n === 1n) expect(root(-a, k)).toBe(-r);
      }),
      500,
    );
    expect([root(0n, 9), root(99n, 1e300), root(-99n, 10n ** 400n + 1n)]).toEqual([0n, 1n, -1n]);
  });

  test('refuses an even root of a negative, and k below 1', () => {
    for (const call of [() => sqrt(-1n), () => root(-8n, 4), () => root(8n, 0)]) expectCode('INVALID_ARGUMENT', call);
  });
});
