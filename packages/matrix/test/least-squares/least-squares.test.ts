import { complex, counting, float32, float64, primeField, rationals } from '@divconq/core';
import { describe, expect, test } from 'vitest';
import { leastSquares, Matrix, multiply, pseudoInverse } from '../../src/index.js';
import {
  build,
  column,
  expectClose,
  failure,
  list,
  norm,
  random,
  randomMatrix,
  scaled,
  signed,
  times,
} from '../decompositions/oracle.js';

/** The exact value of a double. */
function toRational(x) {
  let den = 1n;
  for (; !Number.isInteger(x); x *= 2) den *= 2n;
  return { num: BigInt(x), den };
}
const toNumber = ({ num, den }) => Number((num << 400n) / den) / 2 ** 400;

/** Each coefficient agrees with the exact solution for the very same data. */
function expectExact(a, b, tolerance = 1e-15) {
  const exact = leastSquares(
    build(a.rows, a.cols, (i, j) => toRational(a.get(i, j)), rationals),
    b.map(toRational),
  );
  const fit = leastSquares(a, b);
  expect(fit.rank).toBe(exact.rank);
  exact.solution.forEach((x, i) => expect(Math.abs(fit.solution[i] / toNumber(x) - 1)).toBeLessThanOrEqual(tolerance));
  expect(Math.abs(fit.residualNorm - exact.residualNorm)).toBeLessThanOrEqual(1e-13 * norm(column(b)));
}

describe.each([float64, complex])('over $name', (ring) => {
  test.each([
    [0, 0, 0],
    [3, 0, 0],
    [0, 3, 0],
    [4, 3, 0],
    [1, 1, 1],
    [70, 40, 40],
    [40, 70, 40],
    [12, 12, 12],
    [30, 20, 7],
    [20, 30, 19],
  ])('%i×%i with rank %i agrees with the singular value decomposition', (m, n, rank) => {
    const a = times(randomMatrix(m, rank, ring), randomMatrix(rank, n, ring));
    const b = randomMatrix(m, 9, ring);
    const fit = leastSquares(a, b);
    expect(fit.rank).toBe(rank);
    expectClose(fit.solution, times(pseudoInverse(a, { tolerance: 1e-10 }), b), 1e-10);
    const fitted = times(a, fit.solution);
    expectClose(
      fit.residual,
      build(m, 9, (i, j) => ring.sub(b.get(i, j), fitted.get(i, j)), ring),
      1e-10,
      b,
    );
    expect(fit.residualNorm).toBeCloseTo(norm(fit.residual), 12);
  });

  test.each([1e300, 1e-300])('a scale of %d changes nothing', (size) => {
    const [a, b] = [randomMatrix(9, 4, ring), randomMatrix(9, 1, ring)];
    expectClose(
      leastSquares(
        scaled(a, () => size),
        scaled(b, () => size),
      ).solution,
      leastSquares(a, b).solution,
    );
  });

  test('refinement recovers a polynomial from beneath a huge residual', () => {
    // The tenth difference is orthogonal to every polynomial of lower degree, and all the data are exact.
    const difference = [1, -10, 45, -120, 210, -252, 210, -120, 45, -10, 1];
    const unit = ring === complex ? { re: 3, im: -2 } : 1;
    const a = build(21, 8, (i, j) => ring.mul(unit, ring.from(i ** j)), ring);
    const b = list(21, (i) => a.toArray()[i].reduce(ring.add, ring.from(1e7 * (difference[i] ?? 0))));
    expectClose(column(leastSquares(a, b).solution), column(list(8, () => 1)), 1e-15);
  });
});

test('ill-conditioned, wide and weighted systems get every digit', () => {
  expectExact(
    build(30, 11, (i, j) => (3 + i / 5) ** j),
    list(30, signed),
  );
  expectExact(
    build(7, 12, (i, j) => 1 / (i + j + 1)),
    list(7, signed),
  );
  expectExact(
    scaled(randomMatrix(8, 4), (_, j) => 2 ** (60 * j - 90)),
    list(8, signed),
  );
  const weight = (i) => (i % 4 === 3 ? 1e25 : 1);
  expectExact(
    scaled(randomMatrix(9, 4), weight),
    list(9, (i) => weight(i) * signed()),
    1e-12,
  );
});

test('a rank-deficient system gets the least norm in its own units', () => {
  const whole = (m, n) => build(m, n, () => Math.floor(19 * random()) - 9);
  expectExact(
    scaled(times(whole(10, 3), whole(3, 6)), (_, j) => 2 ** (4 * j)),
    list(10, signed),
    1e-10,
  );
});

test('the exact solution satisfies the normal equations and is the shortest', () => {
  const a = Matrix.from(
    [
      [1, 2],
      [2, 4],
      [0, 0],
    ],
    { ring: rationals },
  );
  const { solution, residual, residualNorm, rank } = leastSquares(a, [1, 0, 2]);
  expect(solution.map(rationals.format)).toEqual(['1/25', '2/25']);
  expect(residual.map(rationals.format)).toEqual(['4/5', '-2/5', '2']);
  expect([rank, residualNorm]).toEqual([1, expect.closeTo(Math.sqrt(4.8), 14)]);
});

test('a finite field has a solution unless a vector is orthogonal to itself', () => {
  const a = Matrix.from(
    [
      [1, 2],
      [3, 4],
      [5, 6],
    ],
    { ring: primeField(101) },
  );
  const x = Matrix.from([[7], [9]], { ring: a.ring });
  expect(leastSquares(a, multiply(a, x))).toMatchObject({ solution: x, residualNorm: 0, rank: 2 });
  expect(() => leastSquares(Matrix.from([[1], [2]], { ring: primeField(5) }), [1, 1])).toThrow(failure('NO_SOLUTION'));
});

test('a counting ring sees the work', () => {
  const ring = counting(float64);
  expect(leastSquares(Matrix.from([[1], [1]], { ring }), [1, 3]).solution[0]).toBe(2);
  expect(ring.counts.mul).toBeGreaterThan(0);
});

test('the rank follows the tolerance and the precision of the data', () => {
  const rows = [
    [1, 1],
    [1, 1 + 1e-9],
    [1, 1],
  ];
  expect(leastSquares(Matrix.from(rows), [2, 2, 2]).rank).toBe(2);
  expect(leastSquares(Matrix.from(rows), [2, 2, 2], { tolerance: 1e-6 })).toMatchObject({
    rank: 1,
    solution: { 0: expect.closeTo(1, 6) },
  });
  expect(
    leastSquares(
      build(5, 3, (i, j) => (i + 1) / (j + 3), float32),
      [1, 2, 3, 4, 5],
    ).rank,
  ).toBe(1);
});

test('the solution has the form of the right-hand side', () => {
  const { solution } = leastSquares(Matrix.from([[{ re: 0, im: 1 }]]), { re: [2], im: [0] });
  expect(solution).toEqual({ re: Float64Array.of(0), im: Float64Array.of(-2) });
  expect(() => leastSquares(Matrix.identity(2), [1])).toThrow(failure('SHAPE_MISMATCH'));
  expect(() => leastSquares(Matrix.identity(2), [1, NaN])).toThrow(failure('INVALID_ARGUMENT'));
});
