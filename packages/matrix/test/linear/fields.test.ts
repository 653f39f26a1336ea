import {
  complex,
  counting,
  createTrace,
  defineAlgorithm,
  float32,
  float64,
  integers,
  minPlus,
  modular,
  primeField,
  rationals,
} from '@divconq/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { determinant, inverse, lu, Matrix, matrixProduct, nullSpace, power, rank, solve } from '../../src/index.js';
import {
  build,
  expectRefusal,
  expectSame,
  GOLDILOCKS,
  matricesFrom,
  plainProduct,
  realQuaternions,
} from '../support.js';

const LARGE_FIELDS = [
  float64,
  float32,
  complex,
  rationals,
  primeField(998244353),
  primeField(4294967291),
  GOLDILOCKS,
  counting(float64),
  counting(rationals),
  realQuaternions,
];

/** Of exactly this rank, with a zero column and a repeated one near the start. */
function ofRank(make, ring, rows, cols, order) {
  const right = make(ring, order, cols);
  const awkward = build(ring, order, cols + 2, (i, j) => (j === 0 ? ring.zero : right.get(i, Math.max(0, j - 2))));
  return plainProduct(make(ring, rows, order), awkward);
}

function expectFactors(a, options) {
  const { ring } = a;
  const { lower, upper, permutation } = lu(a, options);
  expect([...permutation].sort((x, y) => x - y)).toEqual(a.toArray().map((_, i) => i));
  expectSame(
    plainProduct(lower, upper),
    build(ring, a.rows, a.cols, (i, j) => a.get(permutation[i], j)),
  );
  expectSame(
    lower,
    build(ring, a.rows, upper.rows, (i, j) => (j < i ? lower.get(i, j) : i === j ? ring.one : ring.zero)),
    0,
  );
  const leads = upper
    .toArray()
    .map((row) => row.findIndex((x) => !ring.equals(x, ring.zero)))
    .map((lead) => (lead < 0 ? Infinity : lead));
  expect(leads.every((lead, i) => lead === Infinity || lead > (leads[i - 1] ?? -1))).toBe(true);
  if (!ring.exact)
    expect(
      lower
        .toArray()
        .flat()
        .every((x) => ring.magnitude(x) <= 1 + 4 * ring.epsilon),
    ).toBe(true);
}

describe.each([...LARGE_FIELDS, primeField(2)])('over $name', (ring) => {
  it('lu rebuilds a matrix of any shape and rank', () => {
    const make = matricesFrom(1);
    const side = fc.integer({ min: 1, max: ring.storage === undefined && ring.exact ? 11 : 21 });
    fc.assert(
      fc.property(
        side,
        side,
        side,
        fc.constantFrom({}, { cutoff: 1 }, { algorithm: 'winograd', cutoff: 2 }),
        (rows, cols, order, options) => {
          expectFactors(make(ring, rows, cols), options);
          expectFactors(ofRank(make, ring, rows, cols, order), options);
        },
      ),
      { seed: 2, numRuns: 5 },
    );
    for (const [rows, cols] of [
      [0, 0],
      [0, 3],
      [3, 0],
      [12, 12],
    ])
      expectFactors(Matrix.zeros(rows, cols, { ring }));
  });
});

describe.each(LARGE_FIELDS)('over $name', (ring) => {
  const largest = ring.storage ? 35 : 13;

  it('solve, lu and inverse undo a product', () => {
    const make = matricesFrom(3);
    for (const n of [0, 1, 2, 9, largest]) {
      const [a, x] = [make(ring, n + 1).block(1, 0, n, n), make(ring, n, 3)];
      const b = plainProduct(a, x);
      expectSame(solve(a, b), x, 2e4);
      expectSame(solve(a, b, { algorithm: 'strassen', cutoff: 2 }), x, 2e4);
      expectSame(lu(a).solve(b), x, 2e4);
      expectSame(Matrix.fromFlat(solve(a, b.block(0, 1, n, 1).toFlat()), n, 1, { ring }), x.block(0, 1, n, 1), 2e4);
      expectSame(
        plainProduct(a.block(0, 0, Math.min(n, 2), n), inverse(a)),
        Matrix.identity(n, { ring }).block(0, 0, Math.min(n, 2), n),
        2e4,
      );
    }
  });

  it('a singular leading block is no obstacle', () => {
    const reversal = build(ring, 20, 20, (i, j) => (i + j === 19 ? ring.one : ring.zero));
    expectSame(inverse(reversal), reversal, 0);
  });

  it('rank and nullSpace see through a product of low rank', () => {
    const make = matricesFrom(4);
    for (const [rows, cols, order] of [
      [4, 3, 0],
      [6, 4, 3],
      [largest, largest - 2, 9],
      [largest - 2, largest + 5, largest - 2],
      [largest + 5, 10, 10],
    ]) {
      const a = ofRank(make, ring, rows, cols, order);
      const basis = nullSpace(a);
      expect([rank(a), basis.cols, rank(basis)]).toEqual([order, a.cols - order, a.cols - order]);
      expectSame(plainProduct(a, basis), Matrix.zeros(rows, basis.cols, { ring }));
      if (a.rows !== a.cols) continue;
      for (const call of [() => inverse(a), () => lu(a).solve(a), () => power(a, -1)])
        expectRefusal('NOT_INVERTIBLE', call);
    }
    expect([rank(Matrix.zeros(0, 3, { ring })), nullSpace(Matrix.zeros(0, 3, { ring })).cols]).toEqual([0, 3]);
  });
});

