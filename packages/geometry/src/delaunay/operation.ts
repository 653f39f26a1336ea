import type { Operation } from '@divconq/core';
import { defineOperation } from '@divconq/core/internal';
import { sampleDistinctPoints } from '../points/contract.js';
import { guibasStolfi } from './algorithms/guibas-stolfi.js';
import { singleTriangle } from './algorithms/single-triangle.js';
import { adoptTriangles, isDelaunay } from './contract.js';
import { inPlace } from './kernels/in-place.js';
import type { TriangulationProblem, TriangulationResult } from './problem.js';

/** The operation behind `delaunay` and the functions built on it, for `defineAlgorithm`. */
export const triangulation: Operation<TriangulationProblem, TriangulationResult> = defineOperation({
  name: 'triangulation',
  size: ({ indices }: TriangulationProblem) => indices.length,
  smallest: 3,
  algorithms: [guibasStolfi],
  base: ({ indices }) => (indices.length <= 3 ? singleTriangle : inPlace),
  // The kernel is the same recursion with no copying, so it wins at every size.
  crossover: () => Infinity,
  choose: () => guibasStolfi,
  adopt: adoptTriangles,
  contract: { sample: sampleDistinctPoints, verify: isDelaunay },
});
