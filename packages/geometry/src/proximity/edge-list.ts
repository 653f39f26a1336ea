import { edgesOf } from '../delaunay/convert.js';
import type { Triangulation } from '../delaunay/problem.js';
import { distance, exactOrder, indexOrder, roughOrder } from '../exact/distances.js';

/** The edges of a triangulation, strictly ordered: by exact length, then by lowest indices. */
export class EdgeList {
  /** Edge e joins points `ends[2e]` and `ends[2e + 1]`. */
  readonly ends: Uint32Array;
  readonly lengths: Float64Array;

  constructor(
    private readonly xy: Float64Array,
    mesh: Triangulation,
  ) {
    const ends = (this.ends = edgesOf(mesh));
    this.lengths = new Float64Array(ends.length / 2);
    for (let e = 0; e < this.lengths.length; e++) this.lengths[e] = distance(xy, 2, ends[2 * e], ends[2 * e + 1]);
  }

  /** Puts edge e in `shortest[slot]`, unless that holds a shorter one. An empty slot holds −1. */
  keepShorter(shortest: Int32Array, slot: number, e: number): void {
    const held = shortest[slot];
    if (held < 0 || (roughOrder(this.lengths[e], this.lengths[held]) || this.breakTie(e, held)) < 0) shortest[slot] = e;
  }

  private breakTie(e: number, f: number): number {
    const { xy, ends } = this;
    const [a, b, c, d] = [ends[2 * e], ends[2 * e + 1], ends[2 * f], ends[2 * f + 1]];
    return exactOrder(xy, 2, a, b, c, d) || indexOrder(a, b, c, d);
  }
}
