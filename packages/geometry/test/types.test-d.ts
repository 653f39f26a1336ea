import { defineAlgorithm } from '@divconq/core';
import { expectTypeOf, test } from 'vitest';
import { closestPair, convexHull, delaunay, type Pair, planarHull, voronoi } from '../src/index.js';

test('other objects than points need accessors, which are typed by them', () => {
  const places = [{ lon: 0, lat: 0 }];
  expectTypeOf(closestPair(places, { x: (place) => place.lon, y: (place) => place.lat })).toEqualTypeOf<Pair>();
  // @ts-expect-error: there is no x or y
  delaunay(places);
});

test('options are checked', () => {
  // @ts-expect-error: that is no hull algorithm
  convexHull([0, 0], { algorithm: 'rabin' });
  // @ts-expect-error: bounds are required
  voronoi([0, 0], {});
});

test('an outside hull algorithm may return a plain array', () => {
  const algorithm = defineAlgorithm(planarHull, { name: 'first', run: ({ indices }) => [indices[0]] });
  expectTypeOf(convexHull([0, 0], { algorithm })).toEqualTypeOf<Uint32Array>();
});
