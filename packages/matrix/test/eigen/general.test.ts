import { complex, float64 } from '@divconq/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { eigen, Matrix } from '../../src/index.js';
import {
  at,
  awkwardMatrices,
  build,
  column,
  diagonal,
  expectClose,
  failure,
  list,
  norm,
  randomMatrix,
  scaled,
  times,
} from '../decompositions/oracle.js';

function expectEigenpairs(a) {
  const { values, vectors } = eigen(a);
  expectClose(times(a, vectors), times(vectors, diagonal(values)), 3e-14, a);
  values.forEach((_, j) => expect(norm(vectors.block(0, j, a.rows, 1))).toBeCloseTo(1, 14));
  const sum = (terms) => column([terms.reduce(complex.add, complex.zero)]);
  expectClose(sum(values), sum(list(a.rows, (i) => at(a, i, i))), 1e-13, a);
  return { values, vectors };
}

describe.each([float64, complex])('over $name', (ring) => {
  test.each([0, 1, 2, 3, 4, 9, 25, 26, 50, 90])('a random matrix of order %i', (n) => {
    const a = randomMatrix(n, n, ring);
    expectClose(column(eigen(a, { vectors: false }).values), column(expectEigenpairs(a).values), 1e-12);
  });

  test.each(awkwardMatrices(ring))('%s', (_, a) => void expectEigenpairs(a));

  test('small matrices of −1, 0 and 1, which are often defective or stall a plain shift', () => {
    const entries = fc.array(fc.integer({ min: -1, max: 1 }), { minLength: 36, maxLength: 36 });
    const property = fc.property(
      fc.integer({ min: 2, max: 6 }),
      entries,
      (n, x) => void expectEigenpairs(build(n, n, (i, j) => x[6 * i + j], ring)),
    );
    fc.assert(property, { seed: 4, numRuns: 150 });
  });

  test('balancing recovers the eigenvalues of a matrix in wild units', () => {
    const a = randomMatrix(12, 12, ring);
    expectClose(column(eigen(scaled(a, (i, j) => 10 ** (20 * (i - j)))).values), column(eigen(a).values), 1e-12);
  });
});

test('a real matrix has real vectors for real values, and exactly conjugate pairs', () => {
  const { values, vectors } = eigen(randomMatrix(31, 31));
  const vector = (j) => list(31, (i) => vectors.get(i, j));
  values.forEach(({ im }, j) => {
    if (im === 0) expect(vector(j).every((z) => z.im === 0)).toBe(true);
    if (im < 0) expect([values[j + 1], ...vector(j + 1)]).toEqual([values[j], ...vector(j)].map(complex.conjugate));
  });
});

test('a triangular matrix gives its diagonal exactly, in any order of rows', () => {
  expect(
    eigen(
      Matrix.from([
        [2, 0, 0],
        [1, 2, 0],
        [1, 1, 2],
      ]),
    ).values,
  ).toEqual(list(3, () => ({ re: 2, im: 0 })));
});

test.each([1e-3, 1e-6, 1e-9, 1e-12])('two exchanges coupled by %d converge', (h) => {
  expectEigenpairs(
    Matrix.from([
      [0, 1, 0, 0],
      [1, 0, h, 0],
      [0, -h, 0, 1],
      [0, 0, 1, 0],
    ]),
  );
});

test('the vectors stay accurate where undoing the balancing would spoil them', () => {
  expectEigenpairs(
    Matrix.from([
      [1, 1, 0, 0],
      [0, 2, 1, 0],
      [0, 0, 3, 1],
      [1e-32, 0, 0, 4],
    ]),
  );
  expectEigenpairs(build(20, 20, (i, j) => (j === i + 1 ? 1 : i === 19 && j === 0 ? 1e-60 : i === j ? 1e-3 * i : 0)));
  expectEigenpairs(scaled(randomMatrix(60, 60), (i, j) => (i > j + 1 ? 0 : i > j ? 1e-6 : 1)));
});

test('an oblong or oversized matrix is refused', () => {
  expect(() => eigen(Matrix.zeros(2, 3))).toThrow(failure('SHAPE_MISMATCH'));
  expect(() => eigen(Matrix.zeros(4097, 4097))).toThrow(failure('LIMIT_EXCEEDED'));
});
