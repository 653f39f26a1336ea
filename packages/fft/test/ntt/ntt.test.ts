import { counting, float64, integers, primeField } from '@divconq/core';
import { describe, expect, it } from 'vitest';
import { intt, ntt } from '../../src/index.js';
import { BN254, expectRefusal, expectSame, GOLDILOCKS, list, sampler, valueAt } from '../convolution/support.js';

const powersOfTwo = (last) => list(last + 1, (k) => 2 ** k);

describe('ntt', () => {
  it.each([
    [17, powersOfTwo(4)],
    [998244353, [...powersOfTwo(15), 7, 17 * 32]],
    [1073479681, [16, 32, 8192]],
    [2013265921, [...powersOfTwo(14), 960]],
    [4293918721, [16, 32, 8192, 13 * 16]],
    [2039, [1019, 2038]],
    [GOLDILOCKS, [...powersOfTwo(8), 240, 17, 257]],
    [BN254, [...powersOfTwo(10), 9 * 16]],
    [2n ** 521n - 1n, [2, 50]],
    [257n, [16, 256]],
    // The largest primes for their count of limbs, and the first that is too long for the kernel.
    [2n ** 52n - 4n * 1024n + 1n, [16, 1024]],
    [2n ** 255n - 223n * 1024n + 1n, [16, 1024]],
    [2n ** 893n - 161n * 1024n + 1n, [16, 1024]],
    [2n ** 894n - 277n * 1024n + 1n, [16, 1024]],
  ])('evaluates at the roots modulo %s, and intt comes back', (p, lengths) => {
    const field = primeField(p);
    for (const n of lengths) {
      for (const x of [sampler(field, n)(n), list(n, () => field.neg(field.one))]) {
        const y = ntt(x, field);
        const bins = n <= 64 ? list(n, (k) => k) : [0, 1, 7, n >> 2, (n >> 1) + 3, n - 1];
        expectSame(
          field,
          bins.map((k) => y[k]),
          bins.map((k) => valueAt(field, x, field.rootOfUnity(n, k))),
          `${n}`,
        );
        expectSame(field, intt(y, field), x, `${n} back`);
      }
    }
  });

  it('follows the generator of the field', () => {
    const field = primeField(97, { generator: 10 });
    expect(
      Array.from(
        ntt(
          list(32, (i) => +(i === 1)),
          field,
        ),
      ),
    ).toEqual(list(32, (k) => field.rootOfUnity(32, k)));
  });

  it('writes into out, which may be the input or a view', () => {
    for (const [field, n] of [
      [primeField(257), 4],
      [primeField(257), 64],
      [primeField(257n), 64],
    ]) {
      const expected = ntt(
        list(n, (i) => i),
        field,
      );
      const x =
        typeof field.zero === 'number' ? Uint32Array.from(list(n + 1, (i) => i - 1)).subarray(1) : list(n, BigInt);
      expect(ntt(x, field, { out: x })).toBe(x);
      expect(Array.from(x)).toEqual(Array.from(expected));
    }
  });

  it('reduces its input, and lets a counting field see the work', () => {
    const field = counting(primeField(17));
    expect(
      ntt(
        list(16, (i) => i - 17),
        field,
      ),
    ).toEqual(ntt(Uint32Array.from(list(16, (i) => i + 17)), primeField(17)));
    expect(field.counts.add).toBe(32);
  });

  it.each([17, 998244353, 4293918721])('reduces a single word past %i, wherever it lies, and leaves it there', (p) => {
    const field = primeField(p);
    for (const word of [p, 2 ** 32 - 1]) {
      for (let at = 0; at < 16; at++) {
        const x = Uint32Array.from(list(16, (i) => (i === at ? word : p - 1)));
        expect(Array.from(ntt(x, field))).toEqual(
          list(16, (k) => valueAt(field, Array.from(x, field.from), field.rootOfUnity(16, k))),
        );
        expect(x[at]).toBe(word);
      }
    }
  });

  it('refuses bad input and leaves out untouched', () => {
    const [field, out] = [primeField(17), Uint32Array.of(9, 9)];
    expectRefusal('UNSUPPORTED_RING', () => ntt([1, 2, 3, 4], primeField(1000000007)), /order 4/);
    for (const ring of [float64, integers]) expectRefusal('UNSUPPORTED_RING', () => ntt([1, 2], ring));
    for (const ring of [undefined, 17, null]) expectRefusal('INVALID_ARGUMENT', () => ntt([1, 2], ring));
    for (const values of [[], null, [1, 0.5], [1, NaN]])
      expectRefusal('INVALID_ARGUMENT', () => ntt(values, field, { out }));
    expectRefusal('SHAPE_MISMATCH', () => intt([1], field, { out }));
    expectRefusal('INVALID_ARGUMENT', () => ntt([1, 2], field, { out: [0, 0] }));
    expectRefusal('LIMIT_EXCEEDED', () => ntt({ length: 2 ** 30 }, field));
    expect(out).toEqual(Uint32Array.of(9, 9));
  });
});
