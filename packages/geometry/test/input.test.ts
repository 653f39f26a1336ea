import { describe, expect, test, vi } from 'vitest';
import * as geometry from '../src/index.js';
import { expectRefusal, pointsOf } from './oracle.js';

const { closestPair, convexHull, delaunay, farthestPair, nearestNeighbors, orientation, voronoi } = geometry;
const bounds = [0, 0, 1, 1];
const rows = pointsOf('uniform', 40).map((point) => point.map(Math.fround));
const names = [
  'closestPair',
  'farthestPair',
  'convexHull',
  'delaunay',
  'voronoi',
  'minimumSpanningTree',
  'nearestNeighbors',
];

describe.each(names)('%s', (name) => {
  const call = (points, options?) => {
    const result = geometry[name](points, { bounds, ...options });
    return result.cell?.(3) ?? result.triangles ?? result;
  };

  test('reads every form of points alike, and changes none', () => {
    const padded = Float64Array.from([NaN, ...rows.flat(), NaN]);
    const forms = [
      rows.flat(),
      Float32Array.from(rows.flat()),
      padded.subarray(1, -1),
      rows.map((row) => Float64Array.from(row)),
      rows.map(([x, y]) => ({ x, y, length: 5 })),
    ];
    const before = structuredClone(forms);
    for (const form of forms) expect(call(form)).toEqual(call(rows));
    expect(forms).toEqual(before);
    const places = rows.map(([lon, lat]) => ({ lon, lat }));
    expect(call(places, { x: (place) => place.lon, y: (_, i) => places[i].lat })).toEqual(call(rows));
  });

  test('lets an accessor call back into the library', () => {
    const x = (row) => (delaunay(rows), row[0]);
    expect(call(rows, { x, y: (row) => row[1] })).toEqual(call(rows));
  });

  test.each([
    [undefined, 'INVALID_ARGUMENT', /points must be an array/],
    [null, 'INVALID_ARGUMENT', /points must be an array/],
    ['0,0,1,1', 'INVALID_ARGUMENT', /points must be an array/],
    [new Set(rows), 'INVALID_ARGUMENT', /points must be an array/],
    [['0', '0'], 'INVALID_ARGUMENT', /points\[0\]/],
    [new Array(1e6), 'INVALID_ARGUMENT', /points\[0\]/],
    [[0, 0, 1n, 1], 'INVALID_ARGUMENT', /points\[2\] must be a finite number, got 1n/],
    [Float64Array.of(0, 0, 1, Infinity), 'INVALID_ARGUMENT', /points\[3\]/],
    [
      [
        [0, 0],
        [1, NaN],
      ],
      'INVALID_ARGUMENT',
      /points\[1\]\[1\]/,
    ],
    [[[0, 0], { x: 1, y: 1 }], 'INVALID_ARGUMENT', /points\[1\]/],
    [[{ x: 0, y: 0 }, null], 'INVALID_ARGUMENT', /points\[1\]/],
    [[{ x: 0, y: 0 }, { x: 1 }], 'INVALID_ARGUMENT', /the y of points\[1\]/],
    [[[0, 0], [1]], 'SHAPE_MISMATCH', /points\[1\] must have 2 coordinates, got 1/],
    [[[], []], 'SHAPE_MISMATCH', /points\[0\]/],
    [[1, 2, 3], 'SHAPE_MISMATCH', /a multiple of 2, got 3/],
    [{ length: 2 ** 40 }, 'LIMIT_EXCEEDED', /at most/],
    [{ length: 2 ** 27, 0: [0, 0] }, 'LIMIT_EXCEEDED', /at most 67108864/],
  ])('refuses bad points, case %#', (points, code, message) => {
    expectRefusal(code, new RegExp(`^${name}: .*${message.source}`), () => call(points));
  });

  test.each([
    { algorithm: 'fastest' },
    { cutoff: -1 },
    { trace: true },
    { x: 'lon', y: 'lat' },
    { x: () => 0 },
    { dimensions: 0.5 },
  ])('refuses the option %o', (options) =>
    expectRefusal('INVALID_ARGUMENT', new RegExp(Object.keys(options)[0] + '|options.y'), () => call(rows, options)),
  );

  test('reports a failed allocation, and works afterwards', () => {
    const expected = call(rows);
    vi.stubGlobal('Int32Array', function () {
      throw new RangeError('Array buffer allocation failed');
    });
    try {
      expectRefusal('LIMIT_EXCEEDED', /memory/, () => call([...rows, rows[0]]));
    } finally {
      vi.unstubAllGlobals();
    }
    expect(call(rows)).toEqual(expected);
  });
});

test('only the closest pair takes a third coordinate', () => {
  const space = [
    [0, 0, 0],
    [0, 0, 9],
    [0, 3, 13],
  ];
  const expected = { i: 1, j: 2, distance: 5 };
  expect(closestPair(space)).toEqual(expected);
  expect(closestPair(space.flat(), { dimensions: 3 })).toEqual(expected);
  expect(
    closestPair(
      space.map(([x, y, z]) => ({ x, y, z })),
      { dimensions: 3 },
    ),
  ).toEqual(expected);
  expect(closestPair(space, { x: (p) => p[0], y: (p) => p[1], z: (p) => p[2] })).toEqual(expected);
  expectRefusal('SHAPE_MISMATCH', /2 coordinates, got 3/, () => convexHull(space));
  expectRefusal('INVALID_ARGUMENT', /dimensions/, () => farthestPair(space.flat(), { dimensions: 3 }));
  expectRefusal('LIMIT_EXCEEDED', /dimensions/, () => closestPair(space.flat(), { dimensions: 1e9 }));
});

test('too few points are refused', () => {
  for (const run of [closestPair, farthestPair, nearestNeighbors]) {
    expectRefusal('INVALID_ARGUMENT', /at least 2, got 1/, () => run([[0, 0]]));
  }
  expectRefusal('INVALID_ARGUMENT', /at least 1/, () => delaunay([]).nearest(0, 0));
});

test('bad bounds, indices, seeds and coordinates are refused', () => {
  for (const box of [undefined, 'wide', [0, 0, 1], [0, 0, NaN, 1], [1, 0, 0, 1], [0, 1, 1, 1]]) {
    expectRefusal('INVALID_ARGUMENT', /bounds/, () => voronoi(rows, { bounds: box }));
  }
  expectRefusal('INVALID_ARGUMENT', /bounds/, () => voronoi(rows));
  for (const i of [undefined, -1, 0.5, 40, '1']) {
    expectRefusal('INVALID_ARGUMENT', /from 0 to 39/, () => voronoi(rows, { bounds }).cell(i));
    expectRefusal('INVALID_ARGUMENT', /from 0 to 39/, () => delaunay(rows).neighbors(i));
  }
  expectRefusal('INVALID_ARGUMENT', /nearest: y/, () => delaunay(rows).nearest(0));
  expectRefusal('INVALID_ARGUMENT', /seed/, () => closestPair(rows, { seed: 'a' }));
  expectRefusal('INVALID_ARGUMENT', /orientation: cy/, () => orientation(0, 0, 1, 1, 2, NaN));
});
