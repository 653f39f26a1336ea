import type { OperationOptions } from '@divconq/core';
import { allocate, invalidArgument, readInteger } from '@divconq/core/internal';
import { type DistinctPoints, withoutCopies } from '../points/copies.js';
import type { SpatialSet } from '../points/point-set.js';
import { type Accessors, type Points, readCoordinate, readPointsToKeep } from '../points/read.js';
import { type Adjacency, adjacencyOf } from './adjacency.js';
import { nearestPoint } from './nearest.js';
import { triangulation } from './operation.js';
import type { Triangulation, TriangulationProblem, TriangulationResult } from './problem.js';

/** The options of `delaunay`, and of the functions that build on it. */
export type DelaunayOptions = OperationOptions<TriangulationProblem, TriangulationResult, 'guibas-stolfi'>;

/** A Delaunay triangulation. The methods work unbound; the first call of either takes O(n) to index the arrays. */
export interface Delaunay extends Triangulation {
  /** The points joined to point i, counter-clockwise. A repeat of an earlier point has none. */
  neighbors(i: number): Uint32Array;
  /** The index of the point nearest to (x, y), the lowest of several. About O(∛n) for evenly spread points. */
  nearest(x: number, y: number): number;
}

/**
 * The Delaunay triangulation: no point lies inside the circle through the corners of any triangle. Every decision is
 * exact, and of equal points the first stands for all. O(n log n). At most 2^26 points.
 *
 * @example
 * const { triangles, nearest } = delaunay([[0, 0], [4, 0], [0, 4], [5, 5]]);
 * triangles.length / 3; // 2
 * nearest(4, 4); // 3
 * @throws `INVALID_ARGUMENT` for a coordinate that is not finite; `SHAPE_MISMATCH` for a row or a flat array of the
 * wrong length.
 */
export function delaunay(points: Points, options?: DelaunayOptions): Delaunay;
export function delaunay<T>(points: ArrayLike<T>, options: DelaunayOptions & Accessors<T>): Delaunay;
export function delaunay(points: unknown, options?: DelaunayOptions): Delaunay {
  const input = readPointsToKeep('delaunay', points, options);
  const count = input.indices.length;
  const { distinct, mesh } = triangulate('delaunay', input, options);
  let adjacency: Adjacency | undefined;
  const indexed = (caller: string): Adjacency => (adjacency ??= allocate(caller, () => adjacencyOf(mesh, count)));
  return {
    triangles: mesh.triangles,
    halfedges: mesh.halfedges,
    boundary: mesh.boundary,
    neighbors(i) {
      readInteger('neighbors', 'i', i, 0, count - 1);
      const { starts, neighbors } = indexed('neighbors');
      return neighbors.slice(starts[i], starts[i + 1]);
    },
    nearest(x, y) {
      if (count === 0) throw invalidArgument('nearest', 'the number of points', 'at least 1', count);
      return nearestPoint(
        distinct,
        indexed('nearest'),
        readCoordinate('nearest', 'x', x),
        readCoordinate('nearest', 'y', y),
      );
    },
  };
}

/** Triangulates the distinct points of a whole input. */
export const triangulate = (
  caller: string,
  input: SpatialSet,
  options: DelaunayOptions | undefined,
): DistinctPoints & { readonly mesh: Triangulation } =>
  allocate(caller, () => {
    const { distinct, copies } = withoutCopies(input);
    return { distinct, copies, mesh: triangulation.solve(distinct, options, caller) as Triangulation };
  });
