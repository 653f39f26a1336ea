import { distance, exactOrder, roughOrder } from '../exact/distances.js';
import type { Sign } from '../exact/range.js';
import type { PointSet } from '../points/point-set.js';
import type { Adjacency } from './adjacency.js';

/**
 * The point nearest to (x, y), the lowest of several. In a Delaunay triangulation any other point has a neighbour that
 * is nearer, so a walk from the best of ∛n samples gets there.
 */
export function nearestPoint(
  { coordinates, indices }: PointSet,
  { starts, neighbors }: Adjacency,
  x: number,
  y: number,
): number {
  const trio = Float64Array.of(x, y, 0, 0, 0, 0);
  const compare = (a: number, b: number): Sign => {
    for (let axis = 0; axis < 2; axis++) {
      trio[2 + axis] = coordinates[2 * a + axis];
      trio[4 + axis] = coordinates[2 * b + axis];
    }
    return roughOrder(distance(trio, 2, 0, 1), distance(trio, 2, 0, 2)) || exactOrder(trio, 2, 0, 1, 0, 2);
  };

  let best = indices[0];
  const stride = Math.ceil(indices.length ** (2 / 3));
  for (let k = stride; k < indices.length; k += stride) if (compare(indices[k], best) < 0) best = indices[k];
  for (let from = -1; from !== best;) {
    from = best;
    for (let k = starts[from]; k < starts[from + 1]; k++) if (compare(neighbors[k], best) < 0) best = neighbors[k];
  }

  // Points that tie lie on an empty circle, and edges join them all round it.
  const tied = new Set([best]);
  for (const i of tied) {
    for (let k = starts[i]; k < starts[i + 1]; k++) if (compare(neighbors[k], i) === 0) tied.add(neighbors[k]);
    best = Math.min(best, i);
  }
  return best;
}
