import type { AlgorithmDefinition } from '@divconq/core';
import { annotator } from '../../points/detail.js';
import { ClosestSoFar } from '../closest-so-far.js';
import type { ClosestPairProblem, Pair, PairDetail } from '../problem.js';

/** Tries every pair. */
export function closestOfAllPairs(problem: ClosestPairProblem): Pair {
  const { indices } = problem;
  const best = new ClosestSoFar(problem);
  for (let a = 0; a < indices.length && !best.foundEqual; a++) {
    for (let b = a + 1; b < indices.length; b++) best.offer(indices[a], indices[b]);
  }
  return best.finish();
}

export const bruteForce: AlgorithmDefinition<ClosestPairProblem, Pair> = {
  name: 'brute-force',
  recurrence: 'T(n) = T(n-1) + n',
  cutoff: Infinity,
  run(problem, context) {
    const pair = closestOfAllPairs(problem);
    annotator<PairDetail>(problem, context)?.({ pair: { ...pair } });
    return pair;
  },
};
