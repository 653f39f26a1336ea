import { seededRandom } from '@divconq/core/internal';
import { expect, test } from 'vitest';
import { closestPair } from '../src/index.js';
import { forPointSets, pairsByLength, range, shapes } from './oracle.js';

const fastWays = [{}, { algorithm: 'divide-and-conquer' }, { algorithm: 'rabin', seed: 5 }];
const ways = [...fastWays, { cutoff: 3 }, { algorithm: 'divide-and-conquer', cutoff: 9 }, { algorithm: 'brute-force' }];

function expectClosest(points) {
  const [{ i, j }] = pairsByLength(points);
  const distance = Math.hypot(...points[i].map((value, k) => value - points[j][k]));
  for (const options of ways) {
    const pair = closestPair(points, options);
    expect([pair.i, pair.j], JSON.stringify(options)).toEqual([i, j]);
    if (pair.distance !== distance) expect(pair.distance / distance).toBeCloseTo(1, 14);
  }
}

const withoutRepeats = (points) => [...new Map(points.map((point) => [String(point), point])).values()];

test.each(Object.keys(shapes))('every algorithm finds the lowest closest pair of %s', (shape) => {
  forPointSets(shape, { min: 2, max: 100, runs: 8 }, (points) => {
    expectClosest(points);
    if (withoutRepeats(points).length > 1) expectClosest(withoutRepeats(points));
  });
});

test.each([1, 3, 4, 40])('every algorithm works in %i dimensions', (dimensions) => {
  const random = seededRandom(dimensions);
  const count = dimensions > 4 ? 60 : 200;
  for (const coordinate of [
    random,
    () => Math.floor(9 * random()),
    (k) => (k === 0 && dimensions > 1 ? 2 : random()),
  ]) {
    expectClosest(withoutRepeats(range(count).map(() => range(dimensions).map(coordinate))));
  }
});

test('a pair that straddles the cuts of several axes is found', () => {
  const random = seededRandom(3);
  for (const seed of range(40)) {
    const points = withoutRepeats(range(300).map(() => [0, 0, 0, 0].map(() => 4 * Math.floor(5 * random()))));
    points.push(points[seed].map((value) => value + Math.floor(3 * random()) - 1.25));
    const expected = closestPair(points, { algorithm: 'brute-force' });
    for (const options of fastWays) expect(closestPair(points, options)).toEqual(expected);
  }
});

test('distances that round to the same double are told apart', () => {
  const points = [
    [0, 0],
    [1, 2 ** -40],
    [10, 0],
    [11, 0],
  ];
  for (const options of ways) expect(closestPair(points, options)).toEqual({ i: 2, j: 3, distance: 1 });
});

test.each([
  ['equal points', (i) => [i < 2 ? i : 7, 7], { i: 2, j: 3, distance: 0 }],
  ['points on an upright line', (i) => [0, -i * i], { i: 0, j: 1, distance: 1 }],
  ['a coplanar grid', (i) => [5, i % 200, Math.floor(i / 200)], { i: 0, j: 1, distance: 1 }],
  ['points that differ only in z', (i) => [1, 1, i % 2 ? -i : i], { i: 0, j: 1, distance: 1 }],
])('thousands of %s are no trouble', (_, point, expected) => {
  const points = range(30000).map(point);
  for (const options of fastWays) expect(closestPair(points, options)).toEqual(expected);
});
