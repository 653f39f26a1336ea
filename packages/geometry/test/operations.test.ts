import { createTrace, defineAlgorithm } from '@divconq/core';
import { checkAlgorithm } from '@divconq/core/testing';
import { expect, test } from 'vitest';
import {
  closestPair,
  closestPairSearch,
  convexHull,
  delaunay,
  planarHull,
  triangulation,
  voronoi,
} from '../src/index.js';
import { expectRefusal, pointsOf, range } from './oracle.js';

const points = pointsOf('uniform', 64);
const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];

function stepsOf(run, algorithm) {
  const trace = createTrace();
  run(points, { algorithm, trace });
  const steps = nodesOf(structuredClone(trace.root)).filter(({ kind }) => kind === 'step');
  expect(steps[0].detail.points.length).toBe(64);
  return steps;
}

const builtIn = [closestPairSearch, planarHull, triangulation].flatMap(({ algorithms }) => algorithms);

test.each(builtIn)('$name passes the test kit', (algorithm) => {
  expect(checkAlgorithm(algorithm)).toMatchObject({ ok: true, failures: [] });
});

test('the closest pair notes its dividing line and strip', () => {
  for (const { detail, children } of stepsOf(closestPair, 'divide-and-conquer')) {
    const [left, right] = children.map((child) => child.detail);
    expect(left.points.every((i) => points[i][0] <= detail.line)).toBe(true);
    expect(right.points.every((i) => points[i][0] >= detail.line)).toBe(true);
    expect(detail.delta).toBe(Math.min(left.pair.distance, right.pair.distance));
    const strip = detail.points.filter((i) => Math.abs(points[i][0] - detail.line) <= detail.delta);
    expect(detail.strip).toEqual(strip.sort((i, j) => points[i][1] - points[j][1]));
  }
});

test("Rabin's grid notes its sample and a cell that holds it", () => {
  const [{ detail }] = stepsOf(closestPair, 'rabin');
  expect(detail.cellSize).toBeGreaterThan(detail.sampled.distance);
  expect(detail.pair).toEqual(closestPair(points));
});

test('the merged hull notes tangents that are edges of it', () => {
  for (const { detail, children } of stepsOf(convexHull, 'merge')) {
    const after = (i) => detail.hull[(detail.hull.indexOf(i) + 1) % detail.hull.length];
    expect(after(detail.lowerTangent[0])).toBe(detail.lowerTangent[1]);
    expect(after(detail.upperTangent[1])).toBe(detail.upperTangent[0]);
    for (const side of [0, 1]) {
      expect(children[side].detail.hull).toEqual(
        expect.arrayContaining([detail.lowerTangent[side], detail.upperTangent[side]]),
      );
    }
  }
});

test('quickhull notes chords and apexes that are corners', () => {
  const corners = Array.from(convexHull(points));
  for (const { detail } of stepsOf(convexHull, 'quickhull')) {
    expect(corners).toEqual(expect.arrayContaining([...detail.chord, ...detail.apexes]));
  }
});

test("replaying a seam on the halves' edges gives the whole's, and the cuts alternate", () => {
  const name = (a, b) => `${Math.min(a, b)} ${Math.max(a, b)}`;
  const namesOf = ({ edges }) => range(edges.length / 2).map((e) => name(edges[2 * e], edges[2 * e + 1]));
  for (const { detail, children } of stepsOf(delaunay, 'guibas-stolfi')) {
    const edges = new Set(children.flatMap((child) => namesOf(child.detail)));
    for (const { action, from, to } of detail.seam) {
      if (action === 'add') edges.add(name(from, to));
      else expect(edges.delete(name(from, to))).toBe(true);
    }
    expect(edges).toEqual(new Set(namesOf(detail)));
    expect(children[0].detail.axis).not.toBe(detail.axis);
  }
});

test('a function built on an operation shows it beneath itself', () => {
  const trace = createTrace();
  voronoi(points, { bounds: [0, 0, 1, 1], trace });
  expect(trace.root).toMatchObject({
    label: 'voronoi',
    children: [{ kind: 'kernel', detail: { engine: globalThis.WebAssembly ? 'webassembly' : 'typescript' } }],
  });
});

const outside = (operation, run) => defineAlgorithm(operation, { name: 'outside', run });

test("an outside algorithm's result is put in the usual form", () => {
  const pair = closestPair(points);
  const reversed = outside(closestPairSearch, () => ({ i: pair.j, j: pair.i, distance: 0 }));
  expect(closestPair(points, { algorithm: reversed })).toEqual(pair);

  const hull = convexHull(points);
  const turned = outside(planarHull, () => [...hull.slice(2), ...hull.slice(0, 2)]);
  expect(convexHull(points, { algorithm: turned })).toEqual(hull);

  const { triangles, halfedges, boundary } = delaunay(points);
  const bare = outside(triangulation, (problem) => ({ triangles: Array.from(triangulation.solve(problem).triangles) }));
  expect(delaunay(points, { algorithm: bare })).toMatchObject({ triangles, halfedges, boundary });
  expect(checkAlgorithm(bare).ok).toBe(true);
});

test('a malformed outside result is refused', () => {
  const refuses = (run, operation, result) =>
    expectRefusal('INVALID_ARGUMENT', /^algorithm "outside"/, () =>
      run(points, { algorithm: outside(operation, () => result) }),
    );
  for (const result of [undefined, { i: 0, j: 0 }, { i: 0, j: 64 }]) refuses(closestPair, closestPairSearch, result);
  for (const result of [null, [0, 1, 0.5]]) refuses(convexHull, planarHull, result);
  const { triangles } = delaunay(points);
  for (const wrong of [undefined, [], [0, 1], triangles.slice(0, 30), triangles.toReversed()]) {
    refuses(delaunay, triangulation, { triangles: wrong });
  }
});

test('the test kit catches a wrong answer to each operation', () => {
  const stretched = ({ coordinates, indices }) => ({
    coordinates: coordinates.map((value, k) => (k % 2 ? 8 : 1) * value),
    indices,
  });
  const wrong = [
    outside(closestPairSearch, ({ indices: [i, j] }) => ({ i, j })),
    outside(planarHull, (problem) => planarHull.solve(problem).slice(1)),
    outside(triangulation, (problem) => triangulation.solve(stretched(problem))),
  ];
  for (const algorithm of wrong) expect(checkAlgorithm(algorithm).ok).toBe(false);
});
