import { turn } from '../exact/predicates.js';
import { scratch } from '../points/scratch.js';

/** Three numbers for each direction of an edge, and a planar graph has under three edges for each point. */
export const MESH_BYTES_PER_POINT = 72;

/**
 * A planar graph on flat arrays: the primal half of Guibas and Stolfi's quad-edges. Edge e leaves `origin[e]`, and
 * e ^ 1 is the same edge reversed. The edges that leave a point form a ring, linked both ways.
 *
 *       left[e]
 *         ↑
 *         o ──→ e        The face on the left of e goes on with right[e ^ 1].
 *         ↓
 *       right[e]
 *
 * A triangulation within it is held by a *rim* edge: one on its hull, running counter-clockwise.
 */
export class Mesh {
  readonly origin: Int32Array;
  readonly left: Int32Array;
  readonly right: Int32Array;
  /** Edges from here on have never been used. */
  end = 0;
  /** The latest removed edge, or −1. Its `origin` is the one before. */
  spare = -1;

  /** `xy` holds the coordinates, and `count` points will be joined. The edges lie in `buffer` from byte `offset`. */
  constructor(
    readonly xy: Float64Array,
    count: number,
    buffer = scratch(MESH_BYTES_PER_POINT * count),
    offset = 0,
  ) {
    this.origin = new Int32Array(buffer, offset, 6 * count);
    this.left = new Int32Array(buffer, offset + 24 * count, 6 * count);
    this.right = new Int32Array(buffer, offset + 48 * count, 6 * count);
  }

  /** A new edge, in no ring yet. */
  create(from: number, to: number): number {
    let e = this.spare;
    if (e >= 0) this.spare = this.origin[e];
    else this.end = (e = this.end) + 2;
    this.origin[e] = from;
    this.origin[e ^ 1] = to;
    return e;
  }

  /** Makes `second` the next edge counter-clockwise from `first` round their common origin. */
  link(first: number, second: number): void {
    this.left[first] = second;
    this.right[second] = first;
  }

  /** A new edge from the origin of `a`, just left of it, to the origin of `b`, just right of it. */
  connect(a: number, b: number): number {
    const e = this.create(this.origin[a], this.origin[b]);
    this.link(e, this.left[a]);
    this.link(a, e);
    this.link(this.right[b], e ^ 1);
    this.link(e ^ 1, b);
    return e;
  }

  remove(e: number): void {
    this.link(this.right[e], this.left[e]);
    this.link(this.right[e ^ 1], this.left[e ^ 1]);
    this.origin[e] = this.spare;
    this.spare = e;
  }

  /** The edge between two points that have no other. */
  segment(from: number, to: number): number {
    const e = this.create(from, to);
    this.link(e, e);
    this.link(e ^ 1, e ^ 1);
    return e;
  }

  /** Continues a path from the end of its last edge to a new point. */
  extend(last: number, to: number): number {
    const e = this.segment(this.origin[last ^ 1], to);
    this.link(last ^ 1, e);
    this.link(e, last ^ 1);
    return e;
  }

  /** Triangulates three points, of which b lies between the others along some axis. Returns a rim edge. */
  triangle(a: number, b: number, c: number): number {
    const ab = this.segment(a, b);
    const bc = this.extend(ab, c);
    const side = turn(this.xy, a, b, c);
    if (side !== 0) this.connect(bc ^ 1, ab);
    return side < 0 ? ab ^ 1 : ab;
  }
}