it.each([
  ['lu', lu],
  ['determinant', determinant],
  ['rank', rank],
  ['nullSpace', nullSpace],
  ['inverse', inverse],
  ['solve', (a, options) => solve(a, a.block(0, 0, a.rows, 1), options)],
])('under Strassen the multiplications of %s grow as n^2.81', (_, call) => {
  const growth = (algorithm) => {
    const [small, large] = [32, 64].map((n) => {
      const ring = counting(primeField(65537));
      call(matricesFrom(5)(ring, n), { algorithm, cutoff: algorithm === 'classical' ? undefined : 1 });
      return ring.counts.mul;
    });
    return Math.log2(large / small);
  };
  expect(Math.abs(growth('strassen') - Math.log2(7))).toBeLessThan(0.08);
  expect(growth('classical')).toBeGreaterThan(2.9);
});

it("does its products through a ring's own algorithm, which may call back into the library", () => {
  const make = matricesFrom(6);
  let calls = 0;
  const own = defineAlgorithm(matrixProduct, {
    name: 'own',
    run: ({ a, b }) => (calls++, inverse(make(float64, 30)), plainProduct(a, b)),
  });
  for (const base of [float64, float32, complex, rationals]) {
    const ring = { ...base, algorithms: [own] };
    const [a, x] = [make(ring, 18), make(ring, 18, 2)];
    calls = 0;
    expectSame(solve(a, plainProduct(a, x)), x, 2e4);
    expect(calls).toBeGreaterThan(0);
  }
});

it('traces the recursion beneath one root', () => {
  const trace = createTrace();
  solve(matricesFrom(7)(float64, 32), new Float64Array(32), { algorithm: 'strassen', cutoff: 8, trace });
  expect([trace.root.label, ...trace.root.children[0].children.map(({ label }) => label)]).toEqual([
    'solve',
    'recursive-lu',
    'lower-solve',
    'strassen',
    'recursive-lu',
  ]);
});

it('keeps factors that outlive changes to the matrix and later calls', () => {
  const make = matricesFrom(8);
  const [a, x] = [make(float64, 70), make(float64, 70, 1)];
  const b = plainProduct(a, x);
  const factors = lu(a);
  a.set(0, 0, 99);
  factors.upper.set(0, 0, 99);
  inverse(make(float64, 150));
  expectSame(factors.solve(b), x, 2e4);
});

it('answers a ComplexArray with a ComplexArray', () => {
  expect(solve(Matrix.from([[{ re: 0, im: 2 }]]), { re: [2], im: [4] })).toEqual({
    re: Float64Array.of(2),
    im: Float64Array.of(-1),
  });
});

it('refuses bad input at any size', () => {
  const a = Matrix.identity(2);
  for (const ring of [integers, modular(6), minPlus])
    expectRefusal('UNSUPPORTED_RING', () => inverse(Matrix.identity(2, { ring })));
  expectRefusal('UNSUPPORTED_RING', () => rank(Matrix.identity(2, { ring: modular(6) })));
  expectRefusal('SHAPE_MISMATCH', () => solve(Matrix.zeros(2, 3), [1, 2]));
  expectRefusal('SHAPE_MISMATCH', () => lu(Matrix.zeros(2, 3)).solve([1, 2]));
  expectRefusal('SHAPE_MISMATCH', () => solve(a, [1]));
  expectRefusal('INVALID_ARGUMENT', () => solve(a, [1, NaN]));
  for (const call of [lu, inverse, determinant, rank, nullSpace]) {
    for (const options of [
      null,
      'strassen',
      { algorithm: 'strasen' },
      { cutoff: -1 },
      { trace: true },
      { tolerance: NaN },
    ]) {
      expectRefusal('INVALID_ARGUMENT', () => call(a, options));
    }
    expectRefusal('INVALID_ARGUMENT', () => call([[1]]));
    for (const ring of [float64, float32, complex]) {
      for (const bad of [NaN, -Infinity])
        expectRefusal(
          'INVALID_ARGUMENT',
          () =>
            call(
              Matrix.from(
                [
                  [1, 2],
                  [bad, 3],
                ],
                { ring },
              ),
            ),
          /entry \(1, 0\) of a/,
        );
    }
  }
});
