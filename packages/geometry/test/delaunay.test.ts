import { expect, test } from 'vitest';
import { delaunay } from '../src/index.js';
import {
  distinctInOrder,
  exact,
  forPointSets,
  hullOf,
  inCircle,
  pointsOf,
  range,
  shapes,
  squared,
  turn,
} from './oracle.js';

const next = (e) => (e % 3 === 2 ? e - 2 : e + 1);
const corners = (triangles) => range(triangles.length / 3).map((t) => Array.from(triangles.subarray(3 * t, 3 * t + 3)));
const asSet = (triangles) =>
  corners(triangles)
    .map((triangle) => String(triangle.sort()))
    .sort();

function expectDelaunay(points, { triangles, halfedges, boundary }) {
  const at = exact(points);
  const distinct = distinctInOrder(points);
  const hull = hullOf(points);
  if (hull.length < 3) {
    expect([triangles.length, halfedges.length, Array.from(boundary)]).toEqual([0, 0, distinct]);
    return;
  }
  expect(new Set(triangles)).toEqual(new Set(distinct));
  expect(triangles.length / 3).toBe(2 * distinct.length - 2 - boundary.length);
  expect(boundary[0]).toBe(hull[0]);
  expect(Array.from(boundary).filter((i) => hull.includes(i))).toEqual(hull);

  const outer = range(triangles.length).filter((e) => halfedges[e] === -1);
  expect(outer.map((e) => `${triangles[e]} ${triangles[next(e)]}`).sort()).toEqual(
    Array.from(boundary, (i, k) => `${i} ${boundary[(k + 1) % boundary.length]}`).sort(),
  );
  const faulty = range(triangles.length).filter((e) => {
    const [a, b, c] = [e, next(e), next(next(e))].map((edge) => at[triangles[edge]]);
    const twin = halfedges[e];
    if (turn(a, b, c) <= 0n) return true;
    if (twin < 0) return at.some((p) => turn(a, b, p) < 0n);
    const isTwin = halfedges[twin] === e && triangles[twin] === triangles[next(e)];
    return !isTwin || inCircle(a, b, c, at[triangles[next(next(twin))]]) > 0n;
  });
  expect(faulty).toEqual([]);
}

test.each(Object.keys(shapes))('the kernel and the plain step give one Delaunay triangulation of %s', (shape) => {
  forPointSets(shape, { max: 160, runs: 8 }, (points) => {
    const result = delaunay(points);
    expectDelaunay(points, result);
    const stepwise = delaunay(points, { algorithm: 'guibas-stolfi' });
    expectDelaunay(points, stepwise);
    expect(asSet(stepwise.triangles)).toEqual(asSet(result.triangles));
    expect(asSet(delaunay(points, { cutoff: 12 }).triangles)).toEqual(asSet(result.triangles));
  });
});

test.each(['uniform', 'a cluster far from the origin'])('thousands of points of %s are triangulated', (shape) => {
  const points = pointsOf(shape, 5000);
  expectDelaunay(points, delaunay(points));
});

test.each(Object.keys(shapes))('neighbors and nearest agree with brute force on %s', (shape) => {
  forPointSets(shape, { min: 1, runs: 4 }, (points) => {
    const { triangles, boundary, neighbors, nearest } = delaunay(points);
    const groups = triangles.length
      ? corners(triangles)
      : range(boundary.length - 1).map((k) => [boundary[k], boundary[k + 1]]);
    for (const i of range(points.length)) {
      const expected = new Set(
        groups
          .filter((group) => group.includes(i))
          .flat()
          .filter((j) => j !== i),
      );
      expect(Array.from(neighbors(i)).sort()).toEqual([...expected].sort());
    }
    const queries = pointsOf(shape, 6, 99).flatMap(([x, y]) => [
      [x, y],
      [x + 0.5, y + 0.5],
    ]);
    for (const query of queries) {
      const [from, ...at] = exact([query, ...points]);
      const expected = at.reduce((best, p, i) => (squared(from, p) < squared(from, at[best]) ? i : best), 0);
      expect(nearest(...query)).toBe(expected);
    }
  });
});

test('neighbors run counter-clockwise, on the boundary from one side to the other', () => {
  const { neighbors } = delaunay([
    [0, 0],
    [2, 0],
    [0, 2],
    [-2, 0],
    [0, -2],
  ]);
  expect([...neighbors(0), ...neighbors(0)].join('')).toContain('1234');
  expect(neighbors(1)).toEqual(Uint32Array.of(2, 0, 4));
});

test('a result is untouched by later calls and by changes to the input', () => {
  const flat = Float64Array.from(pointsOf('uniform', 50).flat());
  const [x, y] = flat.subarray(14);
  const result = delaunay(flat);
  const before = structuredClone([result.triangles, result.halfedges, result.boundary]);
  flat.fill(0);
  delaunay(pointsOf('a turned lattice', 50));
  expect([result.triangles, result.halfedges, result.boundary]).toEqual(before);
  expect(result.nearest(x, y)).toBe(7);
});
