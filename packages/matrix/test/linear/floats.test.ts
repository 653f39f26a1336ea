import { complex, counting, float32, float64 } from '@divconq/core';
import { describe, expect, it } from 'vitest';
import { determinant, inverse, logDeterminant, lu, Matrix, multiply, nullSpace, rank, solve } from '../../src/index.js';
import { build, expectRefusal, expectSame, list, matricesFrom, plainProduct } from '../support.js';

const hilbert = (n) => build(float64, n, n, (i, j) => 1 / (i + j + 1));

describe('singular matrices', () => {
  it('are refused whatever the right-hand side, and lose rank', () => {
    const { random } = matricesFrom(1);
    const digit = () => Math.floor(random() * 19) - 9;
    for (let trial = 0; trial < 300; trial++) {
      const n = trial < 290 ? 2 + (trial % 9) : 60;
      const a = multiply(
        build(float64, n, n - 1, () => digit() / 10),
        build(float64, n - 1, n, digit),
      );
      expectRefusal('NOT_INVERTIBLE', () => solve(a, new Float64Array(n)));
      expect(rank(a)).toBeLessThan(n);
    }
  });

  it('include those with no small pivot', () => {
    const kahan = build(float64, 80, 80, (i, j) => (i === j ? 1 : j > i ? -1 : 0));
    expectRefusal('NOT_INVERTIBLE', () => inverse(kahan));
    expect([rank(kahan), determinant(kahan), inverse(kahan, { tolerance: 0 }).get(0, 79)]).toEqual([79, 1, 2 ** 78]);
    expectSame(multiply(kahan, nullSpace(kahan)), Matrix.zeros(80, 1));
  });

  it('do not include those that are merely ill-conditioned', () => {
    expect(inverse(hilbert(10)).get(0, 0)).toBeCloseTo(100, 1);
    expectRefusal('NOT_INVERTIBLE', () => inverse(hilbert(13)));
    expect(rank(hilbert(10))).toBe(10);
    expect(Math.abs(rank(hilbert(100)) - 18)).toBeLessThanOrEqual(2);
  });

  it('are judged by the tolerance, if one is given', () => {
    const a = Matrix.from([
      [1, 1],
      [1, 1 + 1e-9],
    ]);
    expect([rank(a), rank(a, { tolerance: 1e-6 }), nullSpace(a, { tolerance: 1e-6 }).cols]).toEqual([2, 1, 1]);
    expectRefusal('NOT_INVERTIBLE', () => solve(a, [1, 1], { tolerance: 1e-6 }));
    expectRefusal('NOT_INVERTIBLE', () => lu(a, { tolerance: 1e-6 }).solve([1, 1]));
    expect(
      solve(
        Matrix.from([
          [1, 1],
          [1, 1 + 2 ** -52],
        ]),
        [1, 1],
        { tolerance: 0 },
      ),
    ).toEqual(Float64Array.of(1, 0));
  });

  it('have a rank that survives single precision at a larger size', () => {
    const make = matricesFrom(2);
    expect(rank(multiply(make(float32, 200, 100), make(float32, 100, 200)))).toBe(100);
    expect(rank(make(float32, 200))).toBe(200);
  });
});

describe.each([float64, complex, counting(float64)])('units do not matter over $name', (ring) => {
  const patterns = {
    dense: () => true,
    triangular: (i, j) => j >= i,
    bidiagonal: (i, j) => j === i || j === i + 1,
    tridiagonal: (i, j) => Math.abs(i - j) <= 1,
    arrow: (i, j) => i === j || i * j === 0,
  };
  it.each(Object.keys(patterns))('when the matrix is %s', (pattern) => {
    const make = matricesFrom(3);
    for (const n of [3, 12, 33]) {
      const units = () => list(n, () => ring.from(10 ** Math.round(240 * make.random() - 120)));
      const [rows, cols, noise] = [units(), units(), make(ring, n)];
      const plain = build(ring, n, n, (i, j) =>
        patterns[pattern](i, j) ? ring.add(noise.get(i, j), ring.from(i === j ? 4 : 0)) : 0,
      );
      const inUnits = (matrix) => build(ring, n, n, (i, j) => ring.mul(ring.mul(rows[i], matrix.get(i, j)), cols[j]));
      const [a, x] = [inUnits(plain), make(ring, n, 1)];
      const b = plainProduct(plain, x).toFlat();
      for (const solver of [(side) => solve(a, side), lu(a).solve]) {
        const y = solver(list(n, (i) => ring.mul(rows[i], b[i])));
        expectSame(
          build(ring, n, 1, (i) => ring.mul(cols[i], y[i])),
          x,
          1e5,
        );
      }
      expect(rank(a)).toBe(n);
      expect(rank(inUnits(build(ring, n, n, (i, j) => plain.get(Math.max(i, 1), j))))).toBe(n - 1);
      const logUnits = [...rows, ...cols].reduce((sum, unit) => sum + Math.log(ring.magnitude(unit)), 0);
      expect(logDeterminant(a).logAbs).toBeCloseTo(logDeterminant(plain).logAbs + logUnits, 8);
    }
  });
});

