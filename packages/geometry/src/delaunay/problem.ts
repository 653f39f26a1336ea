import type { PointsDetail } from '../points/detail.js';
import type { PointSet } from '../points/point-set.js';

/** Points of the plane, no two of them equal. */
export type TriangulationProblem = PointSet;

/** What an outside algorithm returns. The half-edges and the boundary are worked out from it. */
export interface TriangulationResult {
  /** Three indices for each Delaunay triangle, counter-clockwise; none if the points are on one line. */
  readonly triangles: Uint32Array | readonly number[];
}

/** Triangles with their adjacency. Every built-in algorithm returns this, and so does `recurse`. */
export interface Triangulation extends TriangulationResult {
  /** Three point indices for each triangle, counter-clockwise. Edge e runs from `triangles[e]` to the next corner. */
  readonly triangles: Uint32Array;
  /** For each edge, its twin in the adjacent triangle, or −1 on the boundary. */
  readonly halfedges: Int32Array;
  /**
   * The points on the hull, those along its edges included, counter-clockwise from the least by x, then y. Points that
   * are all on one line are in order along it.
   */
  readonly boundary: Uint32Array;
}

export const nextEdge = (e: number): number => (e % 3 === 2 ? e - 2 : e + 1);
export const previousEdge = (e: number): number => (e % 3 === 0 ? e + 2 : e - 1);

/** What every triangulation algorithm notes in a trace. */
export interface EdgesDetail extends PointsDetail {
  /** The edges of these points' triangulation, two indices each. */
  readonly edges: number[];
}

/** One change made while two halves are sewn together. */
export interface Stitch {
  readonly action: 'add' | 'remove';
  readonly from: number;
  readonly to: number;
}

/** What a step of `'guibas-stolfi'` notes. */
export interface SeamDetail extends EdgesDetail {
  /** The cut is the line on which this coordinate equals `line`. */
  readonly axis: 'x' | 'y';
  readonly line: number;
  /** The edges added across the cut and those removed from the halves, in order, from one tangent to the other. */
  readonly seam: Stitch[];
}
