import { createTrace, integers, modular, primeField, rationals } from '@divconq/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { convolve } from '../../src/index.js';
import { planBlocks } from '../../src/ntt/kernels/block-plan.js';
import { primesFor } from '../../src/ntt/kernels/lifted-product.js';
import { BN254, definition, expectSame, list, sampler, valueAt } from './support.js';

const MODULI = [
  2,
  5,
  13,
  17,
  641,
  65537,
  2 ** 20,
  998244353,
  1000000007,
  1073479681,
  2013265921,
  4293918721,
  4294967291,
  2 ** 32,
];

describe.each(MODULI)('convolve modulo %d', (m) => {
  const ring = modular(m);
  const sample = sampler(ring, m);

  it('matches the definition at any pair of lengths', () => {
    const length = fc.integer({ min: 1, max: 150 });
    const property = fc.property(length, length, (n, k) => {
      const [a, b] = [sample(n), sample(k * (1 + (n % 3)))];
      expectSame(ring, convolve(a, b, { ring, cutoff: 1 }), definition(ring, a, b));
    });
    fc.assert(property, { seed: m, numRuns: 25 });
  });

  it('is exact on the largest residues, squared', () => {
    for (const n of [7, 1024, 1025, 4500]) {
      const a = new Uint32Array(n).fill(m - 1);
      expectSame(
        ring,
        convolve(a, a, { ring }),
        list(2 * n - 1, (i) => Math.min(i + 1, 2 * n - 1 - i) % m),
      );
    }
  });
});

describe('exact products', () => {
  it('agree with evaluation at a point when they are long, or just past a power of two', () => {
    for (const ring of [998244353, 1000000007, 4293918721].map((p) => primeField(p))) {
      for (const [n, m] of [
        [8192, 8193],
        [8200, 8195],
        [30000, 300],
        [5000, 13000],
      ]) {
        const [a, b] = [sampler(ring, n)(n), sampler(ring, m)(m)];
        const at = (p) => valueAt(ring, p, 123456789);
        expect(at(convolve(a, b, { ring }))).toBe(ring.mul(at(a), at(b)));
      }
    }
  });

  it('handle integers of any size and sign, at the edges of their digits', () => {
    const edges = [0n, 1n, 30n, 31n, 32n, 62n, 63n, 64n, 95n, 96n, 700n];
    const operand = fc.tuple(fc.constantFrom(...edges), fc.boolean()).chain(([bits, signed]) => {
      const top = 1n << bits;
      const magnitude = fc.oneof(fc.constantFrom(top, top - 1n), fc.bigInt(0n, top));
      return fc.array(
        fc.tuple(magnitude, fc.boolean()).map(([x, minus]) => (signed && minus ? -x : x)),
        { minLength: 2, maxLength: 20 },
      );
    });
    const property = fc.property(operand, operand, (a, b) => {
      expect(convolve(a, b, { algorithm: 'fft' })).toEqual(definition(integers, a, b));
    });
    fc.assert(property, { seed: 2, numRuns: 400 });
  });

  it('handle long runs of the largest digits', () => {
    for (const [ring, x] of [
      [integers, 1n - 2n ** 31n],
      [integers, 2n ** 128n - 1n],
      [modular(BN254), BN254 - 1n],
    ]) {
      const product = convolve(
        list(600, () => x),
        list(600, () => (x < 0n ? -x : x)),
        { ring },
      );
      expectSame(
        ring,
        product,
        list(1199, (i) => ring.from(BigInt(Math.min(i + 1, 1199 - i)) * x * (x < 0n ? -x : x))),
      );
    }
  });

  it('do not give every coefficient the room of one huge one', () => {
    const long = list(40_000, (i) => BigInt((i % 7) - 3)).with(20_001, -(1n << 120_000n));
    const short = list(12, (i) => BigInt(i - 5));
    const expected = definition(integers, long, short);
    expectSame(integers, convolve(long, short), expected);
    expectSame(integers, convolve(short, long, { algorithm: 'fft' }), expected);
  });

  it.each([
    [4000, 9, 'schoolbook'],
    [4200, 8, 'schoolbook'],
    [4200, 9, 'ntt'],
    [33_000, 2, 'schoolbook'],
    [33_000, 3, 'ntt'],
  ])('take coefficients of %i bits, %i by as many, to %s', (bits, n, label) => {
    const [a, trace] = [list(n, (i) => BigInt(i) - (1n << BigInt(bits))), createTrace()];
    expectSame(integers, convolve(a, a.toReversed(), { trace }), definition(integers, a, a.toReversed()));
    expect(trace.root.label).toBe(label);
  });

  it('handle fractions with unrelated denominators', () => {
    const a = list(30, (i) => rationals.from({ num: i - 7, den: 2 ** 50 + i }));
    expect(convolve(a, a, { ring: rationals })).toEqual(definition(rationals, a, a));
  });

  it('lift to as few primes as the range needs', () => {
    expect([0, 2 ** 29, 2 ** 30, 2 ** 58, 2 ** 59, 2 ** 88, 2 ** 92].map((range) => primesFor(range).length)).toEqual([
      1, 1, 2, 2, 3, 3, 4,
    ]);
  });

  it('plan small transforms for a short operand, and do not double them for one more element', () => {
    expect(planBlocks(100, 2 ** 20, 2 ** 26).size).toBeLessThanOrEqual(2048);
    expect(planBlocks(2 ** 19, 2 ** 19 + 1, 2 ** 26)).toMatchObject({ size: 2 ** 20, covered: 2 ** 19 + 1 });
    expect(planBlocks(2 ** 19 + 1, 2 ** 19 + 1, 2 ** 26)).toMatchObject({ size: 2 ** 20, covered: 2 ** 19 });
  });
});
