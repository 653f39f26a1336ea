import fc from 'fast-check';
import { expect, test } from 'vitest';
import { highProduct, middleProduct, residual } from '../src/product/partial.js';
import { inverseSqrt } from '../src/roots/sqrt.js';
import { ENGINE_PRODUCT_BITS, FFT_IMBALANCE } from '../src/thresholds.js';
import { bits, expectSame, holds, ones } from './support.js';

const SHORTEST = ENGINE_PRODUCT_BITS + 1;
const shapes = [bits, bits, ones, (size) => 1n << BigInt(size - 1)];
const operand = (least, most) =>
  fc.tuple(fc.constantFrom(...shapes), fc.integer({ min: least, max: most })).map(([shape, size]) => shape(size));
const short = operand(SHORTEST, 2 * SHORTEST);
/** Either transform takes it. */
const long = fc.oneof(short, short, short, operand(2 * FFT_IMBALANCE * SHORTEST, (2.1 * FFT_IMBALANCE * SHORTEST) | 0));
const position = fc.integer({ min: 1, max: 4 * SHORTEST });

test('the high part of a product is within 1', () => {
  holds(
    fc.property(short, long, position, (a, b, from) => {
      const error = (highProduct(-a, b, from) << BigInt(from)) + a * b;
      return (error < 0n ? -error : error) < 1n << BigInt(from);
    }),
  );
});

test('the middle of a product is within 2, though the top wraps round', () => {
  holds(
    fc.property(short, long, position, position, (a, b, from, count) => {
      const middle = middleProduct(a, b, from, count);
      const error = BigInt.asIntN(count + from, (middle << BigInt(from)) - a * b);
      return BigInt.asIntN(count, middle) === middle && (error < 0n ? -error : error) < 2n << BigInt(from);
    }),
    150,
  );
});

test('a residual is exact, from zero up to its bound', () => {
  holds(
    fc.property(short, long, fc.integer({ min: 1, max: 2 * SHORTEST - 2 }), (a, b, count) => {
      for (const r of [0n, 1n, -1n, ones(count), -ones(count)]) expectSame(residual(a * b + r, a, b, count), r);
    }),
    40,
  );
  const a = bits(SHORTEST);
  expectSame(residual(ones(3 * SHORTEST), a, a, 3 * SHORTEST), ones(3 * SHORTEST) - a * a);
});

test('the inverse square root is within 2', () => {
  for (const precision of [28, 47, 48, 49, 50, 91, 1000, 3 * SHORTEST]) {
    for (const a of shapes.flatMap((shape) => [shape(2 * precision - 1), shape(2 * precision)])) {
      const y = inverseSqrt(a, precision, precision);
      const one = 1n << BigInt(4 * precision);
      expect((y - 2n) ** 2n * a < one && one < (y + 2n) ** 2n * a, `${precision} bits`).toBe(true);
    }
  }
});
