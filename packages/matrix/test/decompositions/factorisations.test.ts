import { complex, createTrace, defineAlgorithm, float32, float64, integers, rationals } from '@divconq/core';
import { describe, expect, test } from 'vitest';
import {
  cholesky,
  conditionNumber,
  eigen,
  eigenSymmetric,
  leastSquares,
  Matrix,
  matrixProduct,
  multiply,
  pseudoInverse,
  qr,
  svd,
} from '../../src/index.js';
import {
  adjoint,
  at,
  awkwardMatrices,
  build,
  expectClose,
  expectOrthonormal,
  failure,
  map,
  randomMatrix,
  scaled,
  times,
} from './oracle.js';

function definite(n, ring) {
  const a = randomMatrix(n + 5, n, ring);
  return times(adjoint(a), a);
}

function expectUpper(r) {
  for (const [i, row] of r.toArray().entries()) {
    expect(row.slice(0, i).every((x) => r.ring.equals(x, r.ring.zero))).toBe(true);
    if (i < r.cols) expect(at(r, i, i).im === 0 && at(r, i, i).re >= 0).toBe(true);
  }
}

describe.each([float64, complex])('over $name', (ring) => {
  test.each([
    [0, 0],
    [3, 0],
    [0, 3],
    [1, 1],
    [1, 6],
    [6, 1],
    [9, 9],
    [33, 32],
    [20, 70],
    [128, 5],
    [105, 99],
  ])('qr rebuilds a %i×%i matrix', (m, n) => {
    const a = randomMatrix(m, n, ring);
    const { q, r } = qr(a);
    expectClose(times(q, r), a);
    expectOrthonormal(q);
    expectUpper(r);
  });

  test.each(awkwardMatrices(ring))('qr rebuilds %s', (_, a) => {
    const { q, r } = qr(a);
    expectClose(times(q, r), a);
    expectOrthonormal(q);
  });

  test('a full qr completes the basis, and still solves', () => {
    const [a, x] = [randomMatrix(12, 4, ring), randomMatrix(4, 2, ring)];
    const { q, r, solve } = qr(a, { mode: 'full' });
    expect([q.cols, r.rows]).toEqual([12, 12]);
    expectClose(times(q, r), a);
    expectOrthonormal(q);
    expectClose(solve(times(a, x)), x);
  });

  test('qr solves a wide system with the least norm', () => {
    const a = randomMatrix(5, 12, ring);
    const x = times(adjoint(a), randomMatrix(5, 1, ring));
    expectClose(qr(a).solve(times(a, x)), x);
  });

  test.each([0, 1, 2, 8, 9, 33, 80])('cholesky rebuilds and solves a matrix of order %i', (n) => {
    const [a, x] = [definite(n, ring), randomMatrix(n, 3, ring)];
    const { lower, solve } = cholesky(a);
    expectClose(times(lower, adjoint(lower)), a);
    expectUpper(adjoint(lower));
    expectClose(solve(times(a, x)), x, 1e-11);
  });

  test('cholesky does not mind the units', () => {
    const unit = (i) => 10 ** (30 * i - 140);
    const a = definite(10, ring);
    const x = randomMatrix(10, 1, ring);
    const solution = cholesky(scaled(a, (i, j) => unit(i) * unit(j))).solve(scaled(times(a, x), unit));
    expectClose(scaled(solution, unit), x, 1e-12);
  });

  test('the products go to the chosen algorithm and into the trace', () => {
    const a = definite(24, ring);
    const trace = createTrace();
    const { lower } = cholesky(a, { algorithm: 'strassen', cutoff: 2, trace });
    expectClose(times(lower, adjoint(lower)), a, 1e-13);
    expect(trace.root.label).toBe('cholesky');
    expect(trace.root.children.map((node) => node.label)).toContain('strassen');
  });
});

test('an algorithm may call back into a factorisation', () => {
  const [a, other] = [randomMatrix(24, 20), randomMatrix(9, 9)];
  let calls = 0;
  const algorithm = defineAlgorithm(matrixProduct, {
    name: 'meddling',
    run(problem) {
      calls += svd(other).values.length;
      return multiply(problem.a, problem.b);
    },
  });
  const { q, r } = qr(a, { algorithm });
  expect(calls).toBeGreaterThan(0);
  expectClose(times(q, r), a);
});

