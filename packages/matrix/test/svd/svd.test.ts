import { complex, float64, primeField, rationals } from '@divconq/core';
import { checkAlgorithm } from '@divconq/core/testing';
import { describe, expect, test } from 'vitest';
import { bidiagonalSvd, conditionNumber, Matrix, multiply, pseudoInverse, svd, transpose } from '../../src/index.js';
import {
  adjoint,
  awkwardMatrices,
  build,
  column,
  diagonal,
  expectClose,
  expectOrthonormal,
  failure,
  identity,
  randomMatrix,
  scaled,
  times,
} from '../decompositions/oracle.js';

function expectDecomposition(a, options?) {
  const { u, values, v } = svd(a, options);
  expectClose(times(u, diagonal(values), adjoint(v)), a);
  expectOrthonormal(u);
  expectOrthonormal(v);
  expect(values).toEqual(values.map(Math.abs).sort().reverse());
  expectClose(column(svd(a, { vectors: false }).values), column(values));
}

describe.each([float64, complex])('over $name', (ring) => {
  test.each([
    [0, 0],
    [4, 0],
    [0, 4],
    [1, 1],
    [1, 5],
    [5, 1],
    [2, 2],
    [32, 32],
    [33, 33],
    [50, 33],
    [33, 54],
    [128, 10],
    [80, 75],
  ])('a random %i×%i matrix is rebuilt', (m, n) => {
    expectDecomposition(randomMatrix(m, n, ring));
  });

  test.each(awkwardMatrices(ring))('%s is rebuilt by either algorithm', (_, a) => {
    expectDecomposition(a, { algorithm: 'gu-eisenstat', cutoff: 1 });
    expectDecomposition(a, ring === complex ? {} : { algorithm: 'golub-kahan' });
  });

  test.each([
    [6, 6, 6],
    [30, 8, 8],
    [8, 30, 5],
    [30, 30, 11],
    [4, 3, 0],
  ])('the pseudo-inverse of %i×%i with rank %i meets the Penrose conditions', (m, n, rank) => {
    const a = times(randomMatrix(m, rank, ring), randomMatrix(rank, n, ring));
    const x = pseudoInverse(a);
    expectClose(times(a, x, a), a, 1e-11);
    expectClose(times(x, a, x), x, 1e-11);
    for (const projector of [times(a, x), times(x, a)]) expectClose(adjoint(projector), projector, 1e-11);
  });

  test('the pseudo-inverse does not mind the units', () => {
    const unit = (j) => 10 ** (40 * j - 100);
    const a = randomMatrix(9, 5, ring);
    expectClose(times(scaled(pseudoInverse(scaled(a, (_, j) => unit(j))), unit), a), identity(5));
  });
});

test('a small singular value survives, as it would not in AᵀA', () => {
  expect(
    svd(
      Matrix.from([
        [1, 1],
        [1e-10, 0],
        [0, 1e-10],
      ]),
    ).values[1] / 1e-10,
  ).toBeCloseTo(1, 12);
});

test('a tolerance cuts the singular values of a pseudo-inverse', () => {
  expect(
    pseudoInverse(
      Matrix.from([
        [2, 0],
        [0, 1e-9],
      ]),
      { tolerance: 1e-6 },
    ).toArray(),
  ).toEqual([
    [0.5, 0],
    [0, 0],
  ]);
});

test.each([rationals, primeField(101)])('the pseudo-inverse over $name is exact', (ring) => {
  const a = Matrix.from(
    [
      [1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
      [1, 1, 1],
    ],
    { ring },
  );
  const x = pseudoInverse(a);
  expect(multiply(multiply(a, x), a).toArray()).toEqual(a.toArray());
  expect(multiply(multiply(x, a), x).toArray()).toEqual(x.toArray());
  for (const projector of [multiply(a, x), multiply(x, a)])
    expect(transpose(projector).toArray()).toEqual(projector.toArray());
});

test('the condition number is the ratio of the extreme singular values', () => {
  expect(conditionNumber(build(2, 2, (i, j) => 1 / (i + j + 1)))).toBeCloseTo(
    (4 + Math.sqrt(13)) / (4 - Math.sqrt(13)),
    12,
  );
  expect(
    conditionNumber(
      Matrix.from([
        [2 ** 100, 0],
        [0, 2 ** -100],
      ]),
    ),
  ).toBe(2 ** 200);
  expect(
    conditionNumber(
      Matrix.from([
        [1, 0],
        [1, 0],
      ]),
    ),
  ).toBe(Infinity);
  expect(conditionNumber(Matrix.zeros(2, 2))).toBe(Infinity);
  expect(() => conditionNumber(Matrix.zeros(0, 2))).toThrow(failure('SHAPE_MISMATCH'));
});

test.each(bidiagonalSvd.algorithms)('$name keeps the contract', (algorithm) => {
  expect(checkAlgorithm(algorithm).failures).toEqual([]);
});
