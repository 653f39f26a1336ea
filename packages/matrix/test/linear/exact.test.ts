import { complex, counting, float32, float64, integers, minPlus, modular, primeField, rationals } from '@divconq/core';
import { describe, expect, it } from 'vitest';
import {
  add,
  characteristicPolynomial,
  determinant,
  inverse,
  logDeterminant,
  Matrix,
  multiply,
  nullSpace,
  power,
  rank,
  scale,
  solve,
} from '../../src/index.js';
import { wordFields } from '../../src/linear/exact/multimodular.js';
import { MULTIMODULAR } from '../../src/thresholds.js';
import {
  build,
  expectRefusal,
  expectSame,
  GOLDILOCKS,
  list,
  matricesFrom,
  plainProduct,
  quaternions,
} from '../support.js';

/** Laplace's expansion along the first row. */
const expand = (ring, [first, ...rest]) =>
  first?.reduce(
    (sum, entry, j) =>
      (j % 2 ? ring.sub : ring.add)(
        sum,
        ring.mul(
          entry,
          expand(
            ring,
            rest.map((row) => row.toSpliced(j, 1)),
          ),
        ),
      ),
    ring.zero,
  ) ?? ring.one;

const single = (ring, value) => build(ring, 1, 1, () => value);
const { leastOrder } = MULTIMODULAR;

describe.each([
  float64,
  float32,
  complex,
  integers,
  counting(integers),
  rationals,
  modular(6),
  modular(7),
  modular(2 ** 32),
  modular(10n ** 20n),
  primeField(2),
  GOLDILOCKS,
])('over $name', (ring) => {
  it('the determinant is that of the expansion by minors', () => {
    const make = matricesFrom(1);
    for (const n of [0, 1, 2, 3, 4, 5, 6]) {
      const a = make(ring, n);
      if (n > 1) a.set(0, 0, 0);
      expectSame(single(ring, determinant(a)), single(ring, expand(ring, a.toArray())));
    }
  });

  it('the characteristic polynomial is det(x·I − A)', () => {
    const make = matricesFrom(2);
    for (const n of [0, 1, 3, 4, 5, 6]) {
      const a = make(ring, n + 1).block(1, 1, n, n);
      if (n === 6) for (let i = 1; i < n; i++) a.set(i, 0, 0);
      const coefficients = Array.from(characteristicPolynomial(a));
      expect([coefficients.length, coefficients[n]]).toEqual([n + 1, ring.one]);
      for (const x of [-1, 0, 1, 2].map(ring.fromInteger)) {
        const shifted = add(scale(Matrix.identity(n, { ring }), x), scale(a, -1));
        const value = coefficients.reduceRight(
          (sum, coefficient) => ring.add(ring.mul(sum, x), coefficient),
          ring.zero,
        );
        expectSame(single(ring, value), single(ring, expand(ring, shifted.toArray())));
      }
    }
  });
});

