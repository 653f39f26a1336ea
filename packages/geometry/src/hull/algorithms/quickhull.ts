import type { AlgorithmDefinition } from '@divconq/core';
import { crossSign, turn } from '../../exact/predicates.js';
import { annotator } from '../../points/detail.js';
import { extremePosition, fromLeast, precedes } from '../../points/point-set.js';
import type { Corners, HullProblem, QuickhullDetail } from '../problem.js';

/** A problem whose first two points are corners, with all the others to the right of the chord between them. */
interface Cap extends HullProblem {
  readonly depth: number;
}

/** How many steps of quickhull have led to this problem. */
export const depthOf = (problem: HullProblem): number => (problem as Partial<Cap>).depth ?? 0;

/**
 * Quickhull. The point farthest from a chord between two corners is a corner too. The points in the triangle that the
 * three make are done with, and those beyond each of its two new sides are a subproblem.
 *
 *      a ─────────── b
 *      · ╲  ·   ·  ╱ ·
 *       ·  ╲  ·  ╱  ·
 *            apex
 */
export const quickhull: AlgorithmDefinition<HullProblem, Corners> = {
  name: 'quickhull',
  recurrence: 'T(n) = 2T(n/2) + n',
  cutoff: 3,
  run(problem, context) {
    const { coordinates: xy, indices } = problem;
    const depth = depthOf(problem);
    const isCap = depth > 0;
    const a = indices[isCap ? 0 : extremePosition(xy, indices)];
    const b = indices[isCap ? 1 : extremePosition(xy, indices, true)];
    const apexes: number[] = [];

    /** The corners of a cap, from its first point up to but not including its second. */
    const solveCap = (points: Uint32Array, role: string): number[] => {
      if (points.length === 2) return [points[0]];
      const cap: Cap = { coordinates: xy, indices: points, depth: depth + 1 };
      const hull = Array.from(context.recurse(cap, role));
      const start = hull.indexOf(points[0]);
      return hull.slice(start).concat(hull.slice(0, start)).slice(0, -1);
    };
    const divideCap = (points: Uint32Array): number[] => {
      if (points.length === 2) return [points[0]];
      const apex = farthest(xy, points);
      apexes.push(apex);
      const before = solveCap(capOf(xy, points[0], apex, points), 'before apex');
      return before.concat(solveCap(capOf(xy, apex, points[1], points), 'after apex'));
    };

    const there = divideCap(isCap ? indices : capOf(xy, a, b, indices));
    const hull = fromLeast(xy, there.concat(isCap ? [b] : divideCap(capOf(xy, b, a, indices))));
    annotator<QuickhullDetail>(problem, context)?.({ chord: [a, b], apexes, hull: Array.from(hull) });
    return hull;
  },
};

/** `from`, `to`, and the points to the right of the line from one to the other. */
function capOf(xy: Float64Array, from: number, to: number, points: Uint32Array): Uint32Array {
  const cap = new Uint32Array(points.length);
  cap[0] = from;
  cap[1] = to;
  let count = 2;
  for (let k = 0; k < points.length; k++) {
    const point = points[k];
    if (point !== from && point !== to && turn(xy, from, to, point) < 0) cap[count++] = point;
  }
  return cap.subarray(0, count);
}

/** The point of a cap farthest from its chord. Of several, the least, since only the outer two are corners. */
function farthest(xy: Float64Array, cap: Uint32Array): number {
  let apex = cap[2];
  for (let k = 3; k < cap.length; k++) {
    const side = crossSign(xy, cap[0], cap[1], apex, cap[k]);
    if (side < 0 || (side === 0 && precedes(xy, cap[k], apex))) apex = cap[k];
  }
  return apex;
}
