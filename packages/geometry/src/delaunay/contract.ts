// Taking in, and checking, the triangles of an outside algorithm.
import { DivconqError } from '@divconq/core';
import { circleSide, turn } from '../exact/predicates.js';
import { sortedIndices } from '../points/cloud.js';
import { adoptIndices } from '../points/contract.js';
import { fromLeast } from '../points/point-set.js';
import { pathThrough } from './convert.js';
import {
  nextEdge,
  previousEdge,
  type Triangulation,
  type TriangulationProblem,
  type TriangulationResult,
} from './problem.js';

/** Links bare triangles to each other. They must join all the points into one piece with no hole. */
export function adoptTriangles(
  result: TriangulationResult,
  problem: TriangulationProblem,
  algorithm: string,
): Triangulation {
  const { coordinates, indices } = problem;
  const triangles = adoptIndices(algorithm, "its result's triangles", result?.triangles, problem);
  const refusal = (): DivconqError =>
    new DivconqError(
      'INVALID_ARGUMENT',
      `algorithm "${algorithm}": its result's triangles must join all ${indices.length} points edge to edge, ` +
        `counter-clockwise, got ${triangles.length / 3} that do not`,
    );
  if (triangles.length === 0) {
    if (indices.some((i, k) => k > 1 && turn(coordinates, indices[0], indices[1], i) !== 0)) throw refusal();
    return pathThrough(sortedIndices(problem, 0));
  }
  if (triangles.length % 3 !== 0) throw refusal();

  const key = (from: number, to: number): number => from * coordinates.length + to;
  const edges = new Map<number, number>();
  const halfedges = new Int32Array(triangles.length);
  const following = new Map<number, number>();
  triangles.forEach((from, e) => edges.set(key(from, triangles[nextEdge(e)]), e));
  triangles.forEach((from, e) => {
    const to = triangles[nextEdge(e)];
    if (turn(coordinates, from, to, triangles[previousEdge(e)]) <= 0) throw refusal();
    halfedges[e] = edges.get(key(to, from)) ?? -1;
    if (halfedges[e] < 0) following.set(from, to);
  });

  const cycle = new Set<number>();
  for (let i = following.keys().next().value; i !== undefined && !cycle.has(i); i = following.get(i)) cycle.add(i);
  const isDisc =
    edges.size === triangles.length &&
    new Set(triangles).size === indices.length &&
    halfedges.filter((twin) => twin < 0).length === cycle.size &&
    triangles.length === 3 * (2 * indices.length - 2 - cycle.size);
  if (!isDisc) throw refusal();
  return { triangles, halfedges, boundary: fromLeast(coordinates, [...cycle]) };
}

/** Whether linked triangles have a convex boundary and an empty circle at every inner edge. */
export function isDelaunay({ coordinates: xy }: TriangulationProblem, result: TriangulationResult): boolean {
  const { triangles, halfedges, boundary } = result as Triangulation;
  const after = (k: number): number => boundary[(k + 1) % boundary.length];
  const apex = (e: number): number => triangles[previousEdge(e)];
  return (
    boundary.every((i, k) => turn(xy, i, after(k), after(k + 1)) >= 0) &&
    halfedges.every((twin, e) => twin < e || circleSide(xy, triangles[e], triangles[twin], apex(e), apex(twin)) <= 0)
  );
}
