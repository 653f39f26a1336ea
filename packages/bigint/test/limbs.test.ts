import { irfft, rfft } from '@divconq/fft';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { multiply, multiplyLimbs } from '../src/index.js';
import { byteCodec, HEADROOM, hexBytes, roundTrips } from '../src/limbs/bytes.js';
import { errorFactor, planDigits } from '../src/limbs/fft-plan.js';
import { FFT_MOST_BYTES } from '../src/limbs/fft.js';
import { rawBytes } from '../src/raw-bytes.node.js';
import { FFT_BITS } from '../src/thresholds.js';
import { bits, expectCode, expectSame, holds, integers } from './support.js';

const valueOf = (limbs) => limbs.reduceRight((value, limb) => (value << 32n) | BigInt(limb), 0n);

describe('bytes', () => {
  test.each([hexBytes, rawBytes])('go there and back (%#)', (codec) => {
    holds(
      fc.property(integers(300_000), (a) => {
        if (a === 0n) return;
        const bytes = codec.toBytes(a);
        const hex = Buffer.from(bytes).reverse().toString('hex');
        expectSame(BigInt(`0x${hex}`), a < 0n ? -a : a);
        const memory = new Uint8Array(HEADROOM + bytes.length);
        memory.set(bytes, HEADROOM);
        expectSame(codec.fromBytes(memory, HEADROOM, memory.findLastIndex(Boolean) + 1, a < 0n), a);
      }),
      15,
    );
  });

  test("Node's raw bytes are used, and a changed format would be noticed", () => {
    expect(byteCodec()).not.toBe(hexBytes);
    expect(roundTrips({ ...rawBytes, toBytes: (a) => rawBytes.toBytes(a).reverse() })).toBe(false);
    expect(roundTrips({ ...rawBytes, fromBytes: () => BigInt('?') })).toBe(false);
  });
});

describe('the floating-point FFT', () => {
  test('is exact on the digits with the largest norm, at the width that it first tries', () => {
    for (const size of [3000, 40_000, 400_000]) {
      for (const share of [0.36, 1]) {
        const { width } = planDigits(size, size, share);
        for (const digits of [[2 ** (width - 1) - 1], [2 ** (width - 1)], [2 ** (width - 1), 2 ** (width - 1) - 1]]) {
          const period = digits.map((digit) => digit.toString(2).padStart(width, '0')).join('');
          const a = BigInt(`0b${period.repeat(size / period.length)}`);
          expectSame(multiply(a, a, { algorithm: 'fft' }), a * a);
        }
      }
    }
  });

  test('keeps well within its error bound at every kind of length', () => {
    for (const length of [9, 10, 12, 14, 15, 16].map((part) => 512 * part)) {
      const [half, digit] = [length / 2, 32767];
      const { re, im } = rfft(new Float64Array(length).fill(digit, 0, half));
      const squared = { re: re.map((x, k) => x * x - im[k] * im[k]), im: re.map((x, k) => 2 * x * im[k]) };
      const errors = irfft(squared, length).map((x, k) => Math.abs(x - Math.min(k + 1, length - 1 - k) * digit ** 2));
      expect(Math.max(...errors)).toBeLessThan((half * digit ** 2 * errorFactor(length)) / 10);
    }
  });

  test('never plans a transform past the longest there is', () => {
    expect(planDigits(4 * FFT_MOST_BYTES + 64, 4 * FFT_MOST_BYTES + 64, 1).length).toBeLessThanOrEqual(2 ** 26);
  });

  test('is exact after a larger product has left its memory dirty', () => {
    for (let size = 60_000; size > 1; size = Math.floor(size * 0.9)) {
      const [a, b] = [bits(size), bits(size + 3)];
      for (const algorithm of ['fft', 'ntt']) expectSame(multiply(a, b, { algorithm }), a * b, `${algorithm} ${size}`);
    }
  });
});

describe('multiplyLimbs', () => {
  test('agrees with bigints, for empty, zero and very unequal operands too', () => {
    const limbs = (maxLength) => fc.uint32Array({ maxLength, size: 'max' });
    holds(
      fc.property(limbs(400), fc.oneof(limbs(3), limbs(400)), (a, b) => {
        const product = multiplyLimbs(a, b);
        expect(product).toHaveLength(a.length + b.length);
        expectSame(valueOf(product), valueOf(a) * valueOf(b));
      }),
    );
    expect(multiplyLimbs(new Uint32Array(3), new Uint32Array(2))).toEqual(new Uint32Array(5));
  });

  test('carries through the largest limbs', () => {
    for (const [n, m] of [
      [5000, 5000],
      [200_000, 5000],
    ]) {
      const product = multiplyLimbs(new Uint32Array(n).fill(-1), new Uint32Array(m).fill(-1));
      const expected = new Uint32Array(n + m)
        .fill(-1, m)
        .fill(1, 0, 1)
        .fill(-2, n, n + 1);
      expect(Buffer.from(product.buffer).equals(Buffer.from(expected.buffer))).toBe(true);
    }
  });

  test('agrees on both sides of the size at which the NTT takes over', () => {
    for (const n of [Math.floor(FFT_BITS / 64), Math.floor(FFT_BITS / 64) + 1]) {
      const a = Uint32Array.from({ length: n }, (_, i) => Math.imul(i * i + 1, 0x9e3779b1));
      const residue = (limbs) => limbs.reduceRight((r, limb) => (r * 2 ** 32 + limb) % 1048573, 0);
      expect(residue(multiplyLimbs(a, a))).toBe(residue(a) ** 2 % 1048573);
    }
  });

  test('reads views, leaves them alone, and returns memory of its own', () => {
    const whole = Uint32Array.of(9, 0, 1, 9);
    const view = whole.subarray(1, 3);
    const product = multiplyLimbs(view, view);
    multiplyLimbs(whole, whole);
    expect([product, whole]).toEqual([Uint32Array.of(0, 0, 1, 0), Uint32Array.of(9, 0, 1, 9)]);
  });

  test('refuses other arrays, and operands past its limit', () => {
    expectCode('INVALID_ARGUMENT', () => multiplyLimbs([1], Uint32Array.of(1)));
    expectCode('INVALID_ARGUMENT', () => multiplyLimbs(Uint32Array.of(1), Int32Array.of(1)));
    const long = new Uint32Array(2 ** 26);
    expectCode('LIMIT_EXCEEDED', () => multiplyLimbs(long, long));
  });
});
