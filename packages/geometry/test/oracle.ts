// Brute force in bigint arithmetic, sharing nothing with the source.
import { seededRandom } from '@divconq/core/internal';
import fc from 'fast-check';
import { expect } from 'vitest';

const view = new DataView(new ArrayBuffer(8));

/** The points as integers, all scaled by one power of two. */
export function exact(points) {
  const split = (value) => {
    view.setFloat64(0, Math.abs(value));
    const bits = view.getBigUint64(0);
    const power = bits >> 52n;
    const digits = power === 0n ? bits : (bits % 2n ** 52n) + 2n ** 52n;
    return { digits: value < 0 ? -digits : digits, power: power === 0n ? 1n : power };
  };
  const parts = points.map((point) => point.map(split));
  const least = parts.flat().reduce((low, { digits, power }) => (digits && power < low ? power : low), 2047n);
  return parts.map((point) => point.map(({ digits, power }) => digits << (power - least)));
}

export const range = (n) => Array.from({ length: n }, (_, i) => i);
export const order = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
export const turn = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
export const squared = (p, q) => p.reduce((sum, value, k) => sum + (value - q[k]) ** 2n, 0n);
export const inCircle = (a, b, c, d) =>
  squared(a, d) * turn(d, b, c) + squared(b, d) * turn(d, c, a) + squared(c, d) * turn(d, a, b);

/** Every pair, shortest first, and then by lowest indices. */
export function pairsByLength(points) {
  const at = exact(points);
  const pairs = at.flatMap((p, i) => at.slice(i + 1).map((q, k) => ({ i, j: i + 1 + k, length: squared(p, q) })));
  return pairs.sort((a, b) => order(a.length, b.length));
}

/** The first of each group of equal points, by x and then y. */
export function distinctInOrder(points) {
  const compare = (i, j) => order(points[i][0], points[j][0]) || order(points[i][1], points[j][1]);
  return range(points.length)
    .sort(compare)
    .filter((i, k, sorted) => k === 0 || compare(sorted[k - 1], i) !== 0);
}

/** Gift wrapping. */
export function hullOf(points) {
  const at = exact(points);
  const distinct = distinctInOrder(points);
  if (distinct.length < 3) return distinct;
  const hull = [distinct[0]];
  for (;;) {
    const from = at[hull.at(-1)];
    const next = distinct.reduce((best, i) => {
      const side = turn(from, at[best], at[i]);
      return side < 0n || (side === 0n && squared(from, at[i]) > squared(from, at[best])) ? i : best;
    });
    if (next === hull[0]) return hull;
    hull.push(next);
  }
}

/** Each makes one point of a set from a source of random numbers. */
export const shapes = {
  uniform: (random) => [random(), random()],
  'a coarse lattice': (random) => [Math.floor(7 * random()) - 3, -Math.floor(7 * random())],
  'a lattice of tenths': (random) => [Math.floor(12 * random()) / 10, Math.floor(12 * random()) / 10],
  'a turned lattice': (random) => {
    const [i, j] = [Math.floor(9 * random()), Math.floor(9 * random())];
    return [0.8 * i - 0.6 * j, 0.6 * i + 0.8 * j];
  },
  'an upright line': (random) => [3, Math.floor(99 * random())],
  'a level line': (random) => [Math.floor(99 * random()), 0],
  'a falling line': (random) => [Math.floor(99 * random())].flatMap((i) => [i, -2 * i]),
  'nearly a line': (random) => [Math.floor(99 * random())].flatMap((i) => [4 * i, 100 + i / 3]),
  'nearly a circle': (random) => [Math.floor(90 * random())].flatMap((i) => [Math.cos(i), Math.sin(i)]),
  'one circle and its centre': (random) => {
    const [a, b] = [
      [0, 65],
      [16, 63],
      [25, 60],
      [33, 56],
      [39, 52],
      [0, 0],
    ][Math.floor(6 * random())];
    return (random() < 0.5 ? [a, b] : [b, a]).map((value) => (random() < 0.5 ? value : -value));
  },
  'a cluster far from the origin': (random) => [1e9 + 1e-5 * random(), -1e9 + 1e-5 * random()],
  'tiny coordinates': (random) => [1e-120 * random(), 1e-120 * random()],
  'huge coordinates': (random) => [1e120 * random(), 1e120 * random()],
  'every scale at once': (random) => [0, 1].map(() => (random() - 0.5) * 10 ** Math.floor(240 * random() - 120)),
  'a huge x and a tiny y': (random) => [1e120 * random(), 1e-120 * random()],
  'the ends of the doubles': (random) =>
    [0, 1].map(() => (Math.floor(7 * random()) - 3) * [5e-324, 1e-200, 1, 5e307][Math.floor(4 * random())]),
};

export function pointsOf(shape, count, seed = 1) {
  const random = seededRandom(seed);
  return range(count).map(() => shapes[shape](random));
}

/** Checks the smallest sets, and then random ones of up to `max` points. */
export function forPointSets(shape, { min = 0, max = 70, runs = 12 }, check) {
  for (let count = min; count <= 5; count++) check(pointsOf(shape, count));
  const sizes = fc.noBias(fc.integer({ min: 4, max }));
  const property = fc.property(sizes, fc.nat(), (count, seed) => void check(pointsOf(shape, count, seed)));
  fc.assert(property, { seed: 6, numRuns: runs });
}

export function expectRefusal(code, message, call) {
  expect(call).toThrow(
    expect.objectContaining({ name: 'DivconqError', code, message: expect.stringMatching(message) }),
  );
}