describe('over the integers', () => {
  it('Vandermonde and Hadamard determinants are right on both sides of the crossover', () => {
    for (const n of [leastOrder - 1, leastOrder]) {
      const xs = list(n, (i) => BigInt(((7 * i) % 101) - 50));
      const expected = xs.reduce((product, x, i) => xs.slice(0, i).reduce((rest, y) => rest * (x - y), product), 1n);
      expect(determinant(build(integers, n, n, (i, j) => xs[i] ** BigInt(j)))).toBe(expected);
    }
    const sign = (bits) => (bits === 0 ? 1 : (bits & 1 ? -1 : 1) * sign(bits >> 1));
    expect(determinant(build(integers, 64, 64, (i, j) => sign(i & j)))).toBe(64n ** 32n);
  });

  it('the primes give the polynomial that the division-free method does', () => {
    const a = matricesFrom(3)(integers, leastOrder);
    expect(characteristicPolynomial(a)).toEqual(
      characteristicPolynomial(Matrix.from(a.toArray(), { ring: counting(integers) })),
    );
  });

  it('a matrix that is singular modulo the first primes keeps its rank and its inverse', () => {
    const fields = wordFields();
    const unlucky = list(2, () => BigInt(fields.next().value.modulus)).reduce((x, y) => x * y);
    const [a, fractions] = [integers, rationals].map((ring) =>
      build(ring, leastOrder, leastOrder, (i, j) => (j < i ? 0n : i === 3 && j === 3 ? unlucky : 1n)),
    );
    expect([rank(a), determinant(a), inverse(fractions).get(3, 3)]).toEqual([
      leastOrder,
      unlucky,
      { num: 1n, den: unlucky },
    ]);
  });

  it('the null space has whole vectors with no common factor', () => {
    expect(nullSpace(Matrix.from([[-6n, 4n, 12n]])).toArray()).toEqual([
      [2n, 2n],
      [3n, 0n],
      [0n, 1n],
    ]);
    const make = matricesFrom(4);
    for (const n of [7, leastOrder + 2]) {
      const a = multiply(make(integers, n, n - 2), make(integers, n - 2, n));
      expect([rank(a), determinant(a), rank(nullSpace(a))]).toEqual([n - 2, 0n, 2]);
      expectSame(plainProduct(a, nullSpace(a)), Matrix.zeros(n, 2, { ring: integers }));
    }
  });

  it('the logarithm of a determinant is finite at any length', () => {
    expect(logDeterminant(Matrix.from([[-(10n ** 900n)]]))).toEqual({
      sign: -1n,
      logAbs: expect.closeTo(900 * Math.LN10, 9),
    });
  });
});

it('solves a 100 × 100 system over the rationals exactly', () => {
  const make = matricesFrom(5);
  const [a, b] = [100, 1].map((cols) => Matrix.from(make(integers, 100, cols).toArray(), { ring: rationals }));
  expectSame(multiply(a, solve(a, b)), b);
});

it('refuses a determinant where it has no meaning', () => {
  for (const call of [determinant, logDeterminant, characteristicPolynomial]) {
    for (const ring of [quaternions, minPlus])
      expectRefusal('UNSUPPORTED_RING', () => call(Matrix.identity(2, { ring })));
    expectRefusal('SHAPE_MISMATCH', () => call(Matrix.zeros(2, 3)));
  }
  expectRefusal('UNSUPPORTED_RING', () => logDeterminant(Matrix.identity(2, { ring: primeField(7) })));
});

describe('power', () => {
  it('is the repeated product, and undoes itself over a field', () => {
    const a = matricesFrom(6)(primeField(65537), 5);
    let expected = Matrix.identity(5, { ring: a.ring });
    for (let exponent = 0; exponent < 9; exponent++, expected = plainProduct(expected, a)) {
      expectSame(power(a, exponent), expected);
      expectSame(plainProduct(power(a, BigInt(-exponent)), expected), power(a, 0));
    }
    expect(power(a, 1).data).not.toBe(a.data);
  });

  it('gives shortest paths over min-plus', () => {
    const ringRoad = build(minPlus, 20, 20, (i, j) => (i === j ? 0 : j === (i + 1) % 20 ? 2 : Infinity));
    expectSame(
      power(ringRoad, 19),
      build(minPlus, 20, 20, (i, j) => 2 * ((j - i + 20) % 20)),
    );
  });

  it('takes a huge exponent unless the entries would be too long to hold', () => {
    expect(
      power(
        Matrix.from([
          [1n, 1n],
          [0n, 1n],
        ]),
        10n ** 40n,
      ).get(0, 1),
    ).toBe(10n ** 40n);
    expectRefusal('LIMIT_EXCEEDED', () =>
      power(
        Matrix.from([
          [1n, 1n],
          [1n, 0n],
        ]),
        1e12,
      ),
    );
    expectRefusal('LIMIT_EXCEEDED', () => power(Matrix.from([[2]], { ring: rationals }), -1e12));
    for (const exponent of [undefined, 0.5, NaN, '2'])
      expectRefusal('INVALID_ARGUMENT', () => power(Matrix.identity(2), exponent));
    expectRefusal('UNSUPPORTED_RING', () => power(Matrix.from([[1n]]), -1));
  });
});
