import type { AlgorithmDefinition } from '@divconq/core';
import { sortedIndices } from '../../points/cloud.js';
import { annotator } from '../../points/detail.js';
import { ClosestSoFar } from '../closest-so-far.js';
import type { ClosestPairProblem, Pair, StripDetail } from '../problem.js';
import { searchStrip } from '../strip.js';

/** A problem whose `indices` are in order of x. The outermost step sorts; the others inherit both orders. */
interface Sorted extends ClosestPairProblem {
  readonly byY: number[];
}

/**
 * Shamos and Hoey's method. Split at the median x, and let δ be the lesser of the halves' closest distances. A closer
 * pair must straddle the line, inside the strip that reaches δ to each side of it.
 *
 *        ·    ¦ · |   ¦   ·
 *      ·   ·  ¦  ·|·  ¦      ·
 *         ·   ¦   | · ¦  ·
 *             ←δ→ ←δ→
 */
export const divideAndConquer: AlgorithmDefinition<ClosestPairProblem, Pair> = {
  name: 'divide-and-conquer',
  recurrence: 'T(n) = 2T(n/2) + n',
  cutoff: 3,
  run(problem, context) {
    const { coordinates, dimensions, indices: byX, byY } = 'byY' in problem ? (problem as Sorted) : sort(problem);
    const yAxis = Math.min(1, dimensions - 1);
    const x = (i: number): number => coordinates[i * dimensions];
    const y = (i: number): number => coordinates[i * dimensions + yAxis];
    const middle = byX.length >> 1;
    const median = byX[middle];
    const line = x(median);
    const isLeft = (i: number): boolean => (x(i) - line || y(i) - y(median) || i - median) < 0;
    const left: Sorted = { coordinates, dimensions, indices: byX.subarray(0, middle), byY: byY.filter(isLeft) };
    const right: Sorted = {
      coordinates,
      dimensions,
      indices: byX.subarray(middle),
      byY: byY.filter((i) => !isLeft(i)),
    };

    const best = new ClosestSoFar(problem);
    for (const { i, j } of [context.recurse(left, 'left'), context.recurse(right, 'right')]) best.offer(i, j);
    const { distance: delta, reach } = best;
    const inStrip = (i: number): boolean => Math.abs(x(i) - line) <= reach;
    if (delta > 0) searchStrip(best, left.byY.filter(inStrip), right.byY.filter(inStrip), yAxis);

    const pair = best.finish();
    annotator<StripDetail>(problem, context)?.({ line, delta, strip: byY.filter(inStrip), pair: { ...pair } });
    return pair;
  },
};

const sort = (problem: ClosestPairProblem): Sorted => ({
  ...problem,
  indices: sortedIndices(problem, 0, problem.dimensions),
  byY: Array.from(sortedIndices(problem, 1, problem.dimensions)),
});
