import {
  counting,
  createTrace,
  defineAlgorithm,
  float32,
  float64,
  integers,
  minPlus,
  modular,
  rationals,
} from '@divconq/core';
import { checkAlgorithm } from '@divconq/core/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Matrix, matrixProduct, multiply, transpose } from '../../src/index.js';
import { crossover } from '../../src/product/choice.js';
import { multiplyAdd } from '../../src/product/kernels/multiply-add.js';
import { STRASSEN_ABOVE } from '../../src/thresholds.js';
import {
  build,
  expectRefusal,
  expectSame,
  hasWebAssembly,
  list,
  matricesFrom,
  plainProduct,
  RINGS,
  SEMIRINGS,
} from '../support.js';

describe.each(SEMIRINGS)('the product over $name', (ring) => {
  it('is that of the definition, by every algorithm and for views of any shape', () => {
    const make = matricesFrom(3);
    const side = fc.integer({ min: 0, max: 15 });
    const algorithms = ['eight-way', ...(RINGS.includes(ring) ? ['strassen', 'winograd'] : [])];
    fc.assert(
      fc.property(side, side, side, fc.integer({ min: 1, max: 4 }), (m, k, n, cutoff) => {
        const [a, b] = [make(ring, m + 1, k + 2).block(1, 1, m, k), make(ring, k + 2, n + 3).block(2, 1, k, n)];
        const expected = plainProduct(a, b);
        for (const options of [
          {},
          { cutoff },
          { algorithm: 'classical' },
          ...algorithms.map((algorithm) => ({ algorithm, cutoff })),
        ]) {
          expectSame(multiply(a, b, options), expected);
        }
      }),
      { seed: 1, numRuns: 8 },
    );
  });

  it('goes into a used matrix, a view or an operand', () => {
    const make = matricesFrom(12);
    for (const n of [3, 13]) {
      const [a, b] = [make(ring, n), make(ring, n)];
      const expected = plainProduct(a, b);
      for (const out of [make(ring, n), make(ring, n + 1).block(1, 1, n, n), b]) {
        expect(multiply(a, b, { out })).toBe(out);
        expectSame(out, expected);
      }
      expectRefusal('SHAPE_MISMATCH', () => multiply(a, b, { out: make(ring, 2) }));
    }
  });

  it('crosses every block and piece of its kernel', () => {
    const make = matricesFrom(4);
    const shapes = ArrayBuffer.isView(make(ring, 0).data)
      ? [
          [5, 259, 519],
          [3, 1283, 5],
          [1283, 2, 3],
          [2, 3, 1283],
          [1, 300, 9],
          [33, 31, 30],
        ]
      : [
          [9, 30, 11],
          [26, 25, 27],
        ];
    for (const [m, k, n] of shapes) {
      const [a, b] = [make(ring, m, k), make(ring, k, n)];
      expectSame(multiply(a, b), plainProduct(a, b));
    }
  });
});

it.each(matrixProduct.algorithms)('$name passes the test kit', (algorithm) => {
  expect(checkAlgorithm(algorithm, { runs: 1, rings: [modular(12), minPlus, RINGS.at(-1)] }).failures).toEqual([]);
});

it('is exact on the residues that make the largest sums', () => {
  for (const m of [3, 2 ** 23, 26_000_001, 27_000_001, 998244353, 2 ** 31 + 11, 4294967291, 2 ** 32]) {
    const ring = modular(m);
    const half = Math.floor(m / 2);
    for (const [x, y] of [
      [m - 1, m - 1],
      [half, half],
      [half - 1, half + 1],
      [half - 1, half - (half % 65536) - 32767],
    ]) {
      const [a, b] = [build(ring, 5, 771, () => x), build(ring, 771, 3, () => y)];
      expectSame(multiply(a, b), plainProduct(a, b));
    }
  }
});

it('is exact on bigints that fill their limbs, and on those too long to cut', () => {
  for (const bits of [1n, 23n, 24n, 25n, 26n, 47n, 48n, 100n, 230n, 3000n]) {
    const a = build(integers, 26, 26, (i, j) => (i === 2 && j % 2 ? -1n : 1n) * ((1n << bits) - 1n));
    expectSame(multiply(a, a), plainProduct(a, a));
  }
});

it('multiplies fractions whose common denominators are long', () => {
  const a = build(rationals, 2, 40, (i, j) => ({ num: 1n, den: 2n ** 60n + BigInt(2 * j + i) }));
  expectSame(multiply(a, transpose(a)), plainProduct(a, transpose(a)));
});

it('accumulates in place with either operand transposed', () => {
  const make = matricesFrom(5);
  for (const [m, k, n] of [
    [3, 2, 5],
    [14, 261, 9],
  ]) {
    for (const [transposeA, transposeB] of [
      [false, false],
      [true, false],
      [false, true],
      [true, true],
    ]) {
      const [a, b, whole] = [make(float64, m, k), make(float64, k, n), make(float64, m + 2, n + 2)];
      const product = plainProduct(a, b);
      const inside = (i, j) => i > 0 && i <= m && j > 0 && j <= n;
      const expected = build(
        float64,
        m + 2,
        n + 2,
        (i, j) => whole.get(i, j) - (inside(i, j) ? 2 * product.get(i - 1, j - 1) : 0),
      );
      multiplyAdd(whole.block(1, 1, m, n), -2, transposeA ? transpose(a) : a, transposeB ? transpose(b) : b, {
        transposeA,
        transposeB,
      });
      expectSame(whole, expected);
    }
  }
});

