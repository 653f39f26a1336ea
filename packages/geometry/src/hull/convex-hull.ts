import type { OperationOptions } from '@divconq/core';
import { allocate } from '@divconq/core/internal';
import { withoutCopies } from '../points/copies.js';
import type { SpatialSet } from '../points/point-set.js';
import { type Accessors, type Points, readPlanarPoints } from '../points/read.js';
import { planarHull } from './operation.js';
import type { Corners, HullProblem } from './problem.js';

/** The options of `convexHull` and `farthestPair`. */
export type HullOptions = OperationOptions<HullProblem, Corners, 'merge' | 'quickhull' | 'monotone-chain'>;

/**
 * The indices of the convex hull's corners, counter-clockwise from the least point by x, then y. Points along an edge
 * are left out, and of equal points the first stands for all. O(n log n). At most 2^26 points.
 *
 * @example
 * convexHull([[0, 0], [2, 0], [1, 1], [2, 2], [0, 2]]); // Uint32Array [0, 1, 3, 4]
 * @throws `INVALID_ARGUMENT` for a coordinate that is not finite; `SHAPE_MISMATCH` for a row or a flat array of the
 * wrong length.
 */
export function convexHull(points: Points, options?: HullOptions): Uint32Array;
export function convexHull<T>(points: ArrayLike<T>, options: HullOptions & Accessors<T>): Uint32Array;
export function convexHull(points: unknown, options?: HullOptions): Uint32Array {
  return hullOf('convexHull', readPlanarPoints('convexHull', points, options), options);
}

export const hullOf = (caller: string, input: SpatialSet, options: HullOptions | undefined): Uint32Array =>
  allocate(caller, () => new Uint32Array(planarHull.solve(withoutCopies(input).distinct, options, caller)));
