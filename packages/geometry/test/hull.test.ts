import { createTrace } from '@divconq/core';
import { expect, test } from 'vitest';
import { convexHull, farthestPair } from '../src/index.js';
import { distinctInOrder, forPointSets, hullOf, pairsByLength, pointsOf, range, shapes } from './oracle.js';

const ways = [{}, { cutoff: 10 }, ...['merge', 'quickhull', 'monotone-chain'].map((algorithm) => ({ algorithm }))];

test.each(Object.keys(shapes))('every algorithm gives the corners of %s from the least', (shape) => {
  forPointSets(shape, { max: 200 }, (points) => {
    const expected = Uint32Array.from(hullOf(points));
    for (const options of ways) expect(convexHull(points, options), JSON.stringify(options)).toEqual(expected);
  });
});

test.each(Object.keys(shapes))('the farthest pair of %s has the lowest indices', (shape) => {
  forPointSets(shape, { min: 2, max: 40, runs: 25 }, (points) => {
    const pairs = pairsByLength(points);
    const { i, j } = pairs.find(({ length }) => length === pairs.at(-1).length);
    expect(farthestPair(points)).toMatchObject({ i, j });
  });
});

test('equal points have one corner, and are the farthest pair', () => {
  const points = [
    [0, 2],
    [-0, 2],
    [0, 2],
  ];
  expect(convexHull(points)).toEqual(Uint32Array.of(0));
  expect(farthestPair(points)).toEqual({ i: 0, j: 1, distance: 0 });
});

test('the first of equal points stands for all in a large input too', () => {
  const points = pointsOf('nearly a circle', 9000);
  expect(new Set(convexHull(points))).toEqual(new Set(distinctInOrder(points)));
});

test('quickhull survives a hull that it can only peel a corner at a time', () => {
  const points = range(640).map((i) => [2 ** (i - 320), 4 ** (i - 320)]);
  expect(Array.from(convexHull(points, { algorithm: 'quickhull' }))).toEqual(range(640));
});

test("'auto' stops peeling after a few steps", () => {
  const points = range(640).map((i) => [2 ** (i - 320), 4 ** (i - 320)]);
  const trace = createTrace();
  expect(Array.from(convexHull(points, { trace }))).toEqual(range(640));
  expect(trace.root.label).toBe('quickhull');
  expect(trace.nodeCount).toBeLessThan(32);
});
