import { defineField, defineRing, DivconqError } from '@divconq/core';
import { seededRandom } from '@divconq/core/internal';
import { expect } from 'vitest';

export const GOLDILOCKS = 2n ** 64n - 2n ** 32n + 1n;
export const BN254 = 21888242871839275222246405745257275088548364400416034343698204186575808495617n;
export const ENGINE = typeof WebAssembly === 'undefined' ? 'typescript' : 'webassembly';

export const list = (n, make) => Array.from({ length: n }, (_, i) => make(i));

/** A source of lists of a ring's elements. */
export function sampler(ring, seed = 1) {
  const random = seededRandom(seed);
  return (n) => list(n, () => ring.sample(random));
}

export function definition(ring, a, b) {
  const c = list(a.length && b.length && a.length + b.length - 1, () => ring.zero);
  for (let i = 0; i < a.length; i++)
    for (let j = 0; j < b.length; j++) c[i + j] = ring.add(c[i + j], ring.mul(a[i], b[j]));
  return c;
}

export const valueAt = (ring, p, x) => Array.from(p).reduceRight((s, c) => ring.add(ring.mul(s, x), c), ring.zero);

function near(x, y, tolerance) {
  if (typeof x === 'object') return near(x.re, y.re, tolerance) && near(x.im, y.im, tolerance);
  return Object.is(x, y) || Math.abs(x - y) <= tolerance;
}

/** Equal in an exact ring, and within rounding in another, where NaN matches NaN. */
export function expectSame(ring, actual, expected, label = '') {
  expect(actual.length, label).toBe(expected.length);
  const same = ring.exact ? ring.equals : (x, y) => near(x, y, 4000 * ring.epsilon);
  expect(
    Array.from(expected).findIndex((x, i) => !same(actual[i], x)),
    `${label}: first difference`,
  ).toBe(-1);
}

export function expectRefusal(code, call, message?) {
  let error;
  try {
    call();
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(DivconqError);
  expect(error.code).toBe(code);
  if (message) expect(error.message).toMatch(message);
}

const power = (a, e, p) => (e === 0 ? 1 : (power((a * a) % p, e >> 1, p) * (e & 1 ? a : 1)) % p);

/** A prime field as a plugin would write it, with no storage and no modulus. */
export const pluginField = (p, generator) =>
  defineField({
    name: `F${p}`,
    zero: 0,
    one: 1,
    add: (a, b) => (a + b) % p,
    neg: (a) => (p - a) % p,
    mul: (a, b) => (a * b) % p,
    inverse: (a) => power(a, p - 2, p),
    rootOfUnity: (order, k) =>
      (p - 1) % order ? undefined : power(power(generator, (p - 1) / order, p), ((k % order) + order) % order, p),
    sample: (random) => Math.floor(random() * p),
  });

/** 2 × 2 matrices over F257: they do not commute, but the scalar roots of unity are central. */
export const matrices = (() => {
  const field = pluginField(257, 3);
  const scalar = (x) => (x === undefined ? x : [x, 0, 0, x]);
  return defineRing({
    name: 'matrices',
    commutative: false,
    zero: scalar(0),
    one: scalar(1),
    add: (a, b) => a.map((x, i) => field.add(x, b[i])),
    neg: (a) => a.map(field.neg),
    mul: ([a, b, c, d], [e, f, g, h]) =>
      [a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h].map((x) => x % 257),
    equals: (a, b) => a.every((x, i) => x === b[i]),
    divideExact: (a, b) => (b[1] || b[2] || b[0] !== b[3] ? undefined : a.map((x) => field.div(x, b[0]))),
    rootOfUnity: (order, k) => scalar(field.rootOfUnity(order, k)),
    sample: (random) => list(4, () => field.sample(random)),
  });
})();
