/** Some of the points of an input. Subproblems share `coordinates`, so an index names the same point at every depth. */
export interface PointSet {
  /** All the input's points, one after another: x0, y0, x1, y1, … in the plane. */
  readonly coordinates: Float64Array;
  /** The points that belong to this problem, in no particular order. */
  readonly indices: Uint32Array;
}

/** Points with any number of coordinates each. */
export interface SpatialSet extends PointSet {
  readonly dimensions: number;
}

/** 0 for x, 1 for y. */
export type Axis = 0 | 1;

export const otherAxis = (axis: Axis): Axis => (1 - axis) as Axis;

/** Whether point a of the plane comes before b: along the axis, then along the other. */
export function precedes(xy: Float64Array, a: number, b: number, axis: Axis = 0): boolean {
  const first = xy[2 * a + axis];
  const second = xy[2 * b + axis];
  return first < second || (first === second && xy[2 * a + 1 - axis] < xy[2 * b + 1 - axis]);
}

/** The position in `points` of the least by x, then y, or with `greatest` of the greatest. */
export function extremePosition(xy: Float64Array, points: ArrayLike<number>, greatest = false): number {
  let best = 0;
  for (let k = 1; k < points.length; k++) if (precedes(xy, points[k], points[best]) !== greatest) best = k;
  return best;
}

/** A cycle of points, turned to start at its least. */
export function fromLeast(xy: Float64Array, cycle: ArrayLike<number>): Uint32Array {
  const start = extremePosition(xy, cycle);
  const turned = new Uint32Array(cycle.length);
  for (let k = 0; k < turned.length; k++) turned[k] = cycle[(start + k) % turned.length];
  return turned;
}

/** 0, 1, …, count − 1. */
export function allIndices(count: number): Uint32Array {
  const indices = new Uint32Array(count);
  for (let i = 0; i < count; i++) indices[i] = i;
  return indices;
}
