import { createTrace, defineAlgorithm } from '@divconq/core';
import { checkAlgorithm, checkLaws } from '@divconq/core/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { integerProduct, multiply, square, toomCook } from '../src/index.js';
import { fermatRing } from '../src/product/fermat-ring.js';
import { ENGINE_PRODUCT_BITS, FFT_IMBALANCE } from '../src/thresholds.js';
import { around, bits, expectCode, expectSame, holds, integers, ones } from './support.js';

function traced(a, b, options) {
  const trace = createTrace();
  expectSame(multiply(a, b, { ...options, trace }), a * b);
  return trace.root;
}

describe.each([...integerProduct.algorithms, toomCook(2), toomCook(7)])('$name', (algorithm) => {
  test('keeps the contract', () => expect(checkAlgorithm(algorithm).failures).toEqual([]));

  test('is exact for any signs and sizes, down to single bits', () => {
    holds(
      fc.property(
        integers(80),
        integers(40),
        fc.nat(9),
        (a, b, cutoff) => multiply(a, b, { algorithm, cutoff }) === a * b,
      ),
      40,
    );
    holds(
      fc.property(integers(6000), integers(6000), (a, b) => multiply(a, b, { algorithm, cutoff: 300 }) === a * b),
      30,
    );
  });

  test('is exact on squares, runs of ones and very unequal sizes', () => {
    const [a, b] = [bits(9001), -bits(100_000)];
    for (const [x, y] of [
      [a, a],
      [ones(8192), ones(8192)],
      [b, bits(2100)],
      [0n, b],
    ]) {
      expectSame(multiply(x, y, { algorithm }), x * y);
    }
  });
});

describe('the recursion', () => {
  test.each([
    ['schoolbook', 16],
    ['four-way', 4],
    ['karatsuba', 3],
    ['toom3', 5],
    ['toom4', 7],
    [toomCook(9), 17],
  ])('branches as its recurrence says (%#)', (algorithm, branches) => {
    expect(traced(bits(1024), bits(1024), { algorithm }).children).toHaveLength(branches);
  });

  test("Karatsuba's subproblems are never longer than half", () => {
    const { children } = traced(ones(1024), ones(1024) - 1n, { algorithm: 'karatsuba' });
    expect(Math.max(...children.flatMap(({ detail }) => detail.bits))).toBe(512);
  });

  test('a small step notes what a page needs to draw it', () => {
    expect(traced(-0xabn, 0xcdn, { algorithm: 'karatsuba', cutoff: 4 }).detail).toEqual({
      bits: [8, 8],
      a: -0xabn,
      b: 0xcdn,
      product: -0xabn * 0xcdn,
      width: 4,
      aPieces: [-0xbn, -0xan],
      bPieces: [0xdn, 0xcn],
    });
    expect(traced(bits(600), bits(600), { algorithm: 'karatsuba' }).detail).toEqual({ bits: [600, 600], width: 300 });
  });

  test('Schönhage–Strassen recurses modulo 2^n + 1, with no padding', () => {
    const root = traced(bits(20_000), bits(20_000), { algorithm: 'schonhage-strassen', cutoff: 200 });
    expect(root.children).toHaveLength(root.detail.length);
    const { label, detail } = root.children[5];
    expect([label, detail.width * detail.length]).toEqual(['schonhage-strassen', detail.wrap]);
  });

  test('Schönhage–Strassen wraps the largest residues', () => {
    for (const wrap of [64, 96, 100, 1024]) {
      const modulus = ones(wrap) + 2n;
      for (const [a, b] of [
        [modulus - 1n, modulus - 1n],
        [modulus - 2n, modulus - 2n],
        [modulus - 1n, bits(wrap)],
      ]) {
        const result = integerProduct.solve({ a, b, wrap }, { algorithm: 'schonhage-strassen', cutoff: 16 });
        expect((result - a * b) % modulus).toBe(0n);
      }
    }
  });

  test('the integers modulo 2^n + 1 keep the laws of a ring with roots of unity', () => {
    const ring = fermatRing(32);
    const sample = (random) => (random() < 0.1 ? 2n ** 32n : BigInt(Math.floor(random() * 2 ** 32)));
    expect(checkLaws(ring, { sample }).failures).toEqual([]);
  });

  test('a wide Toom–Cook split ends, whatever the cutoff', () => {
    expect(traced(bits(3000), bits(3000), { algorithm: toomCook(40), cutoff: 1 }).label).toBe('toom40');
    expectCode('INVALID_ARGUMENT', () => toomCook(1));
    expectCode('LIMIT_EXCEEDED', () => toomCook(1e6));
  });

  test('an outside algorithm may call back into the library, and must return a bigint', () => {
    const run = ({ a, b }) => (square(a + b) - square(a - b)) / 4n;
    const algorithm = defineAlgorithm(integerProduct, { name: 'quarter-squares', run });
    expect(traced(bits(300_000), -bits(200_000), { algorithm }).label).toBe('quarter-squares');
    const broken = defineAlgorithm(integerProduct, { name: 'broken', run: () => 6 });
    expectCode('INVALID_ARGUMENT', () => multiply(2n, 3n, { algorithm: broken }));
  });
});

describe("'auto'", () => {
  test('is exact around the crossover', () => {
    for (const size of around(ENGINE_PRODUCT_BITS)) {
      const [a, b] = [bits(size), -bits(size + 77)];
      expectSame(multiply(a, b), a * b);
      expectSame(square(b), b * b);
    }
  });

  test('takes the engine, then the FFT, and the NTT for very unequal sizes', () => {
    const [a, b] = [bits(ENGINE_PRODUCT_BITS + 1), bits(2 * FFT_IMBALANCE * ENGINE_PRODUCT_BITS)];
    const chosen = [traced(a >> 1n, b), traced(a, a + 1n), traced(a, b)].map(({ label }) => label);
    expect(chosen).toEqual(globalThis.WebAssembly ? ['native', 'fft', 'ntt'] : ['native', 'native', 'native']);
    const engine = globalThis.WebAssembly ? 'webassembly' : 'typescript';
    expect(traced(a, a, { cutoff: 64 })).toMatchObject({ label: 'fft', kind: 'kernel', detail: { engine } });
  });

  test('refuses a product that no bigint can hold', () => {
    const half = 1n << (2n ** 29n + 1n);
    expectCode('LIMIT_EXCEEDED', () => square(half));
  });
});