test('single precision comes back in single precision', () => {
  const a = build(20, 20, (i, j) => Math.min(i, j) + 1, float32);
  const { q, r, solve } = qr(a);
  const { lower } = cholesky(a);
  for (const array of [
    q.toFlat(),
    lower.toFlat(),
    solve(new Array(20).fill(1)),
    svd(a).values,
    eigenSymmetric(a).values,
  ]) {
    expect(array).toBeInstanceOf(Float32Array);
  }
  expectClose(times(q, r), a, 1e-6);
  expectClose(times(lower, adjoint(lower)), a, 1e-6);
});

test('solving refuses a singular matrix, but not a badly scaled one', () => {
  const singular = Matrix.from([
    [1, 2, 3],
    [4, 5, 6],
    [7, 8, 9],
  ]);
  expect(() => qr(singular).solve([1, 2, 4])).toThrow(failure('NOT_INVERTIBLE', /rank 2/));
  expect(() =>
    cholesky(
      Matrix.from([
        [1, 1],
        [1, 1 + 2 ** -52],
      ]),
    ).solve([1, 2]),
  ).toThrow(failure('NOT_INVERTIBLE'));
  const x = qr(
    Matrix.from([
      [1e-200, 1e-200],
      [1, 2],
    ]),
  ).solve([2e-200, 3]);
  expectClose(Matrix.from([x]), Matrix.from([[1, 1]]));
});

test('cholesky refuses an indefinite or asymmetric matrix, and allows for rounding', () => {
  expect(() =>
    cholesky(
      Matrix.from([
        [1, 2],
        [2, 1],
      ]),
    ),
  ).toThrow(failure('INVALID_ARGUMENT', /positive definite.*2×2/));
  expect(() =>
    cholesky(
      Matrix.from([
        [2, 1],
        [0, 2],
      ]),
    ),
  ).toThrow(failure('INVALID_ARGUMENT', /symmetric, got 1 at \(0, 1\) and 0/));
  expect(() => cholesky(Matrix.from([[{ re: 1, im: 1 }]]))).toThrow(failure('INVALID_ARGUMENT', /Hermitian/));
  expect(
    cholesky(
      Matrix.from([
        [1, 0.1 + 0.2],
        [0.3, 1],
      ]),
    ).lower.get(1, 0),
  ).toBeCloseTo(0.3, 14);
});

test('a result beyond the range of the ring is refused', () => {
  const a = build(3, 3, () => 1.5e308);
  for (const call of [qr, svd, eigen, eigenSymmetric]) expect(() => call(a)).toThrow(failure('LIMIT_EXCEEDED'));
  expect(() => svd(build(3, 3, () => 3e38, float32))).toThrow(failure('LIMIT_EXCEEDED'));
});

const fit = (a, options) => leastSquares(a, [1, 2, 3], options);
describe.each(
  Object.entries({ cholesky, qr, svd, eigen, eigenSymmetric, conditionNumber, pseudoInverse, leastSquares: fit }),
)('%s', (name, call) => {
  const a = definite(3, float64);

  test('refuses what is not a finite matrix over a suitable ring', () => {
    for (const value of [undefined, null, 'a', 3, [[1]], {}])
      expect(() => call(value)).toThrow(failure('INVALID_ARGUMENT', new RegExp(`^${name}: `)));
    for (const bad of [NaN, Infinity]) {
      const spoilt = map(a, (z, i, j) => (i === 1 && j === 2 ? { re: bad, im: 0 } : z));
      expect(() => call(spoilt)).toThrow(failure('INVALID_ARGUMENT', /\(1, 2\)/));
    }
    const ring = call === fit || call === pseudoInverse ? integers : rationals;
    expect(() => call(Matrix.identity(3, { ring }))).toThrow(failure('UNSUPPORTED_RING'));
  });

  if (call !== conditionNumber) {
    test('refuses bad options', () => {
      const bad = call === eigen ? [{ vectors: 'no' }] : [{ algorithm: 'fastest' }, { cutoff: -1 }, { trace: true }];
      for (const options of [null, 'auto', ...bad]) expect(() => call(a, options)).toThrow(failure('INVALID_ARGUMENT'));
    });
  }

  test('reads a view, and leaves it as it was', () => {
    const whole = build(5, 6, (i, j) => (i > 1 && j > 0 && j < 4 ? a.get(i - 2, j - 1) : NaN));
    const before = whole.toFlat();
    expect(JSON.stringify(call(whole.block(2, 1, 3, 3)))).toBe(JSON.stringify(call(a)));
    expect(whole.toFlat()).toEqual(before);
  });
});
