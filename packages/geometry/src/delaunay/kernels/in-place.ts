import type { AlgorithmDefinition } from '@divconq/core';
import { SAFE_FOR_FOURTH_POWERS } from '../../exact/predicates.js';
import { scaleInto } from '../../exact/range.js';
import { Cloud, CLOUD_BYTES_PER_POINT } from '../../points/cloud.js';
import { annotator } from '../../points/detail.js';
import { type Axis, otherAxis } from '../../points/point-set.js';
import { scratch } from '../../points/scratch.js';
import { edgesOf, toTriangulation } from '../convert.js';
import { Mesh, MESH_BYTES_PER_POINT } from '../mesh.js';
import type { EdgesDetail, Triangulation, TriangulationProblem, TriangulationResult } from '../problem.js';
import { sew } from '../seam.js';
import { triangulateInWebAssembly } from './webassembly.js';

/** Up to this many points, changing the direction of the cut saves less than it costs to sort again. */
const STRIP = 12;

/**
 * Guibas and Stolfi's recursion on one mesh and one working copy of the points, partitioned in place. Points and edges
 * that are close in the plane end up close in memory, so each merge runs in cache.
 */
export const inPlace: AlgorithmDefinition<TriangulationProblem, TriangulationResult> = {
  name: 'in-place',
  kernel: true,
  run(problem, context) {
    const compiled = triangulateInWebAssembly(problem);
    const result = compiled ?? triangulateInTypeScript(problem);
    context.annotate?.({ engine: compiled ? 'webassembly' : 'typescript' });
    annotator<EdgesDetail>(problem, context)?.({ edges: Array.from(edgesOf(result)) });
    return result;
  },
};

function triangulateInTypeScript(problem: TriangulationProblem): Triangulation {
  const count = problem.indices.length;
  const buffer = scratch((CLOUD_BYTES_PER_POINT + MESH_BYTES_PER_POINT) * count);
  const cloud = new Cloud(problem, 2, buffer);
  // Where this fails the filters decide less often, and each exact predicate finds a scale of its own.
  scaleInto(cloud.xy, SAFE_FOR_FOURTH_POWERS);
  const mesh = new Mesh(cloud.xy, count, buffer, CLOUD_BYTES_PER_POINT * count);
  return toTriangulation(mesh, triangulate(mesh, cloud, 0, count, 0), count, cloud.indices);
}

function triangulate(mesh: Mesh, cloud: Cloud, low: number, high: number, axis: Axis): number {
  if (high - low <= STRIP) {
    cloud.sort(low, high, axis);
    return triangulateSorted(mesh, low, high, axis);
  }
  const middle = cloud.split(low, high, axis, (high - low) >> 2);
  const first = triangulate(mesh, cloud, low, middle, otherAxis(axis));
  return sew(mesh, first, triangulate(mesh, cloud, middle, high, otherAxis(axis)), axis);
}

function triangulateSorted(mesh: Mesh, low: number, high: number, axis: Axis): number {
  if (high - low === 2) return mesh.segment(low, low + 1);
  if (high - low === 3) return mesh.triangle(low, low + 1, low + 2);
  const middle = (low + high) >> 1;
  return sew(mesh, triangulateSorted(mesh, low, middle, axis), triangulateSorted(mesh, middle, high, axis), axis);
}
