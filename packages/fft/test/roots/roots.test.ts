import { complex, counting, createTrace, defineRing, integers, modular, primeField } from '@divconq/core';
import { checkAlgorithm } from '@divconq/core/testing';
import { describe, expect, it } from 'vitest';
import { evaluateAtRoots, interpolateAtRoots, rootsEvaluation } from '../../src/index.js';
import {
  expectRefusal,
  expectSame,
  GOLDILOCKS,
  list,
  matrices,
  pluginField,
  sampler,
  valueAt,
} from '../convolution/support.js';

const NAMES = ['auto', 'dft', 'decimation-in-time', 'decimation-in-frequency', 'iterative'];

describe.each([
  ['complex', complex, [1, 2, 3, 7, 12, 30, 64]],
  ['a word prime', primeField(2013265921), [1, 2, 5, 8, 15, 16, 96]],
  ['a bigint prime', primeField(GOLDILOCKS), [4, 17, 32, 80]],
  ['a plugin field', pluginField(163, 2), [9, 54]],
  ['matrices', matrices, [16]],
])('over %s', (_, ring, lengths) => {
  it.each(NAMES)('%s evaluates at the roots and interpolates back', (algorithm) => {
    for (const n of lengths) {
      const p = sampler(ring, n)(n);
      const values = evaluateAtRoots(p, { ring, algorithm });
      expectSame(
        ring,
        values,
        list(n, (k) => valueAt(ring, p, ring.rootOfUnity(n, k))),
        `${n}`,
      );
      expectSame(ring, interpolateAtRoots(values, { ring, algorithm }), p, `${n} back`);
    }
  });
});

describe('evaluateAtRoots', () => {
  it.each(rootsEvaluation.algorithms.map((algorithm) => [algorithm.name, algorithm]))(
    '%s passes the test kit',
    (_, algorithm) => {
      expect(checkAlgorithm(algorithm).failures).toEqual([]);
    },
  );

  it.each(NAMES.slice(2))('%s stays within n times the sum of the prime factors', (algorithm) => {
    const ring = counting(primeField(2013265921));
    evaluateAtRoots(sampler(ring)(960), { ring, algorithm });
    expect(ring.counts.add + ring.counts.sub).toBe(960 * (6 + 2 + 4));
    expect(ring.counts.mul).toBeLessThan(960 * (6 / 2 + 3 + 5));
  });

  it.each(NAMES)('%s multiplies by roots through mulRootOfUnity where the ring offers it', (algorithm) => {
    const field = primeField(257);
    const ring = defineRing({
      ...counting(modular(257)),
      mul: () => expect.unreachable(),
      mulRootOfUnity: (a, order, power) => field.mul(a, field.rootOfUnity(order, power)),
    });
    const p = sampler(field)(32);
    expect(evaluateAtRoots(p, { ring, algorithm })).toEqual(evaluateAtRoots(p, { ring: field }));
    expect(interpolateAtRoots(p, { ring, algorithm })).toEqual(interpolateAtRoots(p, { ring: field }));
  });

  it('traces the even and odd halves', () => {
    const trace = createTrace();
    evaluateAtRoots([1, 2, 3, 4], { ring: primeField(17), algorithm: 'decimation-in-time', trace });
    expect(trace.nodeCount).toBe(7);
    expect(trace.root.children.map(({ role, detail }) => [role, detail.coefficients, detail.values])).toEqual([
      ['even', [1, 3], [4, 15]],
      ['odd', [2, 4], [6, 15]],
    ]);
  });

  it('traces the bit reversal and each stage of butterflies', () => {
    const trace = createTrace();
    const values = evaluateAtRoots(
      list(8, (i) => i),
      { ring: primeField(17), algorithm: 'iterative', trace },
    );
    const { permutation, stages } = structuredClone(trace.root.detail);
    expect(permutation).toEqual([0, 4, 2, 6, 1, 5, 3, 7]);
    expect(stages.map(({ size }) => size)).toEqual([2, 4, 8]);
    expect(stages[0].values).toEqual([4, 13, 8, 13, 6, 13, 10, 13]);
    expect(stages[2].values).toEqual(Array.from(values));
  });

  it('keeps the layout of a ComplexArray', () => {
    const { re, im } = evaluateAtRoots({ re: [0, 1, 0, 0], im: [0, 0, 0, 0] });
    expectSame(
      complex,
      list(4, (k) => ({ re: re[k], im: im[k] })),
      list(4, (k) => complex.rootOfUnity(4, k)),
    );
  });

  it('refuses a missing root, a length that cannot be divided by, and bad input', () => {
    expectRefusal('UNSUPPORTED_RING', () => evaluateAtRoots([1, 2, 3], { ring: primeField(17) }), /order 3/);
    expectRefusal('UNSUPPORTED_RING', () => evaluateAtRoots([1, 2, 3, 4], { ring: modular(12) }), /order 4/);
    expectRefusal('UNSUPPORTED_RING', () => interpolateAtRoots([1n, 2n], { ring: integers }), /divide/);
    for (const input of [[], null, 'ab', [undefined]])
      expectRefusal('INVALID_ARGUMENT', () => evaluateAtRoots(input, { ring: complex }));
  });
});
