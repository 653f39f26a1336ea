import {
  builtinRings,
  complex,
  counting,
  createTrace,
  defineAlgorithm,
  defineRing,
  float32,
  float64,
  integers,
  isRing,
  minPlus,
  modular,
  primeField,
  rationals,
} from '@divconq/core';
import { checkAlgorithm } from '@divconq/core/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { convolution, convolve } from '../../src/index.js';
import { KARATSUBA_UP_TO, LOPSIDED, SCHOOLBOOK_UP_TO } from '../../src/thresholds.js';
import { definition, ENGINE, expectRefusal, expectSame, list, matrices, pluginField, sampler } from './support.js';

const plugins = [matrices, pluginField(257, 3), pluginField(163, 2), counting(float64), counting(modular(1000))];
const thresholds = [...new Set([...Object.values(SCHOOLBOOK_UP_TO), KARATSUBA_UP_TO])];

describe.each([...builtinRings(), ...plugins].map((ring) => [ring.name, ring]))('convolve over %s', (_, ring) => {
  const sample = sampler(ring);

  it('matches the definition on both sides of every threshold', () => {
    for (const n of thresholds.flatMap((t) => [t, t + 1])) {
      const [a, b] = [sample(n), sample(n + (n % 3))];
      expectSame(ring, convolve(a, b, { ring }), definition(ring, a, b), `${n}`);
    }
  });

  it('matches the definition on both sides of the thresholds for unequal lengths', () => {
    for (const n of thresholds.map((t) => Math.floor(t * LOPSIDED.share))) {
      for (const [a, b] of [
        [sample(n), sample(LOPSIDED.ratio * n)],
        [sample(LOPSIDED.ratio * (n + 1)), sample(n + 1)],
      ]) {
        expectSame(ring, convolve(a, b, { ring }), definition(ring, a, b), `${n}`);
      }
    }
  });

  it('matches the definition with every algorithm and shape', () => {
    const names = !isRing(ring) ? [] : ring === rationals ? ['karatsuba'] : ['karatsuba', 'fft'];
    for (const [n, m] of [
      [1, 1],
      [1, 9],
      [2, 2],
      [3, 2],
      [5, 9],
      [16, 17],
      [100, 4],
      [3, 77],
      [33, 31],
    ]) {
      const [a, b] = [sample(n), sample(m)];
      for (const algorithm of ['auto', 'schoolbook', ...names]) {
        expectSame(
          ring,
          convolve(a, b, { ring, algorithm, cutoff: 1 }),
          definition(ring, a, b),
          `${algorithm} ${n}×${m}`,
        );
      }
    }
  });
});

