import {
  complex,
  defineField,
  defineRing,
  float32,
  float64,
  integers,
  minPlus,
  modular,
  primeField,
  rationals,
} from '@divconq/core';
import { seededRandom } from '@divconq/core/internal';
import { expect } from 'vitest';
import { Matrix } from '../src/index.js';

export const hasWebAssembly = typeof WebAssembly !== 'undefined';
export const list = (length, make) => Array.from({ length }, (_, i) => make(i));
export const grid = (rows, cols, make) => list(rows, (i) => list(cols, (j) => make(i, j)));

export const build = (ring, rows, cols, entry) => Matrix.fromFlat(grid(rows, cols, entry).flat(), rows, cols, { ring });

/** A maker of random matrices with a seed of its own, so that no test depends on another. */
export function matricesFrom(seed) {
  const random = seededRandom(seed);
  return Object.assign((ring, rows, cols = rows) => build(ring, rows, cols, () => ring.sample(random)), { random });
}

/** The product by its definition, sharing no code with the package. */
export function plainProduct(a, b) {
  const { ring } = a;
  const [x, y] = [a.toArray(), b.toArray()];
  return build(ring, a.rows, b.cols, (i, j) =>
    x[i].reduce((sum, entry, p) => ring.add(sum, ring.mul(entry, y[p][j])), ring.zero),
  );
}

/** Equality, or for a ring that rounds, a greatest difference of `ulps` times its epsilon. */
export function expectSame(actual, expected, ulps = 2000) {
  const { ring } = expected;
  expect([actual.rows, actual.cols]).toEqual([expected.rows, expected.cols]);
  const [x, y] = [actual.toFlat(), expected.toFlat()];
  const agrees = (at) =>
    ring.equals(x[at], y[at]) ||
    (!ring.exact && ring.sub && ring.magnitude(ring.sub(x[at], y[at])) <= ulps * ring.epsilon);
  const at = Array.from(y).findIndex((_, index) => !agrees(index));
  if (at >= 0) expect(x[at], `${ring.name}, ${expected.rows}×${expected.cols}, entry ${at}`).toEqual(y[at]);
}

export const expectRefusal = (code, call, message = /./) =>
  expect(call).toThrow(
    expect.objectContaining({ name: 'DivconqError', code, message: expect.stringMatching(message) }),
  );

const quaternionsOver = ({ add, sub, mul, neg, zero, one, equals, sample }) => ({
  commutative: false,
  zero: { q: [zero, zero, zero, zero] },
  one: { q: [one, zero, zero, zero] },
  add: (x, y) => ({ q: x.q.map((part, i) => add(part, y.q[i])) }),
  neg: (x) => ({ q: x.q.map((part) => neg(part)) }),
  mul: ({ q: [a, b, c, d] }, { q: [e, f, g, h] }) => ({
    q: [
      sub(sub(mul(a, e), mul(b, f)), add(mul(c, g), mul(d, h))),
      add(add(mul(a, f), mul(b, e)), sub(mul(c, h), mul(d, g))),
      add(sub(mul(a, g), mul(b, h)), add(mul(c, e), mul(d, f))),
      add(add(mul(a, h), mul(b, g)), sub(mul(d, e), mul(c, f))),
    ],
  }),
  equals: (x, y) => x.q.every((part, i) => equals(part, y.q[i])),
  sample: (random) => ({ q: list(4, () => sample(random)) }),
});

export const quaternions = defineRing({ name: 'quaternions mod 101', ...quaternionsOver(modular(101)) });

/** A division ring that rounds, and of which the package knows nothing. */
export const realQuaternions = defineField({
  name: 'real quaternions',
  ...quaternionsOver(float64),
  exact: false,
  epsilon: 2 ** -52,
  magnitude: ({ q }) => Math.hypot(...q),
  conjugate: ({ q }) => ({ q: q.map((part, i) => (i ? -part : part)) }),
  inverse: ({ q }) => ({ q: q.map((part, i) => (i ? -part : part) / Math.hypot(...q) ** 2) }),
});

export const GOLDILOCKS = primeField(2n ** 64n - 2n ** 32n + 1n);
export const RINGS = [
  float64,
  float32,
  complex,
  integers,
  rationals,
  modular(2),
  modular(998244353),
  modular(2 ** 32),
  GOLDILOCKS,
  quaternions,
];
export const SEMIRINGS = [...RINGS, minPlus];