it('works at both ends of the doubles', () => {
  for (const size of [1e-320, 1e-300, 1e308]) {
    expect(
      solve(
        Matrix.from([
          [size, size],
          [size, -size],
        ]),
        [size, 0],
      ),
    ).toEqual(Float64Array.of(0.5, 0.5));
  }
  expect(
    rank(
      Matrix.from([
        [1e200, 1e-200],
        [1e200, -1e-200],
      ]),
    ),
  ).toBe(2);
  expectRefusal('LIMIT_EXCEEDED', () => solve(Matrix.from([[1e-200]]), [1e200]));
});

it('has a determinant that overflows only if its value does', () => {
  const diagonal = (...values) => build(float64, values.length, values.length, (i, j) => (i === j ? values[i] : 0));
  expect(determinant(diagonal(2 ** 900, 2 ** 900, 2 ** -900, -(2 ** -900)))).toBe(-1);
  expect([determinant(diagonal(1e200, 1e200)), determinant(diagonal(1e-200, 1e-200)), determinant(diagonal())]).toEqual(
    [Infinity, 0, 1],
  );
  expect(logDeterminant(diagonal(1e200, -1e200))).toEqual({ sign: -1, logAbs: expect.closeTo(400 * Math.LN10, 10) });
  expect(logDeterminant(diagonal(1, 0))).toEqual({ sign: 0, logAbs: -Infinity });
  expect(logDeterminant(Matrix.from([[{ re: 3, im: 4 }]]))).toEqual({
    sign: { re: 0.6, im: 0.8 },
    logAbs: expect.closeTo(Math.log(5), 14),
  });
});

it('solves a system of several blocks to a small residual', () => {
  const make = matricesFrom(4);
  const [a, b] = [make(float64, 531), make(float64, 531, 1)];
  expectSame(plainProduct(a, solve(a, b)), b, 1e5);
});

it.each([12, 24, 70])('solves the system of order %i on which partial pivoting doubles every entry', (n) => {
  for (const ring of [float64, complex, counting(float64)]) {
    const a = build(ring, n, n, (i, j) => (i === j || j === n - 1 ? 1 : -(i > j)));
    const x = matricesFrom(n)(ring, n, 2);
    const b = plainProduct(a, x);
    expectSame(solve(a, b), x);
    expectSame(lu(a).solve(b), x);
  }
});

it('finds a matrix regular that only scaling its columns first shows to be', () => {
  const a = Matrix.from([
    [9e-40, 4e70, 6e50],
    [5e-30, 5e70, 1e-80],
    [9e-80, 5e-100, 7e-20],
  ]);
  expect(rank(a)).toBe(3);
});

it('gives the same solution with and without a workspace, on both sides of the small orders', () => {
  const make = matricesFrom(11);
  for (const [n, cols] of [
    [1, 1],
    [4, 4],
    [18, 18],
    [19, 19],
    [25, 1],
    [26, 1],
  ]) {
    const [a, b] = [make(float64, n + 2).block(1, 2, n, n), make(float64, n, cols + 1).block(0, 1, n, cols)];
    expectSame(solve(a, b), solve(a, b, { algorithm: 'classical' }), 1e6);
  }
});

it.each([2, 30])('leaves no negative zero in an inverse of order %i', (n) => {
  const a = build(float64, n, n, (i, j) => (i === j ? -1 : 0));
  expect(inverse(a).toFlat()).toEqual(a.toFlat());
});
