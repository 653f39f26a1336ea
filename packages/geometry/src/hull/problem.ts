import type { PointsDetail } from '../points/detail.js';
import type { PointSet } from '../points/point-set.js';

/** Points of the plane, no two of them equal. */
export type HullProblem = PointSet;

/**
 * The indices of a hull's corners, counter-clockwise. An outside algorithm may start at any corner; what it gets from
 * `recurse` starts at the least by x, then y.
 */
export type Corners = Uint32Array | readonly number[];

/** What every hull algorithm notes in a trace. */
export interface HullDetail extends PointsDetail {
  /** The corners of these points' hull. */
  readonly hull: number[];
}

/** What a step of `'merge'` notes. */
export interface TangentsDetail extends HullDetail {
  /** The x of the dividing line. */
  readonly line: number;
  /** The tangents, each as its point in the left half and its point in the right half. */
  readonly lowerTangent: [number, number];
  readonly upperTangent: [number, number];
}

/** What a step of `'quickhull'` notes. */
export interface QuickhullDetail extends HullDetail {
  /** The two corners that the step starts from. */
  readonly chord: [number, number];
  /** The farthest point on each side of the chord that has any. */
  readonly apexes: number[];
}
