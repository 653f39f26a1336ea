import type { AlgorithmDefinition } from '@divconq/core';
import { turn } from '../../exact/predicates.js';
import { sortedIndices } from '../../points/cloud.js';
import { annotator } from '../../points/detail.js';
import type { Corners, HullDetail, HullProblem } from '../problem.js';

/** Andrew's form of Graham's scan: sort, then walk right and back, dropping each point that is not a left turn. */
export function scanHull(problem: HullProblem): number[] {
  const sorted = sortedIndices(problem, 0);
  if (sorted.length < 3) return Array.from(sorted);
  const hull: number[] = [];
  for (let pass = 0; pass < 2; pass++) {
    const start = hull.length;
    for (let k = 0; k < sorted.length; k++) {
      const point = sorted[pass === 0 ? k : sorted.length - 1 - k];
      while (
        hull.length >= start + 2 &&
        turn(problem.coordinates, hull[hull.length - 2], hull[hull.length - 1], point) <= 0
      ) {
        hull.pop();
      }
      hull.push(point);
    }
    // The other chain starts with this point.
    hull.pop();
  }
  return hull;
}

export const monotoneChain: AlgorithmDefinition<HullProblem, Corners> = {
  name: 'monotone-chain',
  recurrence: 'T(n) = 2T(n/2) + n',
  cutoff: Infinity,
  run(problem, context) {
    const hull = scanHull(problem);
    annotator<HullDetail>(problem, context)?.({ hull: [...hull] });
    return hull;
  },
};
