import { createTrace, type Trace, type TraceNode } from '@divconq/core';
import {
  closestPair,
  closestPairSearch,
  convexHull,
  delaunay,
  farthestPair,
  minimumSpanningTree,
  planarHull,
  triangulation,
  voronoi,
} from '@divconq/geometry';
import type { Tools } from '../../work/job.js';
import type { Entry } from '../../work/registry.js';
import { boxAround } from './camera.js';
import { ringEdges } from './scene.js';
import { MAX_STEPPED_POINTS, type State } from './state.js';

type Stats = Record<string, number | string>;

export interface Solved {
  readonly points: Float64Array;
  /** The answer, as pairs of indices. */
  readonly edges: Uint32Array;
  readonly stats: Stats;
  readonly root?: TraceNode;
}

export interface Overlays {
  /** The corners of the cells' walls, two to a wall. */
  readonly walls?: Float64Array;
  readonly tree?: Uint32Array;
  readonly farthest?: number[];
  readonly points: Float64Array;
  readonly stats: Stats;
}

const length = (value: number): string => String(Number(value.toPrecision(5)));

export function menus(_: object, tools: Tools): Record<State['view'], Entry[]> {
  return {
    closest: tools.menu(closestPairSearch).algorithms,
    hull: tools.menu(planarHull).algorithms,
    delaunay: tools.menu(triangulation).algorithms,
  };
}

const VIEWS: Record<
  State['view'],
  (points: Float64Array, algorithm: string, trace: Trace | undefined, tools: Tools) => [ArrayLike<number>, Stats]
> = {
  closest(points, name, trace, tools) {
    const { i, j, distance } = closestPair(points, { algorithm: tools.algorithm(closestPairSearch, name), trace });
    return [[i, j], { 'Closest pair': `${i} and ${j}`, Distance: length(distance) }];
  },
  hull(points, name, trace, tools) {
    const corners = convexHull(points, { algorithm: tools.algorithm(planarHull, name), trace });
    return [ringEdges(corners), { Corners: corners.length }];
  },
  delaunay(points, name, trace, tools) {
    const { triangles, halfedges, boundary } = delaunay(points, {
      algorithm: tools.algorithm(triangulation, name),
      trace,
    });
    const edges = triangles.length > 0 ? [] : ringEdges(boundary).slice(0, -2);
    halfedges.forEach((twin, e) => twin < e && edges.push(triangles[e], triangles[e % 3 === 2 ? e - 2 : e + 1]));
    return [edges, { Triangles: triangles.length / 3, Edges: edges.length / 2 }];
  },
};

export function solve(
  { points, view, algorithm }: { points: Float64Array; view: State['view']; algorithm: string },
  tools: Tools,
): Solved {
  const count = points.length / 2;
  if (count < 2) return { points, edges: new Uint32Array(), stats: { Points: count } };
  const trace = count <= MAX_STEPPED_POINTS ? createTrace() : undefined;
  const [edges, stats] = VIEWS[view](points, algorithm, trace, tools);
  return { points, edges: Uint32Array.from(edges), stats: { Points: count, ...stats }, root: trace?.root };
}

export function overlays(
  wanted: { points: Float64Array } & Pick<State, 'voronoi' | 'spanningTree' | 'farthestPair'>,
): Overlays {
  const { points } = wanted;
  if (points.length < 4) return { points, stats: {} };
  const tree = wanted.spanningTree ? minimumSpanningTree(points) : undefined;
  const far = wanted.farthestPair ? farthestPair(points) : undefined;
  return {
    points,
    walls: wanted.voronoi ? wallsOf(points) : undefined,
    tree: tree?.edges,
    farthest: far && [far.i, far.j],
    stats: {
      ...(tree && { 'Tree length': length(tree.totalLength) }),
      ...(far && { 'Farthest distance': length(far.distance) }),
    },
  };
}

/** Each wall belongs to two cells and runs opposite ways in them, so one direction gives it once. */
function wallsOf(points: Float64Array): Float64Array {
  const bounds = boxAround(points, 1);
  const { cell } = voronoi(points, { bounds });
  const onBorder = (p: readonly number[], q: readonly number[]): boolean =>
    bounds.some((side, k) => p[k % 2] === side && q[k % 2] === side);
  const walls: number[] = [];
  for (let i = 0; i < points.length / 2; i++) {
    cell(i).forEach((p, k, corners) => {
      const q = corners[(k + 1) % corners.length];
      if ((p[0] - q[0] || p[1] - q[1]) < 0 && !onBorder(p, q)) walls.push(...p, ...q);
    });
  }
  return Float64Array.from(walls);
}
