import { type DelaunayOptions, triangulate } from '../delaunay/delaunay.js';
import { composite } from '../points/composite.js';
import { type Accessors, type Points, readPlanarPoints, requirePair } from '../points/read.js';
import { EdgeList } from './edge-list.js';

/**
 * For each point, the index of its nearest other point. Distances are compared exactly, and a tie goes to the lowest
 * index. The options are the triangulation's. O(n log n). At most 2^26 points.
 *
 * @example
 * nearestNeighbors([[0, 0], [1, 0], [5, 0]]); // Uint32Array [1, 0, 1]
 * @throws As `delaunay`, and `INVALID_ARGUMENT` for a single point.
 */
export function nearestNeighbors(points: Points, options?: DelaunayOptions): Uint32Array;
export function nearestNeighbors<T>(points: ArrayLike<T>, options: DelaunayOptions & Accessors<T>): Uint32Array;
export function nearestNeighbors(points: unknown, options?: DelaunayOptions): Uint32Array {
  const caller = 'nearestNeighbors';
  const input = readPlanarPoints(caller, points, options);
  const count = input.indices.length;
  if (count > 0) requirePair(caller, count);
  return composite(caller, input, options, () => {
    const { mesh, copies } = triangulate(caller, input, options);
    const edges = new EdgeList(input.coordinates, mesh);
    const { ends } = edges;
    const shortest = new Int32Array(count).fill(-1);
    for (let k = 0; k < ends.length; k++) edges.keepShorter(shortest, ends[k], k >> 1);

    const nearest = new Uint32Array(count);
    for (let i = 0; i < count; i++)
      if (shortest[i] >= 0) nearest[i] = ends[2 * shortest[i]] + ends[2 * shortest[i] + 1] - i;
    // Backwards, so that a first point is left with its earliest copy.
    for (let k = copies.length - 2; k >= 0; k -= 2) {
      nearest[copies[k]] = copies[k + 1];
      nearest[copies[k + 1]] = copies[k];
    }
    return nearest;
  });
}