describe('convolve', () => {
  it.each(convolution.algorithms.map((algorithm) => [algorithm.name, algorithm]))(
    '%s passes the test kit',
    (_, algorithm) => {
      expect(checkAlgorithm(algorithm).failures).toEqual([]);
    },
  );

  it('filters a long signal with few taps across chunks', () => {
    for (const ring of [float64, float32]) {
      for (const [n, m] of [
        [5000, 7],
        [2048, 1],
        [2046, 3],
        [2047, 9],
        [40, 4100],
      ]) {
        const [a, b] = [sampler(ring)(n), sampler(ring, 2)(m)];
        expectSame(ring, convolve(a, b, { ring }), definition(ring, a, b));
      }
    }
  });

  it('infers the ring and its array type', () => {
    expect(convolve([1, 2, 3], [4, 5])).toEqual(Float64Array.of(4, 13, 22, 15));
    expect(convolve(Float32Array.of(1, 2), Float32Array.of(3))).toEqual(Float32Array.of(3, 6));
    expect(convolve([1n, 2n], BigInt64Array.of(3n))).toEqual([3n, 6n]);
    expect(convolve([{ re: 0, im: 1 }], [2])).toEqual([{ re: 0, im: 2 }]);
    expect(convolve([-1, 8], [1], { ring: modular(7) })).toEqual(Uint32Array.of(6, 1));
    expect(convolve([], [1, 2], { mode: 'same' })).toEqual(new Float64Array(0));
  });

  it('keeps the layout of a ComplexArray', () => {
    for (const n of [3, 200]) {
      const [a, b] = [sampler(complex)(n), sampler(complex, 2)(n + 1)];
      const parts = (z, Floats = Float64Array) => ({
        re: Floats.from(z, (x) => x.re),
        im: Floats.from(z, (x) => x.im),
      });
      for (const options of [{}, { mode: 'same' }, { algorithm: 'karatsuba' }]) {
        const { re, im } = convolve(parts(a), parts(b), options);
        expectSame(
          complex,
          list(re.length, (k) => ({ re: re[k], im: im[k] })),
          convolve(a, b, options),
        );
      }
      expect(convolve(parts(a, Float32Array), parts(b, Float32Array)).im).toBeInstanceOf(Float32Array);
      expect(convolve(parts(a), [2]).re).toEqual(parts(a).re.map((x) => 2 * x));
    }
  });

  it('cuts the modes as scipy.signal does', () => {
    const cut = (a, b, mode) => Array.from(convolve(a, b, { mode }));
    expect(cut([1, 2, 3], [1, 1], 'same')).toEqual([1, 3, 5]);
    expect(cut([1, 1], [1, 2, 3, 4], 'same')).toEqual([3, 5]);
    expect(cut([1, 1], [1, 2, 3, 4], 'valid')).toEqual([3, 5, 7]);
  });

  it('gives NaN and infinities to exactly the outputs that the definition does', () => {
    const special = fc.tuple(fc.nat(), fc.constantFrom(NaN, Infinity, -Infinity, Infinity, 0));
    const operand = fc
      .tuple(fc.integer({ min: 1, max: 160 }), fc.array(special, { maxLength: 3 }))
      .map(([n, specials]) => {
        const values = list(n, (i) => (((i * i) % 7) - 2.5) / 4);
        for (const [at, value] of specials) values[at % n] = value;
        return values;
      });
    const property = fc.property(operand, operand, fc.constantFrom('auto', 'karatsuba', 'fft'), (x, y, algorithm) => {
      for (const ring of [float64, float32, counting(float64), complex]) {
        const [a, b] = [x, y].map((v) =>
          ring === complex ? v.map((re, i) => ({ re, im: i % 50 ? 1 : v.at(-i) })) : v,
        );
        expectSame(ring, convolve(a, b, { ring, algorithm }), definition(ring, a, b), ring.name);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('does not overflow on huge operands with a finite product', () => {
    const product = convolve(
      list(300, () => 1e308),
      list(300, () => 1e-300),
    );
    expect(product[299] / 3e10).toBeCloseTo(1, 12);
  });

  it('uses 3^k multiplications in Karatsuba, and lets a counting ring see them under auto', () => {
    const ring = counting(integers);
    convolve(sampler(ring)(32), sampler(ring)(32), { ring, algorithm: 'karatsuba', cutoff: 1 });
    expect(ring.counts.mul).toBe(3 ** 5);
    for (const counted of [integers, float64, complex, primeField(998244353)].map(counting)) {
      convolve(sampler(counted)(512), sampler(counted)(512), { ring: counted });
      expect(counted.counts.mul).toBeGreaterThan(512 * 9);
      expect(counted.counts.mul).toBeLessThan(512 ** 2 / 3);
    }
  });

  it('traces evaluate, multiply and interpolate', () => {
    const trace = createTrace();
    convolve([1, 2], [3, 4], { ring: primeField(17), algorithm: 'fft', trace });
    expect(trace.root.children.map(({ label, role }) => `${label} ${role}`)).toEqual([
      'evaluate a',
      'evaluate b',
      'interpolate product',
    ]);
    expect(structuredClone(trace.root.detail)).toEqual({
      order: 4,
      points: [1, 13, 16, 4],
      a: [1, 2],
      b: [3, 4],
      aValues: [3, 10, 16, 9],
      bValues: [7, 4, 16, 2],
      productValues: [4, 6, 1, 1],
      product: [3, 10, 8],
    });
  });

  it('shows the kernel and its engine in a trace', () => {
    for (const ring of [float64, complex, integers, modular(1000000007)]) {
      const trace = createTrace();
      convolve(sampler(ring)(300), sampler(ring)(300), { ring, trace });
      expect(trace.root).toMatchObject({ kind: 'kernel', size: 300, detail: { engine: ENGINE } });
    }
  });

  it('cuts very unequal lengths into blocks', () => {
    for (const algorithm of ['karatsuba', 'fft']) {
      const trace = createTrace();
      convolve(
        list(1000, () => 1),
        list(10, () => 1),
        { ring: primeField(257), algorithm, trace },
      );
      expect(trace.root.children.length).toBe(Math.ceil(1000 / trace.root.detail.blockLength));
    }
  });

  it("runs a ring's own algorithm, which may call back, and checks what it returns", () => {
    const own = (run) =>
      defineRing({ ...modular(7), algorithms: [defineAlgorithm(convolution, { name: 'own', run })] });
    const doubling = own(({ a, b }) => Array.from(convolve(a, b), (c) => 2 * c));
    expect(convolve([1, 2], [3, 4], { ring: doubling })).toEqual(Uint32Array.of(6, 6, 2));
    expectRefusal('SHAPE_MISMATCH', () => convolve([1, 2], [3, 4], { ring: own(() => [1]) }), /"own"/);
  });

  it('refuses an algorithm that cannot serve the ring, at any size', () => {
    expectRefusal('UNSUPPORTED_RING', () => convolve([1], [1], { ring: minPlus, algorithm: 'karatsuba' }));
    expectRefusal('UNSUPPORTED_RING', () => convolve([1], [1], { ring: minPlus, algorithm: 'fft' }));
    expectRefusal('UNSUPPORTED_RING', () => convolve([1], [1], { ring: rationals, algorithm: 'fft' }), /order 3/);
  });

  it('refuses bad input', () => {
    for (const a of [undefined, null, 'ab', 3, [1n], new Array(2), [[1]], ['1'], { re: [1] }, { re: null }]) {
      expectRefusal('INVALID_ARGUMENT', () => convolve(a, [1]));
    }
    for (const options of [
      null,
      'same',
      { mode: 'Same' },
      { ring: 7 },
      { ring: null },
      { algorithm: 'x' },
      { cutoff: -1 },
      { trace: 1 },
    ]) {
      expectRefusal('INVALID_ARGUMENT', () => convolve([1], [1], options));
      expectRefusal('INVALID_ARGUMENT', () => convolve({ re: [1], im: [1] }, { re: [1], im: [1] }, options));
    }
    expectRefusal('SHAPE_MISMATCH', () => convolve({ re: [1], im: [] }, [1]));
    expectRefusal('INVALID_ARGUMENT', () => convolve({ re: [1], im: [1] }, [1], { ring: float64 }));
    expectRefusal('LIMIT_EXCEEDED', () => convolve({ length: 2 ** 40 }, [1]));
    expectRefusal('LIMIT_EXCEEDED', () => convolve({ length: 2 ** 24 }, [1], { ring: integers }));
  });
});
