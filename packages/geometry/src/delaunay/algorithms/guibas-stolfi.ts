import type { AlgorithmDefinition } from '@divconq/core';
import { halve } from '../../points/cloud.js';
import { annotator } from '../../points/detail.js';
import { type Axis, otherAxis } from '../../points/point-set.js';
import { addToMesh, edgesOf, toTriangulation } from '../convert.js';
import { Mesh } from '../mesh.js';
import type { SeamDetail, Stitch, Triangulation, TriangulationProblem, TriangulationResult } from '../problem.js';
import { sew } from '../seam.js';

interface Half extends TriangulationProblem {
  /** The axis along which to divide it. */
  readonly axis?: Axis;
}

/**
 * Guibas and Stolfi's method: triangulate two halves, and sew them together along the cut. Cutting by x and by y in
 * turn (Dwyer) keeps the parts round, so that few of their edges have to be removed again.
 */
export const guibasStolfi: AlgorithmDefinition<TriangulationProblem, TriangulationResult> = {
  name: 'guibas-stolfi',
  recurrence: 'T(n) = 2T(n/2) + n',
  cutoff: 3,
  run(problem, context) {
    const { coordinates, indices, axis = 0 }: Half = problem;
    const { lower, upper, line } = halve(problem, axis);
    const solve = (points: Uint32Array, role: string): Triangulation => {
      const half: Half = { coordinates, indices: points, axis: otherAxis(axis) };
      return context.recurse(half, role) as Triangulation;
    };
    const first = solve(lower, axis === 0 ? 'left' : 'bottom');
    const second = solve(upper, axis === 0 ? 'right' : 'top');

    const annotate = annotator<SeamDetail>(problem, context);
    const seam: Stitch[] = [];
    const mesh = new Mesh(coordinates, indices.length);
    const rim = sew(mesh, addToMesh(mesh, first), addToMesh(mesh, second), axis, annotate && seam);
    const whole = toTriangulation(mesh, rim, indices.length);
    annotate?.({ axis: axis === 0 ? 'x' : 'y', line, seam, edges: Array.from(edgesOf(whole)) });
    return whole;
  },
};
