import type { Operation } from '@divconq/core';
import { defineOperation, invalidArgument } from '@divconq/core/internal';
import { distance } from '../exact/distances.js';
import { adoptIndices, MAX_AWKWARD_SAMPLE, samplePoints } from '../points/contract.js';
import { BRUTE_FORCE_POINTS } from '../thresholds.js';
import { bruteForce, closestOfAllPairs } from './algorithms/brute-force.js';
import { divideAndConquer } from './algorithms/divide-and-conquer.js';
import { rabin } from './algorithms/rabin.js';
import { inPlace } from './kernels/in-place.js';
import type { ClosestPairProblem, Pair } from './problem.js';

/** The operation behind `closestPair`, for `defineAlgorithm`. The distance of a returned pair is measured again. */
export const closestPairSearch: Operation<ClosestPairProblem, Pair> = defineOperation<ClosestPairProblem, Pair>({
  name: 'closestPairSearch',
  size: ({ indices }) => indices.length,
  smallest: 3,
  algorithms: [divideAndConquer, rabin, bruteForce],
  base: () => bruteForce,
  crossover: () => BRUTE_FORCE_POINTS,
  choose: () => inPlace,
  adopt(result, problem, algorithm) {
    const [i, j] = adoptIndices(algorithm, "its result's [i, j]", [result?.i, result?.j], problem).sort();
    if (i === j) throw invalidArgument(`algorithm "${algorithm}"`, "its result's j", 'another point than i', j);
    return { i, j, distance: distance(problem.coordinates, problem.dimensions, i, j) };
  },
  contract: {
    sample(source) {
      const dimensions = source.size <= MAX_AWKWARD_SAMPLE && source.random() < 0.2 ? 3 : 2;
      return samplePoints({ ...source, size: Math.max(2, source.size) }, dimensions);
    },
    verify(problem, result) {
      const { i, j } = closestOfAllPairs(problem);
      return result.i === i && result.j === j;
    },
  },
});
