import type { AlgorithmDefinition } from '@divconq/core';
import { turn } from '../../exact/predicates.js';
import { sortedIndices } from '../../points/cloud.js';
import { annotator } from '../../points/detail.js';
import { edgesOf, pathThrough } from '../convert.js';
import type { EdgesDetail, TriangulationProblem, TriangulationResult } from '../problem.js';

/** The base case: up to three points make one triangle, unless they are on one line. */
export const singleTriangle: AlgorithmDefinition<TriangulationProblem, TriangulationResult> = {
  name: 'single-triangle',
  run(problem, context) {
    const boundary = sortedIndices(problem, 0);
    const side = boundary.length === 3 ? turn(problem.coordinates, boundary[0], boundary[1], boundary[2]) : 0;
    if (side < 0) boundary.set([boundary[2], boundary[1]], 1);
    const result =
      side === 0
        ? pathThrough(boundary)
        : { triangles: boundary.slice(), halfedges: Int32Array.of(-1, -1, -1), boundary };
    annotator<EdgesDetail>(problem, context)?.({ edges: Array.from(edgesOf(result)) });
    return result;
  },
};
