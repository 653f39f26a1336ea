import { expect, test } from 'vitest';
import { minimumSpanningTree, nearestNeighbors, voronoi } from '../src/index.js';
import { exact, forPointSets, pairsByLength, range, shapes, turn } from './oracle.js';

const distance = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]);

test.each(Object.keys(shapes))('the spanning tree and the nearest neighbours of %s are those of all pairs', (shape) => {
  forPointSets(shape, { min: 2, max: 60, runs: 8 }, (points) => {
    const pairs = pairsByLength(points);
    let labels = range(points.length);
    const kruskal = pairs.filter(({ i, j }) => {
      const [from, to] = [labels[i], labels[j]];
      if (from !== to) labels = labels.map((label) => (label === from ? to : label));
      return from !== to;
    });
    const { edges, totalLength } = minimumSpanningTree(points);
    const found = range(edges.length / 2).map((e) => `${edges[2 * e]} ${edges[2 * e + 1]}`);
    expect(found.sort()).toEqual(kruskal.map(({ i, j }) => `${i} ${j}`).sort());
    const length = kruskal.reduce((sum, { i, j }) => sum + distance(points[i], points[j]), 0);
    if (totalLength !== length) expect(totalLength / length).toBeCloseTo(1, 13);

    const nearest = points.map((_, k) => pairs.find(({ i, j }) => i === k || j === k)).map(({ i, j }, k) => i + j - k);
    expect(Array.from(nearestNeighbors(points))).toEqual(nearest);
  });
});

test('no points and one point have an empty tree', () => {
  for (const points of [[], [[1, 2]]])
    expect(minimumSpanningTree(points)).toEqual({ edges: new Uint32Array(0), totalLength: 0 });
  expect(nearestNeighbors([])).toEqual(new Uint32Array(0));
});

function expectCells(points, bounds) {
  const { cell } = voronoi(points, { bounds });
  const cells = points.map((_, i) => cell(i));
  const [low, high, ...corners] = exact([bounds.slice(0, 2), bounds.slice(2), ...cells.flat()]);
  let twiceArea = 0n;
  for (const { length } of cells) {
    const ring = corners.splice(0, length);
    twiceArea += ring.reduce((sum, p, k) => sum + turn(ring[0], p, ring[(k + 1) % length]), 0n);
  }
  expect(twiceArea).toBe(2n * (high[0] - low[0]) * (high[1] - low[1]));

  const slack = 1e-12 * distance(bounds, bounds.slice(2)) + 4e-16 * Math.max(...bounds.map(Math.abs)) + 2e-323;
  const strays = cells.flatMap((ring, i) =>
    ring.filter(([x, y]) => {
      const least = Math.min(...points.map((p) => distance([x, y], p)));
      const inBox = x >= bounds[0] && y >= bounds[1] && x <= bounds[2] && y <= bounds[3];
      return !inBox || distance([x, y], points[i]) > least * (1 + 1e-12) + slack;
    }),
  );
  expect(strays).toEqual([]);
}

test.each(Object.keys(shapes))('the Voronoi cells of %s belong to their points and fill any box exactly', (shape) => {
  forPointSets(shape, { min: 1, max: 50, runs: 10 }, (points) => {
    const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
    const [left, bottom, right, top] = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
    const size = Math.max(right - left, top - bottom) || 1;
    const boxes = [
      [left, bottom, right, top],
      [left - size, bottom - size, right + size, top + size],
      [left + size / 4, bottom + size / 3, left + size / 2, bottom + size / 2],
      [right + size, bottom - size, right + 2 * size, top],
      [-1, -1, 1, 1],
    ];
    for (const box of boxes)
      if (box.every(Number.isFinite) && box[0] < box[2] && box[1] < box[3]) expectCells(points, box);
  });
});

test('the cells of a grid are rectangles, with no sliver of an edge', () => {
  const { cell } = voronoi(
    range(100).map((i) => [(i % 10) / 10, Math.floor(i / 10) / 7]),
    { bounds: [-1, -1, 2, 2] },
  );
  expect(range(100).map((i) => cell(i).length)).toEqual(range(100).map(() => 4));
});

test('a repeat, and a point whose cell misses or only touches the box, get an empty cell', () => {
  const { cell } = voronoi(
    [
      [1, 1],
      [1, 1],
      [3, 1],
      [9, 1],
    ],
    { bounds: [0, 0, 2, 2] },
  );
  expect(range(4).map((i) => cell(i).length)).toEqual([4, 0, 0, 0]);
});

test('a cell with thousands of sides is clipped', () => {
  const ring = range(5000).map((i) => [Math.cos(i), Math.sin(i)]);
  const cell = voronoi([[0, 0], ...ring], { bounds: [0, -1, 1, 1] }).cell(0);
  const area = cell.reduce(
    (sum, [x, y], k) => sum + (x * cell.at(k + 1 - cell.length)[1] - y * cell.at(k + 1 - cell.length)[0]) / 2,
    0,
  );
  expect(area).toBeCloseTo(Math.PI / 8, 5);
});
