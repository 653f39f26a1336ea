import type { PointsDetail } from '../points/detail.js';
import type { SpatialSet } from '../points/point-set.js';

/** Two points by index, `i < j`, and the distance between them. */
export interface Pair {
  readonly i: number;
  readonly j: number;
  readonly distance: number;
}

/** Two or more points, some of which may be equal. Its result is the closest pair with the lowest indices. */
export interface ClosestPairProblem extends SpatialSet {
  /** For an algorithm that draws random numbers. */
  readonly seed?: number;
}

/** What every closest pair algorithm notes in a trace. */
export interface PairDetail extends PointsDetail {
  /** The closest pair of these points. */
  readonly pair: Pair;
}

/** What a step of `'divide-and-conquer'` notes. */
export interface StripDetail extends PairDetail {
  /** The x of the dividing line. */
  readonly line: number;
  /** The distance of the closer of the halves' pairs: the strip reaches this far on each side of the line. */
  readonly delta: number;
  /** The points in the strip, by y. */
  readonly strip: number[];
}

/** What `'rabin'` notes. */
export interface GridDetail extends PairDetail {
  /** The closest of the random pairs. */
  readonly sampled: Pair;
  /** The side of the grid's cells, which have a corner at the origin; 0 if the sampled points are equal. */
  readonly cellSize: number;
}
