import { type DelaunayOptions, triangulate } from '../delaunay/delaunay.js';
import { composite } from '../points/composite.js';
import { allIndices } from '../points/point-set.js';
import { type Accessors, type Points, readPlanarPoints } from '../points/read.js';
import { EdgeList } from './edge-list.js';

/** The result of `minimumSpanningTree`. */
export interface SpanningTree {
  /** Two point indices for each of the n − 1 edges, the lower first. */
  readonly edges: Uint32Array;
  readonly totalLength: number;
}

/**
 * The shortest tree that joins all the points. Lengths are compared exactly, and a tie goes to the edge with the lowest
 * indices. Equal points are joined by edges of length 0. The options are the triangulation's. O(n log n). At most 2^26
 * points.
 *
 * @example
 * minimumSpanningTree([[0, 0], [3, 0], [3, 4]]).totalLength; // 7
 * @throws As `delaunay`.
 */
export function minimumSpanningTree(points: Points, options?: DelaunayOptions): SpanningTree;
export function minimumSpanningTree<T>(points: ArrayLike<T>, options: DelaunayOptions & Accessors<T>): SpanningTree;
export function minimumSpanningTree(points: unknown, options?: DelaunayOptions): SpanningTree {
  const caller = 'minimumSpanningTree';
  const input = readPlanarPoints(caller, points, options);
  const count = input.indices.length;
  return composite(caller, input, options, () => {
    const { mesh, copies } = triangulate(caller, input, options);
    const candidates = new EdgeList(input.coordinates, mesh);
    const edges = new Uint32Array(2 * Math.max(count - 1, 0));
    let filled = 0;
    const add = (a: number, b: number): void => {
      edges[filled++] = Math.min(a, b);
      edges[filled++] = Math.max(a, b);
    };
    let totalLength = 0;
    for (const e of boruvka(candidates, count)) {
      add(candidates.ends[2 * e], candidates.ends[2 * e + 1]);
      totalLength += candidates.lengths[e];
    }
    for (let k = 0; k < copies.length; k += 2) add(copies[k], copies[k + 1]);
    return { edges, totalLength };
  });
}

/** Borůvka's method: in each round every tree takes its shortest edge to another, which at least halves their number. */
function boruvka(edges: EdgeList, count: number): Uint32Array {
  const { ends } = edges;
  const parent = allIndices(count);
  const rootOf = (i: number): number => {
    while (parent[i] !== i) i = parent[i] = parent[parent[i]];
    return i;
  };
  const chosen = new Uint32Array(count);
  let chosenCount = 0;
  const shortest = new Int32Array(count);
  for (let open = allIndices(edges.lengths.length); open.length > 0;) {
    shortest.fill(-1);
    let kept = 0;
    for (let k = 0; k < open.length; k++) {
      const e = open[k];
      const a = rootOf(ends[2 * e]);
      const b = rootOf(ends[2 * e + 1]);
      if (a === b) continue;
      open[kept++] = e;
      edges.keepShorter(shortest, a, e);
      edges.keepShorter(shortest, b, e);
    }
    open = open.subarray(0, kept);
    for (let i = 0; i < count; i++) {
      const e = shortest[i];
      if (e < 0) continue;
      const a = rootOf(ends[2 * e]);
      const b = rootOf(ends[2 * e + 1]);
      if (a === b) continue;
      parent[Math.max(a, b)] = Math.min(a, b);
      chosen[chosenCount++] = e;
    }
  }
  return chosen.subarray(0, chosenCount);
}
