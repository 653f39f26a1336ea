import type { Operation } from '@divconq/core';
import { defineOperation } from '@divconq/core/internal';
import { adoptIndices, sampleDistinctPoints } from '../points/contract.js';
import { fromLeast } from '../points/point-set.js';
import { MONOTONE_CHAIN_POINTS, QUICKHULL_DEPTH } from '../thresholds.js';
import { merge } from './algorithms/merge.js';
import { monotoneChain, scanHull } from './algorithms/monotone-chain.js';
import { depthOf, quickhull } from './algorithms/quickhull.js';
import type { Corners, HullProblem } from './problem.js';

/** The operation behind `convexHull` and `farthestPair`, for `defineAlgorithm`. */
export const planarHull: Operation<HullProblem, Corners> = defineOperation<HullProblem, Corners>({
  name: 'planarHull',
  size: ({ indices }) => indices.length,
  smallest: 3,
  algorithms: [merge, quickhull, monotoneChain],
  base: () => monotoneChain,
  crossover: (problem) => (depthOf(problem) < QUICKHULL_DEPTH ? MONOTONE_CHAIN_POINTS : Infinity),
  choose: () => quickhull,
  adopt: (result, problem, algorithm) =>
    fromLeast(problem.coordinates, adoptIndices(algorithm, 'its result', result, problem)),
  contract: {
    sample: sampleDistinctPoints,
    verify(problem, result) {
      const expected = scanHull(problem);
      return result.length === expected.length && expected.every((corner, k) => corner === result[k]);
    },
  },
});
