import { complex, createTrace, defineAlgorithm, float64 } from '@divconq/core';
import { checkAlgorithm } from '@divconq/core/testing';
import { describe, expect, test } from 'vitest';
import { eigenSymmetric, Matrix, tridiagonalEigen } from '../../src/index.js';
import {
  awkwardMatrices,
  build,
  column,
  diagonal,
  expectClose,
  expectOrthonormal,
  failure,
  hermitianPart,
  list,
  randomMatrix,
  times,
} from '../decompositions/oracle.js';

function expectEigenpairs(a, options?) {
  const { values, vectors } = eigenSymmetric(a, options);
  expectClose(times(a, vectors), times(vectors, diagonal(values)), 2e-14, a);
  expectOrthonormal(vectors);
  expect(values).toEqual(values.slice().sort());
  expectClose(column(eigenSymmetric(a, { vectors: false }).values), column(values));
}

describe.each([float64, complex])('over $name', (ring) => {
  test.each([0, 1, 2, 3, 17, 28, 29, 32, 33, 70, 101])('a random matrix of order %i is diagonalised', (n) => {
    expectEigenpairs(hermitianPart(randomMatrix(n, n, ring)));
  });

  test.each(awkwardMatrices(ring))('%s is diagonalised by either algorithm', (_, a) => {
    expectEigenpairs(hermitianPart(a), { algorithm: 'cuppen', cutoff: 1 });
    expectEigenpairs(hermitianPart(a), ring === complex ? {} : { algorithm: 'ql' });
  });
});

test('small matrices, which need no workspace, are diagonalised whatever their pattern', () => {
  for (const [, a] of awkwardMatrices(float64)) {
    for (const n of [2, 4, 9].filter((order) => order <= a.rows)) expectEigenpairs(hermitianPart(a.block(0, 0, n, n)));
  }
});

test('the second difference matrix has its known spectrum', () => {
  const a = build(200, 200, (i, j) => (i === j ? 2 : -(Math.abs(i - j) === 1)));
  expectClose(
    column(eigenSymmetric(a).values),
    column(list(200, (k) => 2 - 2 * Math.cos(((k + 1) * Math.PI) / 201))),
    2e-15,
  );
});

test('a diagonal matrix keeps its values exactly, whatever their range', () => {
  expect([
    ...eigenSymmetric(
      Matrix.from([
        [1e200, 0],
        [0, 1e-200],
      ]),
    ).values,
  ]).toEqual([1e-200, 1e200]);
});

test('the trace shows the halves and what deflated', () => {
  const trace = createTrace();
  eigenSymmetric(Matrix.identity(8), { algorithm: 'cuppen', cutoff: 2, trace });
  expect(trace.root).toMatchObject({ label: 'cuppen', size: 8, detail: { split: 4, deflated: 8 } });
  expect(trace.root.children.map(({ role, size }) => [role, size])).toEqual([
    ['first', 4],
    ['second', 4],
  ]);
});

test.each(tridiagonalEigen.algorithms)('$name keeps the contract', (algorithm) => {
  expect(checkAlgorithm(algorithm).failures).toEqual([]);
});

test('a wrong outside algorithm is found out', () => {
  const run = ({ diagonal: values }) => ({ values, vectors: Matrix.identity(values.length).toFlat() });
  expect(checkAlgorithm(defineAlgorithm(tridiagonalEigen, { name: 'diagonal only', run })).ok).toBe(false);
  const algorithm = defineAlgorithm(tridiagonalEigen, { name: 'short', run: () => ({ values: [], vectors: [] }) });
  expect(() => eigenSymmetric(Matrix.identity(3), { algorithm })).toThrow(failure('SHAPE_MISMATCH', /result.values/));
});

test('an asymmetric or oblong matrix is refused', () => {
  expect(() =>
    eigenSymmetric(
      Matrix.from([
        [1, 2],
        [2.000001, 1],
      ]),
    ),
  ).toThrow(failure('INVALID_ARGUMENT', /symmetric/));
  expect(() => eigenSymmetric(Matrix.zeros(2, 3))).toThrow(failure('SHAPE_MISMATCH'));
});
