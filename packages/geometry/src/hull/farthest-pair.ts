import type { Pair } from '../closest-pair/problem.js';
import { distance, exactOrder, indexOrder, roughOrder } from '../exact/distances.js';
import { crossSign } from '../exact/predicates.js';
import { composite } from '../points/composite.js';
import { type Accessors, type Points, readPlanarPoints, requirePair } from '../points/read.js';
import { hullOf, type HullOptions } from './convex-hull.js';

/**
 * The two points of the plane that are farthest apart, by rotating calipers round the hull. Distances are compared
 * exactly, and a tie goes to the lowest indices. The options are the hull's. O(n log n). At most 2^26 points.
 *
 * @example
 * farthestPair([[0, 0], [1, 1], [3, 4]]); // { i: 0, j: 2, distance: 5 }
 * @throws As `convexHull`, and `INVALID_ARGUMENT` for fewer than two points.
 */
export function farthestPair(points: Points, options?: HullOptions): Pair;
export function farthestPair<T>(points: ArrayLike<T>, options: HullOptions & Accessors<T>): Pair;
export function farthestPair(points: unknown, options?: HullOptions): Pair {
  const caller = 'farthestPair';
  const input = readPlanarPoints(caller, points, options);
  requirePair(caller, input.indices.length);
  return composite(caller, input, options, () => diameter(input.coordinates, hullOf(caller, input, options)));
}

/** Tries each pair of corners that two parallel lines can touch from outside. */
function diameter(xy: Float64Array, hull: Uint32Array): Pair {
  // The answer if all points are equal, and otherwise beaten or met again.
  let best: Pair = { i: 0, j: 1, distance: distance(xy, 2, 0, 1) };
  const offer = (a: number, b: number): void => {
    const length = distance(xy, 2, a, b);
    const { i, j } = best;
    const order = roughOrder(length, best.distance) || exactOrder(xy, 2, a, b, i, j) || indexOrder(i, j, a, b);
    if (order > 0) best = { i: Math.min(a, b), j: Math.max(a, b), distance: length };
  };
  if (hull.length < 2) return best;

  const corner = (k: number): number => hull[k % hull.length];
  for (let near = 0, far = 1; near < hull.length; near++) {
    offer(corner(near), corner(far));
    while (
      far < near + hull.length &&
      crossSign(xy, corner(near), corner(near + 1), corner(far), corner(far + 1)) > 0
    ) {
      offer(corner(near), corner(++far));
    }
    far = Math.max(far, near + 2);
  }
  return best;
}