describe("'auto'", () => {
  it.each([float64, float32, counting(float64)])(
    'lets a NaN or an infinity spoil only its own row or column over $name',
    (ring) => {
      const make = matricesFrom(6);
      const [a, b] = [make(ring, 22), make(ring, 22)];
      a.set(3, 5, NaN);
      b.set(7, 20, Infinity);
      for (const cutoff of [undefined, 4]) {
        const spoilt = Array.from(multiply(a, b, { cutoff }).toFlat(), (x) => !Number.isFinite(x));
        expect(spoilt).toEqual(list(22 * 22, (at) => Math.floor(at / 22) === 3 || at % 22 === 20));
      }
    },
  );

  it('changes to seven products just past the crossover', () => {
    const ring = modular(998244353);
    const limit = STRASSEN_ABOVE['word-residue'][hasWebAssembly ? 'kernel' : 'fallback'];
    for (const [n, label] of [
      [limit, 'word-residue-kernel'],
      [limit + 1, 'winograd'],
    ]) {
      const a = Matrix.fromFlat(
        new Uint32Array(n * n).map((_, at) => at * at),
        n,
        n,
        { ring },
      );
      const trace = createTrace();
      const square = multiply(a, a, { trace });
      expect([trace.root.label, crossover({ ring, a, b: a })]).toEqual([label, limit]);
      expectSame(square.block(n - 2, 0, 2, n), plainProduct(a.block(n - 2, 0, 2, n), a));
    }
  });

  it("gives a ring's own algorithm its turn, and copies what it returns", () => {
    const own = defineAlgorithm(matrixProduct, { name: 'own', run: ({ a }) => a });
    const a = Matrix.from(
      [
        [1, 2],
        [3, 4],
      ],
      { ring: { ...float64, algorithms: [own] } },
    );
    const product = multiply(a, a);
    a.set(0, 0, 9);
    expect(product.toFlat()).toEqual(Float64Array.of(1, 2, 3, 4));
  });
});

it.each([
  ['eight-way', 8, 4],
  ['strassen', 7, 18],
  ['winograd', 7, 15],
])('%s takes %i products and %i additions a level', (algorithm, products, additions) => {
  const ring = counting(integers);
  const a = matricesFrom(8)(ring, 8);
  multiply(a, a, { algorithm, cutoff: 1 });
  expect([ring.counts.mul, ring.counts.add + ring.counts.sub]).toEqual([
    products ** 3,
    additions * (16 + 4 * products + products ** 2),
  ]);
});

it('peels an odd size, so that it costs no more than its edges', () => {
  const ring = counting(integers);
  const a = matricesFrom(9)(ring, 9);
  multiply(a, a, { algorithm: 'strassen', cutoff: 1 });
  expect(ring.counts.mul).toBe(7 ** 3 + 9 ** 3 - 8 ** 3);
});

it.each(['eight-way', 'strassen', 'winograd'])('the trace of %s says which blocks each product used', (algorithm) => {
  const make = matricesFrom(10);
  const trace = createTrace();
  multiply(make(integers, 2), make(integers, 2), { algorithm, cutoff: 1, trace });
  const { detail, children } = structuredClone(trace.root);
  const combine = (signs, values) => signs.reduce((sum, sign, i) => sum + BigInt(sign) * values[i], 0n);
  children.forEach(({ role, detail: { a, b } }, r) => {
    expect([role, a[0][0], b[0][0]]).toEqual([
      `M${r + 1}`,
      combine(detail.scheme.u[r], detail.a.flat()),
      combine(detail.scheme.v[r], detail.b.flat()),
    ]);
  });
  const products = children.map((child) => child.detail.c[0][0]);
  expect(
    list(4, (block) =>
      combine(
        detail.scheme.w.map((row) => row[block]),
        products,
      ),
    ),
  ).toEqual(detail.c.flat());
});

it('reports the engine, and leaves an earlier result alone', () => {
  const make = matricesFrom(11);
  const trace = createTrace();
  const a = make(float64, 20);
  const kept = multiply(a, a, { trace });
  multiply(make(float64, 200), make(float64, 200));
  expect(trace.root.detail).toEqual({
    dimensions: [20, 20, 20],
    engine: hasWebAssembly ? 'webassembly' : 'typescript',
  });
  expectSame(kept, plainProduct(a, a));
});

it('refuses bad operands, options and results', () => {
  const a = Matrix.identity(2);
  const paths = Matrix.identity(1, { ring: minPlus });
  const returning = (result) => ({ algorithm: defineAlgorithm(matrixProduct, { name: 'bad', run: () => result }) });
  expectRefusal('INVALID_ARGUMENT', () => multiply([[1]], a), /a must be a Matrix/);
  expectRefusal('SHAPE_MISMATCH', () => multiply(a, Matrix.identity(3)));
  expectRefusal('INVALID_ARGUMENT', () => multiply(a, a, { algorithm: 'strasen' }));
  expectRefusal('UNSUPPORTED_RING', () => multiply(paths, paths, { algorithm: 'winograd' }));
  expectRefusal('INVALID_ARGUMENT', () => multiply(a, a, returning([[1]])));
  expectRefusal('SHAPE_MISMATCH', () => multiply(a, a, returning(Matrix.identity(3))));
});
