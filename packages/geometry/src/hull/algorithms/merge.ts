import type { AlgorithmDefinition } from '@divconq/core';
import { turn } from '../../exact/predicates.js';
import { halve } from '../../points/cloud.js';
import { annotator } from '../../points/detail.js';
import { extremePosition } from '../../points/point-set.js';
import type { Corners, HullProblem, TangentsDetail } from '../problem.js';

/** Preparata and Hong's method: find the hulls of the left and right halves, and join them by their two tangents. */
export const merge: AlgorithmDefinition<HullProblem, Corners> = {
  name: 'merge',
  recurrence: 'T(n) = 2T(n/2) + n',
  cutoff: 3,
  run(problem, context) {
    const { coordinates } = problem;
    const halves = halve(problem, 0);
    const left = chainsOf(coordinates, context.recurse({ coordinates, indices: halves.lower }, 'left'));
    const right = chainsOf(coordinates, context.recurse({ coordinates, indices: halves.upper }, 'right'));

    const lower = bridge(coordinates, left.lower, right.lower);
    const upper = bridge(coordinates, right.upper, left.upper);
    const hull = lower.chain.concat(upper.chain.slice(1, -1));
    annotator<TangentsDetail>(
      problem,
      context,
    )?.({
      line: halves.line,
      lowerTangent: [lower.from, lower.to],
      upperTangent: [upper.to, upper.from],
      hull: [...hull],
    });
    return hull;
  },
};

/** A hull's corners from its least to its greatest, and from there back to its least. */
function chainsOf(xy: Float64Array, hull: Corners): { lower: number[]; upper: number[] } {
  const greatest = extremePosition(xy, hull, true);
  const closed = [...hull, hull[0]];
  return { lower: closed.slice(0, greatest + 1), upper: closed.slice(greatest) };
}

/** Joins two chains by their tangent: from their facing ends, back away along each until both joints turn left. */
function bridge(xy: Float64Array, first: number[], second: number[]): { from: number; to: number; chain: number[] } {
  let a = first.length - 1;
  let b = 0;
  for (;;) {
    if (a > 0 && turn(xy, first[a - 1], first[a], second[b]) <= 0) a--;
    else if (b < second.length - 1 && turn(xy, first[a], second[b], second[b + 1]) <= 0) b++;
    else return { from: first[a], to: second[b], chain: first.slice(0, a + 1).concat(second.slice(b)) };
  }
}
