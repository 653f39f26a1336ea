import type { AlgorithmDefinition } from '@divconq/core';
import { seededRandom } from '@divconq/core/internal';
import { powerOfTwoNear } from '../../exact/range.js';
import { emptyTable, hashPoint, wordsOf } from '../../points/copies.js';
import { annotator } from '../../points/detail.js';
import { ClosestSoFar } from '../closest-so-far.js';
import type { ClosestPairProblem, GridDetail, Pair } from '../problem.js';

/**
 * Rabin's method. The closest of n random pairs is so close that a grid with cells of that size is expected to put only
 * O(n) pairs in the same or adjacent cells, and the closest pair of all is one of them.
 */
export const rabin: AlgorithmDefinition<ClosestPairProblem, Pair> = {
  name: 'rabin',
  recurrence: 'T(n) = T(n-1) + 1',
  cutoff: 3,
  run(problem, context) {
    const { indices, seed } = problem;
    const n = indices.length;
    const random = seededRandom(seed);
    const best = new ClosestSoFar(problem);
    for (let k = 0; k < n && !best.foundEqual; k++) {
      best.offer(indices[k], indices[(k + 1 + Math.floor(random() * (n - 1))) % n]);
    }
    const sampled = best.pair;

    // With a power of two, a point's cell is found without rounding.
    const cellSize = best.foundEqual ? 0 : 2 * powerOfTwoNear(best.reach);
    if (cellSize > 0) searchGrid(best, cellSize);
    const pair = best.finish();
    annotator<GridDetail>(problem, context)?.({ sampled, cellSize, pair: { ...pair } });
    return pair;
  },
};

/** Adds the points to a hashed grid one by one, offering each with those already in the cells within its reach. */
function searchGrid(best: ClosestSoFar, cellSize: number): void {
  const { coordinates, dimensions, indices } = best.points;
  // Past this many axes, a cell would have more neighbours than there are points.
  const axes = cellSize < Infinity ? Math.min(dimensions, Math.floor(Math.log(indices.length) / Math.log(3))) : 0;
  const cell = new Float64Array(axes);
  const words = wordsOf(cell);
  const lastInBucket = emptyTable(indices.length);
  const earlier = new Int32Array(indices.length + 1);
  const bucket = (): number => hashPoint(words, axes, 0) & (lastInBucket.length - 1);

  /** Leaves `cell` at the point's own. */
  const visitCells = (i: number, axis: number): void => {
    if (axis === axes) {
      for (let entry = lastInBucket[bucket()]; entry > 0; entry = earlier[entry]) best.offer(i, indices[entry - 1]);
      return;
    }
    const value = coordinates[i * dimensions + axis];
    const own = Math.floor(value / cellSize);
    // Where the quotient overflows, no other double is within reach, so the value itself can name the cell.
    if (!Number.isFinite(own)) return visit(i, axis, value);
    if ((value - best.reach) / cellSize < own) visit(i, axis, own - 1);
    if ((value + best.reach) / cellSize >= own + 1 && own + 1 > own) visit(i, axis, own + 1);
    visit(i, axis, own);
  };
  const visit = (i: number, axis: number, position: number): void => {
    cell[axis] = position;
    visitCells(i, axis + 1);
  };

  for (let k = 0; k < indices.length && !best.foundEqual; k++) {
    visitCells(indices[k], 0);
    const own = bucket();
    earlier[k + 1] = lastInBucket[own];
    lastInBucket[own] = k + 1;
  }
}
